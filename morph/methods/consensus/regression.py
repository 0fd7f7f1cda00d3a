"""Logistic regression with a standard normal prior on each weight, by Newton's method.

SciPy's optimisers call BLAS, whose threads make a problem this small ten times slower on a busy machine.
"""

from typing import Any

import numpy as np

from morph import progress
from morph.methods.consensus.confidence import logistic
from morph.methods.consensus.lattice import Array

MOST_STEPS = 50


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
