"""Section 2.2: cut before a suffix if another suffix of its cluster makes a word in its place."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from morph import progress
from morph.core.notation import counted, isolate, show_affix, show_morphs, show_signature
from morph.core.segmentation import Segmentation, stem_and_affixes, whole
from morph.core.side import Side
from morph.methods.paramor.clustering import Cluster
from morph.methods.paramor.filters import SchemeClusters

SUBSTITUTION = "affix substitution"
NO_EVIDENCE = "no substitute affix"
# Indexing the corpus pays once a batch holds this share of it, or this many words.
_WORTH_INDEXING = 0.1, 20_000


class Evidence(NamedTuple):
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

    @property
    def side(self) -> Side:
        return self.found.network.side

    @cached_property
    def _clusters_of(self) -> dict[str, list[Cluster]]:
        clusters_of = defaultdict(list)
        for cluster in self.found.kept:
            for suffix in cluster.suffixes:
                clusters_of[suffix].append(cluster)
        return dict(clusters_of)

    def evidence(self, word: str) -> list[Evidence]:
        """The paper's procedure to the letter: one entry for each boundary, the longest suffix first."""
        found = []
        for stem, suffix in self._splits(word):
            witnessed = (
                Evidence(stem, suffix, cluster, witness)
                for cluster in self._clusters_of.get(suffix, ())
                for other in cluster.suffixes
                if other != suffix and (witness := self.side.attach(stem, other)) in self.found.corpus.counts
            )
            if first := next(witnessed, None):
                found.append(first)
        return found

    def segment(self, words: Sequence[str]) -> Iterator[list[Segmentation]]:
        share, number = _WORTH_INDEXING
        indexed = len(words) >= min(share * len(self.found.corpus), number) or "_on_stem" in vars(self)
        side = self.side
        for word in words:
            cuts = self._indexed_cuts(word) if indexed else [side.cut(e.stem, e.suffix) for e in self.evidence(word)]
            if not cuts:
                yield [whole(word, NO_EVIDENCE)]
            elif self.agglutinative:
                yield [stem_and_affixes(word, cuts, side, SUBSTITUTION)]
            else:
                yield [stem_and_affixes(word, [cut], side, SUBSTITUTION) for cut in cuts]

    def _splits(self, word: str) -> list[tuple[str, str]]:
        return self.side.splits(word, self.found.corpus.spelling)[:-1]

    @cached_property
    def _bits(self) -> dict[str, int]:
        return {suffix: 1 << place for place, suffix in enumerate(self._clusters_of)}

    @cached_property
    def _substitutes(self) -> dict[str, int]:
        """For each suffix, the others of its clusters as a bit mask."""
        masks = dict.fromkeys(self._bits, 0)
        for cluster in self.found.kept:
            together = sum(map(self._bits.__getitem__, cluster.suffixes))
            for suffix in cluster.suffixes:
                masks[suffix] |= together - self._bits[suffix]
        return masks

    @cached_property
    def _on_stem(self) -> dict[str, int]:
        """For each stem, the clusters' suffixes that the corpus has on it, as a bit mask."""
        corpus, bits, splits = self.found.corpus, self._bits, self.side.splits
        masks: dict[str, int] = {}
        for done, word in enumerate(corpus.words):
            if done % 20_000 == 19_999:
                progress.report("Matching the affixes to all words", done / len(corpus))
            for stem, suffix in splits(word, corpus.spelling):
                if suffix in bits:
                    masks[stem] = masks[stem] | bits[suffix] if stem in masks else bits[suffix]
        return masks

    def _indexed_cuts(self, word: str) -> list[int]:
        substitutes, on_stem, cut = self._substitutes, self._on_stem, self.side.cut
        return [
            cut(stem, suffix)
            for stem, suffix in self._splits(word)
            if suffix in substitutes and on_stem.get(stem, 0) & substitutes[suffix]
        ]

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
            return f"Cut as {best}{apart} because {reasons}, where the size filter asks for {found.min_words:,} words."
        splits = self._splits(word)
        for stem, suffix in splits:
            if clusters := self._clusters_of.get(suffix):
                others = len({other for cluster in clusters for other in cluster.suffixes}) - 1
                return (
                    f"Not cut: {show_affix(suffix, side)} stands in {counted(len(clusters), 'kept cluster')}, but "
                    f"{isolate(stem)} makes a word of the corpus with none of the {counted(others, side)} "
                    "that could replace it, and a cut needs 1."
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
