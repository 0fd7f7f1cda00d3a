"""What corrections teach: a logistic regression that shifts the odds of the gaps that resemble theirs.

Every weight has a normal prior around zero, so no corrections change nothing and a few change little.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from morph import progress
from morph.core.segmentation import cuts_of
from morph.methods.consensus.confidence import logistic
from morph.methods.consensus.evidence import Evidence
from morph.methods.consensus.lattice import Array, places
from morph.methods.consensus.regression import most_probable_weights

REACH = 9
WINDOWS = (
    *((left, right) for left in range(4) for right in range(4) if left + right),
    *((4, 0), (0, 4), (5, 0), (0, 5), (REACH, 0), (0, REACH), (1, REACH), (REACH, 1)),
)
"""So many letters before and after a gap, where the edge of the word counts as a letter."""
BITS = 18
"""The letters in a window are hashed to a number of this many bits."""
WINDOW_SPREAD, TREND_SPREAD = 0.8, 0.25
"""The priors' standard deviations, in log odds."""


@dataclass(frozen=True)
class Lesson:
    trend_weights: Array
    contexts: Sequence[Array]
    """For each window, the contexts that the corrections have."""
    context_weights: Sequence[Array]

    def odds(self, evidence: Evidence) -> Array:
        odds = evidence.odds.copy()
        for trend, weight in zip(trends(evidence), self.trend_weights.astype(np.float32), strict=True):
            odds += weight * trend
        for found, taught, weights in zip(contexts(evidence), self.contexts, self.context_weights, strict=True):
            progress.report("Learning from your corrections", 0.5)
            table = np.zeros(1 << BITS, np.float32)
            table[taught] = weights
            odds += table[found]
        return odds


def learn_lesson(analyses: Mapping[str, Sequence[str]], evidence: Evidence) -> Lesson:
    """The most probable weights, given the `evidence` on the corrected words and their morphs."""
    from scipy import sparse

    gaps = np.flatnonzero(places(evidence.starts)[0])
    is_cut, offset = _cuts(analyses, evidence)[gaps], evidence.odds[gaps].astype(float)
    dense = np.column_stack([trend[gaps] for trend in trends(evidence)]).astype(float)
    taught, columns = zip(*(np.unique(found[gaps], return_inverse=True) for found in contexts(evidence)), strict=True)
    ones, row_starts = np.full(len(gaps), WINDOW_SPREAD), np.arange(len(gaps) + 1)
    blocks = [
        sparse.csr_array((ones, column, row_starts), (len(gaps), len(known)))
        for known, column in zip(taught, columns, strict=True)
    ]
    design = sparse.hstack([sparse.csr_array(dense * TREND_SPREAD), *blocks], format="csr")
    best = most_probable_weights(design, offset, is_cut)
    trend_weights, *context_weights = np.split(best, np.cumsum([dense.shape[1], *map(len, taught[:-1])]))
    return Lesson(trend_weights * TREND_SPREAD, taught, [weights * WINDOW_SPREAD for weights in context_weights])


def trends(evidence: Evidence) -> Iterator[Array]:
    """What corrections may reweigh for all words: each grammar, each cue, each kind of boundary, and crowding."""
    inside = places(evidence.starts)[0] > 0
    confidence = logistic(evidence.odds) * inside
    yield np.ones(len(inside), np.float32)
    yield from evidence.votes.T
    yield from evidence.cues.T / 3
    yield from evidence.roles.T
    yield from np.roll(evidence.roles, 1, axis=0).T
    yield np.roll(confidence, 1)
    yield np.roll(confidence, -1)


def contexts(evidence: Evidence) -> Iterator[Array]:
    """For each of WINDOWS, a number for the letters that it shows at each position."""
    before, after = places(evidence.starts)
    letters = evidence.letters.astype(np.uint32)
    left, right = [np.zeros_like(letters)], [np.zeros_like(letters)]
    for step in range(REACH):
        left.append(_mixed(left[-1] + np.roll(letters, step + 1) * (before > step)))
        right.append(_mixed(right[-1] + np.roll(letters, -step) * (after > step)))
    for behind, ahead in WINDOWS:
        yield _mixed(_mixed(left[behind] + np.uint32(1)) + right[ahead]) >> (32 - BITS)


def _mixed(numbers: Array) -> Array:
    return (numbers ^ numbers >> 15) * np.uint32(0x9E3779B1)


def _cuts(analyses: Mapping[str, Sequence[str]], evidence: Evidence) -> Array:
    """For each position, whether the user cut there. A cut inside a letter teaches nothing."""
    word_offsets = np.cumsum([0, *map(len, analyses)])
    cut = [at + cut for at, morphs in zip(word_offsets, analyses.values(), strict=False) for cut in cuts_of(morphs)]
    return np.isin(np.cumsum(evidence.widths) - evidence.widths, cut)
