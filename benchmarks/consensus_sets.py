"""What the benchmarks of `consensus` share: the sets, harder variants of them, and their tables in the docs."""

import argparse
import pickle
import random
import zlib
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from statistics import mean
from typing import Self
from unittest.mock import patch

import numpy as np

import morph
from benchmarks import report
from morph.core.segmentation import cuts_of
from morph.corpus.corpus import Corpus
from morph.evaluation.gold import Analyses, Gold
from morph.evaluation.metrics import nearest
from morph.methods.consensus.evidence import votes
from morph.methods.consensus.evidence.grammars.ensemble import Ensemble, Votes, fit_ensemble
from morph.methods.consensus.evidence.lattice import Array, Index, Lattice
from morph.methods.consensus.evidence.votes import fit_grammars

publish = partial(report.publish, doc=report.DOC.parent / "methods" / "consensus.md")


def keep_fits(folder: Path | None) -> None:
    """From now on, keep the fitted grammars in `folder` and reuse them."""

    def kept(index: Index, lattice: Lattice) -> tuple[Ensemble, Votes]:
        path = Path(folder or "") / f"{zlib.crc32(lattice.letters.tobytes() + lattice.starts.tobytes())}.pickle"
        if not path.exists():
            path.write_bytes(pickle.dumps(fit_ensemble(index, lattice)))
        found: tuple[Ensemble, Votes] = pickle.loads(path.read_bytes())
        return found

    if folder:
        folder.mkdir(exist_ok=True)
        patch.object(votes, "fit_ensemble", kept).start()


@dataclass(frozen=True)
class GoldSet:
    name: str
    corpus: Corpus
    gold: Analyses

    def f1(self) -> float:
        return float(
            morph.score(morph.induce(self.corpus), Gold(self.name, self.gold), measures="boundary").f1["boundary"]
        )

    def gaps(self) -> tuple[Array, Array]:
        """The position in the corpus of each gap in a gold word, and whether the gold cuts there.

        Of a word's gold analyses, that nearest to the grammars' own is taken.
        """
        gaps, ids = fit_grammars(self.corpus)[1], self.corpus.ids
        positions, truth = list[int](), list[bool]()
        for word in (word for word in self.gold if word in ids):
            own = range(gaps.starts[ids[word]] + 1, gaps.starts[ids[word] + 1])
            offsets = self.corpus.spelling.cut_points(word)[: len(own)]
            voted = [at for at, gap in zip(offsets, own, strict=True) if gaps.odds[gap] > 0]
            cuts = cuts_of(nearest(self.gold[word], voted))
            positions += own
            truth += [at in cuts for at in offsets]
        return np.array(positions, int), np.array(truth, bool)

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
    parser.add_argument("--fits", type=Path, help="keep the fitted grammars here, and reuse those already here")
    arguments = parser.parse_args()
    paths = sorted(arguments.folder.glob("segmentation/*/gold.tsv"))
    if not paths:
        parser.error(f"{arguments.folder} holds no segmentation/NAME/gold.tsv")
    keep_fits(arguments.fits)
    return [read_set(path.parent) for path in paths if "-" not in path.parent.name]


def read_set(folder: Path) -> GoldSet:
    corpus = morph.read_corpus(folder / "corpus.txt")
    gold = morph.read_gold(folder / "gold.tsv").segmentations
    normal = {word: analyses for word, analyses in gold.items() if corpus.spelling.normalise(word) == word}
    return GoldSet(folder.name, corpus, normal)


def row(label: str, scores: Iterable[float]) -> list[object]:
    scores = list(scores)
    return [label, *scores, mean(scores)]
