"""What a partial lexicon adds, and how many slips the second opinion finds.

    python -m benchmarks.own_analyses FOLDER...

Each folder has a corpus.txt and a gold.tsv. Gold has no kinds, so its longest morph is taken for the stem.
"""

import random
import sys
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path

import morph
from benchmarks import report
from morph.core.interlinear.second_opinion import second_opinion
from morph.core.segmentation import cut_at, cuts_of, kinds_around
from morph.corpus.annotations import Annotations, Entry, Morph, WordAnalysis

LEXICON_WORDS, ANALYSED_WORDS, SLIPS = 300, 500, 50
Cuts = Mapping[str, Sequence[str]]


def morphs_of(forms: Sequence[str]) -> tuple[Morph, ...]:
    return tuple(map(Morph, forms, kinds_around(forms.index(max(forms, key=len)), len(forms))))


def with_slip(forms: Sequence[str], rng: random.Random) -> tuple[str, ...]:
    """One cut is left out or, half of the time, moved by a letter."""
    word, cuts = "".join(forms), set(cuts_of(forms))
    cuts.remove(cut := rng.choice(sorted(cuts)))
    moved = {cut + rng.choice([-1, 1])} if rng.random() < 0.5 else set()
    return cut_at(word, (cuts | moved) - {0, len(word)})


def objections(corpus: morph.Corpus, analyses: Cuts) -> set[str]:
    words = {word: ((WordAnalysis(morphs_of(forms)), 1),) for word, forms in analyses.items()}
    return {
        one.word for one in second_opinion(morph.induce(replace(corpus, annotations=Annotations(words=words)), "zeman"))
    }


def measure(folder: Path) -> list[object]:
    corpus, gold, rng = morph.read_corpus(folder / "corpus.txt"), morph.read_gold(folder / "gold.tsv"), random.Random(0)
    words = [word for word in sorted(gold.segmentations) if word in corpus]
    rng.shuffle(words)
    known = sorted({one for word in words[:LEXICON_WORDS] for one in morphs_of(gold.segmentations[word][0])})
    beside = replace(corpus, annotations=Annotations(entries=tuple(map(Entry, known))))
    rest = gold.without_words(set(words[:LEXICON_WORDS]), set(), corpus.spelling)
    results = morph.induce(corpus), morph.induce(beside, corrections=morph.Corrections().with_own_analyses())
    scores = [float(morph.score(result, rest, measures="boundary").f1.iloc[0]) for result in results]
    sound = {word: gold.segmentations[word][0] for word in words[:ANALYSED_WORDS]}
    slips = {word: with_slip(sound[word], rng) for word in rng.sample([w for w in sound if sound[w][1:]], SLIPS)}
    listed = objections(corpus, sound | slips)
    return [folder.name, *scores, len(objections(corpus, sound)), len(listed), len(listed & slips.keys())]


if __name__ == "__main__":
    headings = [
        "set",
        "F1 alone",
        "F1 with the lexicon",
        "listed, with no slips",
        "listed, with 50",
        "slips among them",
    ]
    report.publish("own-analyses", headings, [measure(Path(folder)) for folder in sys.argv[1:]])
