"""Section 2.2: cut before a suffix if another suffix of its cluster makes a word in its place."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from morph import progress
from morph.core.notation import counted, isolate, show_affix, show_morphs, show_signature
from morph.core.segmentation import Segmentation, stem_and_affixes, whole
from morph.core.side import Side
from morph.lazy import lazy
from morph.methods.paramor.clustering import Cluster
from morph.methods.paramor.filters import SchemeClusters

SUBSTITUTION = "affix substitution"
NO_EVIDENCE = "no substitute affix"


class Substitution(NamedTuple):
    """Why there is a boundary between `stem` and `suffix`."""

    stem: str
    suffix: str
    cluster: Cluster
    witness: str
    """A word of the corpus with the same stem and another suffix of the cluster."""


@dataclass(frozen=True)
class ParamorSegmenter:
    found: SchemeClusters
    agglutinative: bool

    @lazy
    def side(self) -> Side:
        return self.found.network.side

    @lazy
    def _clusters_of(self) -> dict[str, list[Cluster]]:
        clusters_of = defaultdict(list)
        for cluster in self.found.kept:
            for suffix in cluster.suffixes:
                clusters_of[suffix].append(cluster)
        return dict(clusters_of)

    def evidence(self, word: str) -> list[Substitution]:
        """The paper's procedure to the letter: one entry for each boundary, the longest suffix first."""
        found = []
        for stem, suffix in self._splits(word):
            witnessed = (
                Substitution(stem, suffix, cluster, witness)
                for cluster in self._clusters_of.get(suffix, ())
                for other in cluster.suffixes
                if other != suffix and (witness := self.side.attach(stem, other)) in self.found.corpus.counts
            )
            if first := next(witnessed, None):
                found.append(first)
        return found

    def segment(self, words: Sequence[str]) -> Iterator[list[Segmentation]]:
        side, ids, (all_cuts, starts) = self.side, self.found.corpus.ids, self._corpus_cuts
        for word in words:
            if (at := ids.get(word)) is None:
                cuts = [side.cut(stem, suffix) for stem, suffix, *_ in self.evidence(word)]
            else:
                cuts = all_cuts[starts[at] : starts[at + 1]]
            if not cuts:
                yield [whole(word, NO_EVIDENCE)]
            elif self.agglutinative:
                yield [stem_and_affixes(word, cuts, side, SUBSTITUTION)]
            else:
                yield [stem_and_affixes(word, [cut], side, SUBSTITUTION) for cut in cuts]

    @lazy
    def _corpus_cuts(self) -> tuple[list[int], list[int]]:
        """The cuts that `evidence` would find, for the whole corpus at once, and where each word's begin."""
        forms, kept, words = self.found.network.forms, self.found.kept, self.found.corpus.words
        evident = np.zeros(len(forms.word), bool)
        for done, cluster in enumerate(kept):
            if done % 100 == 99:
                progress.report("Matching the affixes to all words", done / len(kept))
            evident[cluster.coverage.cuts] = True
        word, cuts = forms.word[evident], forms.stem_size[evident]
        if self.side is Side.PREFIX:
            cuts = np.fromiter(map(len, words), np.int32)[word] - cuts
        return cuts.tolist(), np.searchsorted(word, np.arange(len(words) + 1)).tolist()

    def _splits(self, word: str) -> list[tuple[str, str]]:
        return self.side.splits(word, self.found.corpus.spelling)[:-1]

    def explain(self, word: str) -> str:
        found, side = self.found, self.side
        if evidence := self.evidence(word):
            reasons = "; ".join(
                f"{show_affix(suffix, side)} alternates in the cluster {show_signature(cluster.suffixes, 6)} "
                f"({counted(cluster.size, 'word')}) and the corpus has {isolate(witness)}"
                for _, suffix, cluster, witness in evidence
            )
            best = show_morphs(next(self.segment([word]))[0].morphs)
            apart = "" if self.agglutinative or len(evidence) == 1 else ", with each other cut as an alternative,"
            return f"Cut as {best}{apart} because {reasons}, where the size filter asks for {found.size_needed}."
        splits = self._splits(word)
        for stem, suffix in splits:
            if clusters := self._clusters_of.get(suffix):
                others = len({other for cluster in clusters for other in cluster.suffixes}) - 1
                return (
                    f"Not cut: {show_affix(suffix, side)} stands in {counted(len(clusters), 'kept cluster')}, but "
                    f"{isolate(stem)} makes a word of the corpus with none of the {counted(others, side)} "
                    "that could replace it."
                )
        for cluster in found.clusters:
            for stem, suffix in splits:
                if suffix in cluster.suffixes and stem in cluster.stems:
                    return (
                        f"Not cut: {show_affix(suffix, side)} stands on {isolate(stem)} in the cluster "
                        f"{show_signature(cluster.suffixes, 6)}, which was dropped because {found.grounds(cluster)}."
                    )
        return (
            f"Not cut: the word has no {side} of the {counted(len(found.kept), 'cluster')} kept from "
            f"{counted(len(found.schemes), 'scheme')}, which the search found in "
            f"{counted(found.network.words, 'word')} with a stem ratio above {found.stem_ratio:g}."
        )
