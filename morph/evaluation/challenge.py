"""The word-pair measure of Morpho Challenge, which the papers of zeman, paramor and can report.

For precision, take a word and, for each of its proposed morphemes, another word that is said to have it. The pair
earns min(1, g / p), where p is the number of morphemes that the two share in the output and g the number that they
share in the gold, under the gold's best alternatives. A word's score is the mean over its morphemes that have such a
partner, and then over its alternative analyses. Precision is the mean over words. Recall is the same with the output
and the gold exchanged.

The Challenge draws each partner at random. Here every partner counts equally, which gives the figure that those draws
estimate.

Reference: the Challenge's sample_word_pairs_v2.pl and eval_morphemes_v2.pl, by Mathias Creutz and Sami Virpioja.
"""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_array

from morph import progress
from morph.evaluation.gold import Analyses

_CELLS = 2_000_000
"""Pairs of analyses compared at once, which bounds the memory."""


class _Incidence(NamedTuple):
    by_analysis: Any
    """Analyses × morphemes, 1 where the analysis has the morpheme."""
    by_word: Any
    """Words × morphemes, 1 where any of the word's analyses has it."""
    starts: NDArray[np.intp]
    """Word w has the analyses from `starts[w]` up to `starts[w + 1]`."""

    @classmethod
    def of(cls, analyses: Analyses, words: Sequence[str]) -> "_Incidence":
        numbers: dict[str, int] = {}
        each = [analyses.get(word, ((word,),)) for word in words]
        sets = [[{numbers.setdefault(name, len(numbers)) for name in one} for one in found] for found in each]

        def table(rows: Sequence[set[int]]) -> Any:
            columns = [number for row in rows for number in sorted(row)]
            parts = np.ones(len(columns)), columns, np.cumsum([0, *map(len, rows)])
            return csr_array(parts, shape=(len(rows), len(numbers)))

        by_analysis = table([one for found in sets for one in found])
        return cls(by_analysis, table([set().union(*found) for found in sets]), np.cumsum([0, *map(len, sets)]))

    def analyses_of(self, first: int, last: int) -> tuple[Any, NDArray[np.intp]]:
        """The rows of a run of words, and the word of each, counted from the first."""
        owners = np.repeat(np.arange(last - first), np.diff(self.starts[first : last + 1]))
        return self.by_analysis[self.starts[first] : self.starts[last]], owners

    def most_shared(self, first: int, last: int) -> NDArray[np.float64]:
        """For a run of words against all words: the most morphemes that an analysis of each have in common."""
        shared = (self.analyses_of(first, last)[0] @ self.by_analysis.T).toarray()
        shared = np.maximum.reduceat(shared, self.starts[first:last] - self.starts[first], axis=0)
        return np.maximum.reduceat(shared, self.starts[:-1], axis=1)


def pair_shares(gold: Analyses, output: Analyses, judged: Sequence[str]) -> tuple[float, float]:
    """Precision and recall of the `judged` words, whose partners may be any of the gold's. A missing word is uncut."""
    words = list(dict.fromkeys([*judged, *gold]))
    wanted, found = _Incidence.of(gold, words), _Incidence.of(output, words)
    return _confirmed(found, wanted, len(judged)), _confirmed(wanted, found, len(judged))


def _confirmed(claims: _Incidence, judge: _Incidence, words: int) -> float:
    """The mean score of the first `words` words; 0 if none has a partner."""
    partners = claims.by_word.sum(axis=0) - 1
    chance = np.divide(1, partners, out=np.zeros(len(partners)), where=partners > 0)
    step, scores = max(1, _CELLS // int(max(claims.starts[-1], judge.starts[-1]))), []
    for first in range(0, words, step):
        progress.report("Comparing pairs of words", first / words)
        last = min(first + step, words)
        rows, owners = claims.analyses_of(first, last)
        claimed = (rows @ claims.by_word.T).toarray()
        drawn = (rows.multiply(chance) @ claims.by_word.T).toarray()
        drawn[np.arange(len(owners)), first + owners] = 0
        earned = np.minimum(judge.most_shared(first, last)[owners] / np.maximum(claimed, 1), 1)
        pairs = drawn.sum(axis=1)
        paired = pairs > 0
        by_analysis = (drawn * earned).sum(axis=1)[paired] / pairs[paired]
        totals, analyses = np.bincount(owners[paired], by_analysis), np.bincount(owners[paired])
        scores += (totals[analyses > 0] / analyses[analyses > 0]).tolist()
    return float(np.mean(scores)) if scores else 0.0
