"""How much corrections raise the scores of other words.

    python -m benchmarks.consensus_corrections FOLDER [--parts PART...] [--draws N] [--fits DIR]

cuts     boundary F1 gained from corrected words, chosen at random and by the queue
taught   boundary F1 after 100, 200 and 1,000 corrected words
crf      the same for a supervised segmenter, trained on the same words; it needs the extra `benchmarks`
lexemes  mates F1 gained from 50 corrections to the lexemes of the commonest words

Corrected cuts come from one half of the gold words, and the other half is scored.
"""

import argparse
import random
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from importlib.util import find_spec
from pathlib import Path
from statistics import mean

import numpy as np

import morph
from benchmarks import report
from benchmarks.consensus_sets import GoldSet, keep_fits, publish, read_set, row
from benchmarks.crf import crf_segmentations
from benchmarks.simulated_user import correct_lexemes
from morph.evaluation.gold import Gold
from morph.evaluation.metrics import boundaries
from morph.methods.consensus.evidence.confidence import logistic
from morph.methods.consensus.evidence.gathering import gather
from morph.methods.consensus.lexicon.correcting import corrected_cuts
from morph.methods.consensus.lexicon.questions import most_telling

PARTS = ("cuts", "taught", "crf", "lexemes")
SIZES = (1, 10, 50, 200)
PEER_SIZES = (100, 200, 1_000)
FEWEST_SCORED = 500
"""A set that would have fewer words left to score is not in the comparison with the CRF."""
LEXEME_CORRECTIONS = 50

Learner = Callable[[GoldSet, Sequence[str], Gold], float]
"""Boundary F1 on some gold, after being told the morphs of some words."""


def askable(one: GoldSet, size: int = 0) -> list[str]:
    """Half of the gold words, or `size` of them if that is more."""
    words = sorted(word for word in one.gold if word in one.corpus and one.corpus.spelling.length(word) > 1)
    return random.Random(0).sample(words, max(len(words) // 2, size))


def held_out(one: GoldSet, asked: Iterable[str]) -> Gold:
    return Gold(one.name, {word: one.gold[word] for word in sorted(one.gold.keys() - set(asked))})


def consensus_f1(one: GoldSet, words: Sequence[str], gold: Gold) -> float:
    result = morph.induce(one.corpus, corrections=morph.Corrections.of(one.gold[word][0] for word in words))
    return morph.score(result, gold, measures="boundary").f1["boundary"]


def crf_f1(one: GoldSet, words: Sequence[str], gold: Gold) -> float:
    found = crf_segmentations((one.gold[word][0] for word in words), gold.segmentations)
    return boundaries(gold.segmentations, {word: (tuple(morphs),) for word, morphs in found.items()}).f1


def at_random(learner: Learner, one: GoldSet, pool: Sequence[str], size: int, draws: int) -> float:
    gold = held_out(one, pool)
    drawn = {tuple(sorted(random.Random(draw).sample(pool, size))) for draw in range(draws)}
    return mean(learner(one, words, gold) for words in drawn)


def queued(one: GoldSet) -> list[str]:
    """The queue's choice among the askable words, asked anew at each of SIZES, and after 100."""
    corpus, asked, evidence = one.corpus, list[str](), gather(one.corpus)
    ease = np.isin(np.arange(len(corpus)), [corpus.ids[word] for word in askable(one)]).astype(float)
    for size in sorted({*SIZES, 100}):
        odds, _, answered = corrected_cuts(corpus, frozenset(one.gold[word][0] for word in asked), frozenset())
        chosen = most_telling(evidence.gaps, logistic(odds), ease, answered, size - len(asked))
        ease[chosen] = 0
        asked += [corpus.words[word] for word in chosen]
    return asked


def measure_cuts(sets: Sequence[GoldSet], draws: int) -> None:
    gains = defaultdict(list)
    for one in sets:
        pool, queue = askable(one), queued(one)
        before = consensus_f1(one, [], gold := held_out(one, pool))
        for size in SIZES:
            gains[f"{size} at random"].append(at_random(consensus_f1, one, pool, size, draws) - before)
            gains[f"{size} from the queue"].append(consensus_f1(one, queue[:size], gold) - before)
    publish("corrections", ["corrections", *(one.name for one in sets), "mean"], map(row, gains, gains.values()))


def measure_learner(name: str, learner: Learner, sets: Sequence[GoldSet], draws: int) -> None:
    scores, sets = defaultdict(list), [one for one in sets if len(one.gold) >= max(PEER_SIZES) + FEWEST_SCORED]
    for one in sets:
        pool = askable(one, max(PEER_SIZES))
        for size in PEER_SIZES:
            scores[f"{name}, {size:,} words"].append(at_random(learner, one, pool, size, draws))
    headings = ["taught by", *(one.name for one in sets), "mean"]
    report.publish("peer", headings, report.with_published("peer", headings, map(row, scores, scores.values())))


def measure_lexemes(folders: Sequence[Path]) -> None:
    scores = defaultdict(list)
    for folder in folders:
        before, gold = morph.induce(morph.read_corpus(folder / "corpus.txt")), morph.read_gold(folder / "lemmas.tsv")
        after = correct_lexemes(before, gold.lemmas, LEXEME_CORRECTIONS)
        named = set().union(*after.corrections.joined, *after.corrections.parted)
        touched = {gold.lemmas.get(word) for word in named}
        for label, left_out in (
            ("other words", after.corrections.regrouped),
            ("words of other lemmas", {word for word, lemma in gold.lemmas.items() if lemma in touched}),
        ):
            rest = replace(gold, lemmas={word: lemma for word, lemma in gold.lemmas.items() if word not in left_out})
            first, second = (morph.score(result, rest, measures="mates").f1["mates"] for result in (before, after))
            scores[label].append(second - first)
        scores["all words"].append(
            np.subtract(*(morph.score(one, gold, measures="mates").f1["mates"] for one in (after, before)))
        )
    headings = ["scored", *(folder.name for folder in folders), "mean"]
    report.publish("lexeme corrections", headings, map(row, scores, scores.values()))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("folder", type=Path, help="holds segmentation/NAME/ and texts/NAME/")
    parser.add_argument("--parts", nargs="+", default=PARTS, choices=PARTS)
    parser.add_argument("--draws", type=int, default=5, help="how many random choices of words to average")
    parser.add_argument("--fits", type=Path, help="keep the fitted grammars here, and reuse those already here")
    arguments = parser.parse_args()
    parts, draws = set(arguments.parts), arguments.draws
    texts = sorted(path.parent for path in arguments.folder.glob("texts/*/lemmas.tsv"))
    # One set a language, so not eng-text.
    segmented = sorted(p.parent for p in arguments.folder.glob("segmentation/*/gold.tsv") if "-" not in p.parent.name)
    if ("lexemes" in parts and not texts) or (parts - {"lexemes"} and not segmented):
        parser.error(f"{arguments.folder} lacks segmentation/NAME/gold.tsv or texts/NAME/lemmas.tsv")
    if "crf" in parts and not find_spec("pycrfsuite"):
        parser.error("the part crf needs python-crfsuite: pip install -e '.[benchmarks]'")
    keep_fits(arguments.fits)
    sets = [read_set(folder) for folder in segmented if parts - {"lexemes"}]
    if "cuts" in parts:
        measure_cuts(sets, draws)
    if "taught" in parts:
        measure_learner("`consensus`", consensus_f1, sets, draws)
    if "crf" in parts:
        measure_learner("CRF", crf_f1, sets, draws)
    if "lexemes" in parts:
        measure_lexemes(texts)


if __name__ == "__main__":
    main()
