"""What the benchmarks of `consensus` share: the sets, harder variants of them, and their tables in the docs."""

import argparse
import pickle
import random
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property, partial
from pathlib import Path
from statistics import mean
from typing import Self

import numpy as np

import morph
from benchmarks import report
from morph.core.segmentation import cuts_of
from morph.corpus.corpus import Corpus
from morph.evaluation.gold import Analyses
from morph.evaluation.metrics import Score, boundaries, nearest
from morph.methods.consensus.confidence import boundary_odds, logistic
from morph.methods.consensus.cutting import cut_words, threshold_of
from morph.methods.consensus.evidence import Evidence, Fit, fit_corpus
from morph.methods.consensus.lattice import Array, places
from morph.methods.consensus.settings import DEFAULT_GRANULARITY

publish = partial(report.publish, doc=report.DOC.parent / "methods" / "consensus.md")
THRESHOLD = threshold_of(DEFAULT_GRANULARITY)


@dataclass(frozen=True)
class GoldSet:
    name: str
    corpus: Corpus
    gold: Analyses
    kept_in: Path | None

    @cached_property
    def fit(self) -> Fit:
        if not self.kept_in:
            return fit_corpus(self.corpus)
        if not (path := self.kept_in / f"{self.corpus.fingerprint}.pickle").exists():
            path.write_bytes(pickle.dumps(fit_corpus(self.corpus)))
        kept: Fit = pickle.loads(path.read_bytes())
        odds = boundary_odds(kept.evidence.cues, kept.model.richness)  # The weights may have changed since.
        return replace(kept, evidence=kept.evidence._replace(odds=odds))

    @cached_property
    def evidence(self) -> Evidence:
        """On the gold words."""
        return self.fit.evidence_on(list(self.gold))

    @cached_property
    def gaps(self) -> Array:
        """The positions of `evidence` that lie inside a word."""
        return np.flatnonzero(places(self.evidence.starts)[0])

    def score(self, odds: Array | None = None, threshold: float = THRESHOLD, without: Iterable[str] = ()) -> Score:
        odds, left_out = self.evidence.odds if odds is None else odds, set(without)
        found = cut_words(list(self.gold), self.evidence, logistic(odds), threshold)
        gold = {word: analyses for word, analyses in self.gold.items() if word not in left_out}
        return boundaries(gold, {word: (one.morphs,) for word, one in zip(self.gold, found, strict=True)})

    @cached_property
    def truth(self) -> Array:
        """For each of `gaps`: is it cut in the gold analysis nearest to the grammars' own votes?"""
        voted = cut_words(list(self.gold), self.evidence, self.evidence.votes.mean(axis=1), 0.25)
        cuts = [cuts_of(nearest(gold, one.cuts)) for gold, one in zip(self.gold.values(), voted, strict=True)]
        cut_points = map(self.corpus.spelling.cut_points, self.gold)
        return np.array([at in cut for cut, points in zip(cuts, cut_points, strict=True) for at in points])

    def sample(self, types: int) -> Self:
        """A quarter gold words, and the rest drawn as a text would meet them."""
        chance, counts = random.Random(0), self.corpus.counts
        gold = {word: self.gold[word] for word in chance.sample(sorted(self.gold), types // 4)}
        others = sorted((w for w in counts if w not in gold), key=lambda word: chance.expovariate(counts[word]))
        return self._with([*gold, *others[: types - len(gold)]], gold)

    def backwards(self) -> Self:
        """Every word spelled from its end, which turns a suffixing language into a prefixing one."""

        def back(word: str) -> str:
            return "".join(self.corpus.spelling.letters(word)[::-1])

        gold = {back(word): tuple(tuple(map(back, one[::-1])) for one in all_) for word, all_ in self.gold.items()}
        return self._with({back(word): count for word, count in self.corpus.counts.items()}, gold)

    def unseen(self) -> Self:
        """At most 500 gold words, taken out of the corpus."""
        gold = {word: self.gold[word] for word in random.Random(0).sample(sorted(self.gold), min(500, len(self.gold)))}
        return self._with({word: count for word, count in self.corpus.counts.items() if word not in gold}, gold)

    def _with(self, words: Iterable[str] | Mapping[str, int], gold: Analyses) -> Self:
        return replace(self, corpus=Corpus.from_words(words, self.name, self.corpus.spelling), gold=gold)


def read_sets(description: str | None) -> list[GoldSet]:
    """The sets named on the command line; one a language, so not eng-text."""
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("folder", type=Path, help="holds segmentation/NAME/corpus.txt and gold.tsv")
    parser.add_argument("--fits", type=Path, help="keep each fitted model here, and reuse those already here")
    arguments = parser.parse_args()
    paths = sorted(arguments.folder.glob("segmentation/*/gold.tsv"))
    if not paths:
        parser.error(f"{arguments.folder} holds no segmentation/NAME/gold.tsv")
    if arguments.fits:
        arguments.fits.mkdir(exist_ok=True)
    return [read_set(path.parent, arguments.fits) for path in paths if "-" not in path.parent.name]


def read_set(folder: Path, kept_in: Path | None) -> GoldSet:
    corpus = morph.read_corpus(folder / "corpus.txt")
    gold = morph.read_gold(folder / "gold.tsv").segmentations
    normal = {word: analyses for word, analyses in gold.items() if corpus.spelling.normalise(word) == word}
    return GoldSet(folder.name, corpus, normal, kept_in)


def row(label: str, scores: Iterable[float]) -> list[object]:
    scores = list(scores)
    return [label, *scores, mean(scores)]
