"""A fitted corpus, with the user's corrections and granularity: the `detail` of this method."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import compress

import numpy as np

from morph.core.cache import stage
from morph.core.corrections import Corrections
from morph.core.segmentation import Segmentation, cuts_of, whole
from morph.corpus.corpus import Corpus
from morph.lazy import lazy
from morph.methods.consensus.confidence import logistic
from morph.methods.consensus.cutting import bound_morphs, cut_words, threshold_of
from morph.methods.consensus.evidence import Evidence, Fit, fit_corpus, is_too_long
from morph.methods.consensus.explaining import explain_cuts
from morph.methods.consensus.inflection import Alternation, Inflection
from morph.methods.consensus.lattice import LONGEST, Array
from morph.methods.consensus.learning import Lesson, learn_lesson
from morph.methods.consensus.questions import most_telling
from morph.methods.consensus.settings import DEFAULT_GRANULARITY

TOO_LONG = f"over {LONGEST} letters"
FAMILIAR = 10_000
"""The queue asks about so many of the most frequent words: rare ones are often names and slips."""


@dataclass(frozen=True)
class Taught:
    fit: Fit
    answered: Evidence
    """On the corrected words."""
    lesson: Lesson | None
    confidence: Array
    """For each position of the fit's evidence."""
    bound: frozenset[str]


@stage
def _bound(corpus: Corpus) -> frozenset[str]:
    fit = fit_corpus(corpus)
    evidence, threshold = fit.evidence.take(np.arange(fit.fitted)), threshold_of(DEFAULT_GRANULARITY)
    return bound_morphs(cut_words(fit.words[: fit.fitted], evidence, logistic(evidence.odds), threshold), corpus.counts)


@stage
def teach(corpus: Corpus, analyses: frozenset[tuple[str, ...]]) -> Taught:
    fit = fit_corpus(corpus)
    answers = {word: morphs for word, morphs in Corrections(analyses).words.items() if not is_too_long(word, corpus)}
    answered = fit.evidence_on(list(answers))
    lesson = learn_lesson(answers, answered) if len(answered.letters) > len(answers) else None
    odds = lesson.odds(fit.evidence) if lesson else fit.evidence.odds
    return Taught(fit, answered, lesson, logistic(odds), _bound(corpus))


@dataclass(frozen=True, repr=False)
class Consensus:
    _corpus: Corpus
    _corrections: Corrections
    _granularity: float
    _inflection: Inflection

    @lazy
    def _taught(self) -> Taught:
        """Not before it is needed: lexemes and paradigms do without the grammars."""
        return teach(self._corpus, self._corrections.analyses)

    @property
    def threshold(self) -> float:
        """The confidence that a cut needs, at the granularity in force."""
        return threshold_of(self._granularity)

    def boundary_confidences(self, word: str) -> list[tuple[int, float]]:
        """Each offset at which `word` may be cut, and the chance that it is a boundary.

        The user's own cuts are certain, and a cut before a rejected affix has no chance.
        """
        word = self._corpus.spelling.normalise(word)
        offsets = self._corpus.spelling.cut_points(word)
        if morphs := self._corrections.words.get(word):
            return [(at, float(at in cuts_of(morphs))) for at in offsets]
        if not offsets or is_too_long(word, self._corpus):
            return [(at, 0.0) for at in offsets]
        best, confidence = self._cut_one(word)
        undone = set(best.cuts) - set(self._corrections.overrule(word, [best])[0].cuts)
        return [(at, 0.0 if at in undone else sure) for at, sure in zip(offsets, confidence[1:].tolist(), strict=True)]

    def queue(self, n: int) -> list[str]:
        """The `n` uncorrected words of the corpus whose answers would teach most, the best first."""
        fit = self._taught.fit
        words = self._corpus.words[:FAMILIAR]
        rows = [fit.rows[word] for word in words if word in fit.rows and word not in self._corrections.words]
        if not rows:
            return []
        chosen = most_telling(fit.evidence, self._taught.confidence, np.array(rows), self._taught.answered, n)
        return [fit.words[row] for row in chosen]

    def alternations(self) -> Sequence[Alternation]:
        """The regular spelling changes in stems and affixes."""
        return self._inflection.alternations

    def segment(self, words: Sequence[str]) -> Iterator[tuple[Segmentation]]:
        rows = self._taught.fit.rows_of(words)
        known = rows >= 0
        found = self._cut(list(compress(words, known.tolist())), *self._look_up(rows[known]))
        if len(found) == len(words):
            return zip(found)
        new = [word for word in compress(words, (~known).tolist()) if not is_too_long(word, self._corpus)]
        read = dict(zip(new, self._cut(new, *self._read(new)), strict=True)) if new else {}
        seen = iter(found)
        return zip(
            next(seen) if row >= 0 else read.get(w) or whole(w, TOO_LONG) for w, row in zip(words, rows, strict=True)
        )

    def explain(self, word: str) -> str:
        if is_too_long(word, self._corpus):
            return f"Not cut: the method reads words of up to {LONGEST} letters."
        return explain_cuts(self._taught.fit, *self._cut_one(word), self.threshold, self._granularity)

    def _cut_one(self, word: str) -> tuple[Segmentation, Array]:
        rows = self._taught.fit.rows_of([word])
        evidence, confidence = self._look_up(rows) if rows[0] >= 0 else self._read([word])
        return self._cut([word], evidence, confidence)[0], confidence

    def _cut(self, words: Sequence[str], evidence: Evidence, confidence: Array) -> list[Segmentation]:
        return cut_words(words, evidence, confidence, self.threshold, self._taught.bound)

    def _look_up(self, rows: Array) -> tuple[Evidence, Array]:
        evidence = self._taught.fit.evidence
        return evidence.take(rows), self._taught.confidence[evidence.positions(rows)[1]]

    def _read(self, new_words: Sequence[str]) -> tuple[Evidence, Array]:
        evidence, lesson = self._taught.fit.model.read(new_words), self._taught.lesson
        return evidence, logistic(lesson.odds(evidence) if lesson else evidence.odds)
