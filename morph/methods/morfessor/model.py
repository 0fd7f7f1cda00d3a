"""Training the Morfessor package's Baseline model, and reading analyses from it."""

import math
import random
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from morph import progress
from morph.core.cache import fit_stage
from morph.core.notation import counted, isolate, show_morphs
from morph.core.segmentation import Segmentation, kinds_around
from morph.corpus.corpus import Corpus
from morph.corpus.spelling import Spelling
from morph.lazy import lazy
from morph.methods.morfessor.settings import MorfessorSettings

TRAINED = "trained model"
VITERBI = "Viterbi search"
# The package's own rule: stop when a pass saves less than this for each word.
FINISH_THRESHOLD = 0.005
# Training recurses over a word's letters. Anything longer is no word, and is treated as unseen.
LONGEST_WORD = 100
_WEIGHTS: Mapping[str, Callable[[int], int]] = {
    "types": lambda count: 1,
    "log": lambda count: round(math.log2(count + 1)),
    "tokens": lambda count: count,
}


@dataclass(frozen=True, eq=False, repr=False)
class Model:
    constructions: Mapping[tuple[str, ...], int]
    """The letters of each morph, with its uses."""
    weighed_words: int
    spelling: Spelling
    corpus_weight: float
    analyses: Mapping[str, tuple[str, ...]]
    """The morphs of each word trained on."""
    costs: Sequence[float]
    """The description length in nats, before training and after each pass."""

    @lazy
    def lexicon(self) -> Mapping[str, int]:
        """Each morph, with the number of times the model uses it."""
        return {"".join(letters): count for letters, count in self.constructions.items()}

    @lazy
    def baseline(self) -> Any:
        """A `morfessor.BaselineModel` with the trained lexicon, for new words. They are tuples of letters."""
        from morfessor import BaselineModel

        model = BaselineModel(corpusweight=self.corpus_weight)
        for letters, count in self.constructions.items():
            model._modify_construction_count(letters, count)
        model._corpus_coding.boundaries = self.weighed_words
        return model

    def morphs(self, word: str) -> tuple[str, ...]:
        if word in self.analyses or not self.analyses:
            return self.analyses.get(word, (word,))
        return tuple(map("".join, self.baseline.viterbi_segment(tuple(self.spelling.letters(word)))[0]))

    def segment(self, word: str) -> Segmentation:
        """Morfessor does not tell stems from affixes. We take the rarest morph for the stem, then the longest."""
        morphs, uses = self.morphs(word), self.lexicon.get
        stem = min(range(len(morphs)), key=lambda at: (uses(morphs[at], 0), -len(morphs[at])))
        return Segmentation(morphs, kinds_around(stem, len(morphs)), TRAINED if word in self.analyses else VITERBI)

    def explain(self, word: str) -> str:
        morphs = self.morphs(word)
        lexicon = f"the lexicon of {counted(len(self.lexicon), 'morph')}"
        weight = f"at corpus weight {self.corpus_weight:g}"
        uses = ", ".join(f"{isolate(morph)} {counted(self.lexicon.get(morph, 0), 'time')}" for morph in morphs)
        if word not in self.analyses:
            verdict = f"Cut as {show_morphs(morphs)}" if len(morphs) > 1 else "Not cut"
            return (
                f"{verdict}: the word was not in training, and {weight} this is the cheapest way to spell it "
                f"from {lexicon} or from new ones (training used {uses})."
            )
        if len(morphs) == 1:
            return f"Not cut: {weight}, no split was cheaper than keeping the word in {lexicon}, which uses {uses}."
        return (
            f"Cut as {show_morphs(morphs)} because, {weight}, reusing these morphs was cheaper than adding "
            f"the word to {lexicon}, which uses {uses}."
        )


@fit_stage
def train(corpus: Corpus, settings: MorfessorSettings) -> Model:
    from morfessor import BaselineModel

    weigh, baseline = _WEIGHTS[settings.counts], BaselineModel(corpusweight=settings.corpus_weight)
    words: dict[str, tuple[str, ...]] = {}
    for done, (word, count) in enumerate(corpus.counts.items()):
        if done % 2_000 == 0:
            progress.report("Loading the words into Morfessor", done / len(corpus))
        if len(letters := tuple(corpus.spelling.letters(word))) <= LONGEST_WORD:
            words[word] = letters
            baseline.load_data([(weigh(count), letters)])
    weighed = sum(weigh(corpus.counts[word]) for word in words)
    costs = _train_batch(baseline, random.Random(settings.seed), FINISH_THRESHOLD * weighed)
    analyses = {}
    for done, (word, letters) in enumerate(words.items()):
        if done % 10_000 == 0:
            progress.report("Reading Morfessor's analyses", done / len(words))
        analyses[word] = tuple(map("".join, baseline.segment(letters)))
    return Model(dict(baseline.get_constructions()), weighed, corpus.spelling, settings.corpus_weight, analyses, costs)


def _train_batch(baseline: Any, chance: random.Random, enough: float) -> list[float]:
    """The loop of `BaselineModel.train_batch`, which shuffles with the global generator and prints dots."""
    words, costs = baseline.get_compounds(), [baseline.get_cost()]
    while len(costs) < 3 or costs[-1] < costs[-2] - enough:
        chance.shuffle(words)
        for done, letters in enumerate(words):
            if done % 50 == 0:
                progress.report(f"Training Morfessor, pass {len(costs)}", done / len(words))
            baseline._recursive_optimize(letters)
        costs.append(baseline.get_cost())
    return costs
