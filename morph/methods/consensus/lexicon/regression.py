"""Logistic regression with a standard normal prior on each weight, by Newton's method.

SciPy's optimisers call BLAS, whose threads make a problem this small ten times slower on a busy machine.
"""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from scipy import sparse

from morph import progress
from morph.methods.consensus.evidence.confidence import logistic
from morph.methods.consensus.evidence.lattice import Array

MOST_STEPS = 50


class FeatureWeights(NamedTuple):
    """The weights of the categories of one feature that the corrections have."""

    categories: Array
    weights: Array

    def weigh(self, categories: Array, size: int) -> Array:
        """`size` is above any category."""
        table = np.zeros(size, np.float32)
        table[self.categories] = self.weights
        return table[categories]


def fit_categories(
    trends: Array, features: Sequence[Array], spread: float, offset: Array, truth: Array
) -> tuple[Array, list[FeatureWeights]]:
    """A weight for each column of `trends`, and a table for each feature, whose priors have this `spread`."""
    known, columns = zip(*(np.unique(feature, return_inverse=True) for feature in features), strict=True)
    size, row_starts = len(truth), np.arange(len(truth) + 1)
    blocks = [
        sparse.csr_array((np.full(size, spread), column, row_starts), (size, len(own)))
        for own, column in zip(known, columns, strict=True)
    ]
    best = most_probable_weights(sparse.hstack([sparse.csr_array(trends), *blocks], format="csr"), offset, truth)
    trend_weights, *weights = np.split(best, np.cumsum([trends.shape[1], *map(len, known[:-1])]))
    return trend_weights, [FeatureWeights(own, one * spread) for own, one in zip(known, weights, strict=True)]


def most_probable_weights(design: Any, offset: Array, truth: Array) -> Array:
    """The weights for which `offset + design @ weights` best gives the log odds of `truth`. `design` is sparse."""

    def surprise(weights: Array) -> float:
        odds = offset + design @ weights
        return float((np.logaddexp(0, odds) - truth * odds).sum() + (weights**2).sum() / 2)

    weights = np.zeros(design.shape[1])
    for _ in range(MOST_STEPS):
        progress.report("Learning from your corrections")
        chance = logistic(offset + design @ weights)
        downhill = (truth - chance) @ design - weights
        if np.abs(downhill).max() < 1e-3:
            break
        step, before = _solve(design, chance * (1 - chance), downhill), surprise(weights)
        while surprise(weights + step) > before:
            step /= 2
        weights += step
    return weights


def _solve(design: Any, doubt: Array, downhill: Array) -> Array:
    """Roughly the Newton step, by conjugate gradients."""
    step, rest, direction, transposed = np.zeros_like(downhill), downhill.copy(), downhill, design.T
    size = first_size = (rest**2).sum()
    for _ in range(MOST_STEPS):
        bent = transposed @ (doubt * (design @ direction)) + direction
        length = size / (direction * bent).sum()
        step += length * direction
        rest -= length * bent
        size, last_size = (rest**2).sum(), size
        if size < first_size / 100:
            break
        direction = rest + size / last_size * direction
    return step
