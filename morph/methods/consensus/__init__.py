"""Consensus, Morph's own method: several Bayesian grammars vote on every boundary."""

from collections.abc import Iterator, Sequence
from functools import cache

import numpy as np

from morph.core.corrections import Corrections
from morph.core.method import Findings, Method
from morph.core.notation import show_morphs
from morph.core.segmentation import Segmentation, cut_at, kinds_around
from morph.corpus.corpus import Corpus
from morph.methods.consensus.ensemble import fit_ensemble
from morph.methods.consensus.inflection import Alternation, Inflection, inflect
from morph.methods.consensus.lattice import LONGEST, Array
from morph.methods.consensus.settings import ConsensusSettings


class Consensus:
    def __init__(self, corpus: Corpus, settings: ConsensusSettings, corrections: Corrections) -> None:
        self._corpus, self._corrections, self._ensemble = corpus, corrections, fit_ensemble(corpus)
        self._row = {word: row for row, word in enumerate(self._ensemble.words)}
        self.threshold = (1 - settings.granularity) ** 2
        self.inflection = cache(lambda: inflect(corpus, settings, corrections, self._segment_all))

    def boundary_confidences(self, word: str) -> list[tuple[int, float]]:
        return list(zip(self._corpus.spelling.cut_points(word), self._votes(word)[1:, 3].tolist(), strict=True))

    def queue(self, n: int) -> list[str]:
        open_words = [word for word in self._corpus.words[:2000] if word not in self._corrections.words]
        return sorted(open_words, key=lambda w: -sum(p * (1 - p) for _, p in self.boundary_confidences(w)))[:n]

    def alternations(self) -> Sequence[Alternation]:
        found: Inflection = self.inflection()
        return found.alternations

    def segment(self, words: Sequence[str]) -> Iterator[list[Segmentation]]:
        return ([self._cut(word, self.threshold)] for word in words)

    def explain(self, word: str) -> str:
        best = self._cut(word, self.threshold)
        top = max((p for _, p in self.boundary_confidences(word)), default=0)
        verdict = f"Cut as {show_morphs(best.morphs)}" if best.cuts else "Not cut"
        return f"{verdict}: its surest boundary has {top:.0%} of the votes, and a cut needs {self.threshold:.0%}."

    def _segment_all(self) -> dict[str, Segmentation]:
        return {word: self._cut(word, 0.25) for word in self._corpus.words}

    def _cut(self, word: str, threshold: float) -> Segmentation:
        cuts = {at: p for at, p in self.boundary_confidences(word) if p > threshold}
        morphs = cut_at(word, cuts)
        centre = (0, *self._corpus.spelling.cut_points(word))[self._votes(word)[:, 1].argmax()]
        kinds = kinds_around(sum(cut <= centre for cut in cuts), len(morphs))
        return Segmentation(morphs, kinds, "the grammars' votes", tuple(cuts.values()))

    def _votes(self, word: str) -> Array:
        ensemble = self._ensemble
        if (row := self._row.get(word)) is not None:
            return ensemble.votes[ensemble.lattice.starts[row] : ensemble.lattice.starts[row + 1]]
        if (length := self._corpus.spelling.length(word)) > LONGEST:
            return np.zeros((length, 4))
        return ensemble.vote(ensemble.index.lattice([word]))


def learn(corpus: Corpus, settings: ConsensusSettings, corrections: Corrections) -> Findings[Consensus]:
    found = Consensus(corpus, settings, corrections)
    return Findings(
        segment=found.segment,
        explain=found.explain,
        paradigms=lambda: found.inflection().paradigms,
        funnel=lambda: found.inflection().funnel,
        discarded=lambda: found.inflection().discarded,
        lexemes=lambda: found.inflection().lexemes,
        detail=found,
    )


METHOD = Method(
    name="consensus",
    title="Consensus",
    summary="Several statistical grammars vote on every boundary. Finds prefixes, suffixes and compounds, "
    "says how sure it is, and learns from your corrections.",
    reference="Morph's own method",
    settings=ConsensusSettings,
    induce=lambda corpus, settings: learn(corpus, settings, Corrections()),
    learn=learn,
)
