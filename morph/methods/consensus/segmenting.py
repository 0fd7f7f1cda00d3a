"""Any word as morphs with their kinds and names. A word of the corpus is looked up; another is read by the grammars."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from morph.core.cache import stage
from morph.core.corrections import Corrections
from morph.core.segmentation import Segmentation
from morph.corpus.corpus import Corpus
from morph.lazy import lazy
from morph.methods.consensus.evidence.gathering import gather
from morph.methods.consensus.evidence.grammars.tally import STEM
from morph.methods.consensus.evidence.lattice import Array, take_words
from morph.methods.consensus.evidence.votes import fit_grammars
from morph.methods.consensus.grammar.building import Grammar, grammar_of
from morph.methods.consensus.grammar.labels import Labels
from morph.methods.consensus.lexicon.correcting import corrected_cuts
from morph.methods.consensus.lexicon.cutting import Letters, cut_words, threshold_of
from morph.methods.consensus.lexicon.learned_cuts import CutWeights
from morph.methods.consensus.settings import DEFAULT_GRANULARITY, ConsensusSettings

BY_MATES, BY_MORPHS, UNSEEN = "its other forms", "its parts in other words", "not in the corpus"
WHOLE = "no likely boundary"


@dataclass(frozen=True)
class Segmenter:
    corpus: Corpus
    grammar: Grammar
    weights: CutWeights | None

    def segment(self, words: Sequence[str], threshold: float) -> list[Segmentation]:
        ids = self.corpus.ids
        known = self._look_up([word for word in words if word in ids], threshold)
        if len(known) == len(words):
            return known
        new = [word for word in words if word not in ids]
        morphs = cut_words(new, self._read(new), threshold, self._bound)
        found = iter(morphs.segmentations([UNSEEN] * len(new), self._labels.of(morphs))), iter(known)
        return [next(found[word in ids]) for word in words]

    def confidences(self, word: str) -> Array:
        """In a cut before each letter but the first."""
        known = word in self.corpus
        return (self.letters.take(np.array([self.corpus.ids[word]])) if known else self._read([word])).confidence[1:]

    @lazy
    def letters(self) -> Letters:
        return Letters.of(gather(self.corpus).gaps, self.grammar.odds, self.grammar.lexicon.root)

    def _look_up(self, words: Sequence[str], threshold: float) -> list[Segmentation]:
        if not words:
            return []
        rows = np.array([self.corpus.ids[word] for word in words])
        morphs = cut_words(words, self.letters.take(rows), threshold)
        reason = np.where(np.diff(morphs.firsts) > 1, 1 + self.grammar.lexicon.is_regular[rows], 0)
        sources = map((WHOLE, BY_MORPHS, BY_MATES).__getitem__, reason.tolist())
        return morphs.segmentations(sources, self._labels.of(morphs, take_words(self.letters.starts, rows)[1]))

    def _read(self, words: Sequence[str]) -> Letters:
        gaps = fit_grammars(self.corpus)[0].read(words)
        odds = self.weights.odds(gaps) if self.weights else gaps.odds
        return Letters.of(gaps, odds, 2 * gaps.roles[:, STEM] - gaps.roles.sum(axis=1))

    @lazy
    def _labels(self) -> Labels:
        return Labels(self.grammar)

    @lazy
    def _bound(self) -> frozenset[str]:
        """The morphs that are mostly affixes in the corpus."""
        morphs, lead = cut_words(self.corpus.words, self.letters, threshold_of(DEFAULT_GRANULARITY)), Counter[str]()
        for (text, kind), count in Counter(zip(morphs.texts, morphs.kinds.tolist(), strict=True)).items():
            lead[text] += -count if kind == STEM else count
        return frozenset(+lead)


@stage
def segmenter_of(corpus: Corpus, settings: ConsensusSettings, corrections: Corrections) -> Segmenter:
    weights = corrected_cuts(corpus, corrections.analyses, corrections.rejected).weights
    return Segmenter(corpus, grammar_of(corpus, settings, corrections), weights)
