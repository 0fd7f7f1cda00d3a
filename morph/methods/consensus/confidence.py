"""From pooled votes to the chance that a linguist would cut: a logistic curve with six constants.

They are the same for every language. `benchmarks/consensus_constants.py` fits them, and tests them on
each language with that language left out.
"""

import numpy as np

from morph.methods.consensus.lattice import Array

CUE_WEIGHTS = np.array([0.69, 0.35, 0.35, -1.47], np.float32)
RICHNESS_WEIGHT = 15.07
INTERCEPT = -3.8
RICHNESS_RANGE = (0.3, 0.42)
"""The weight was fitted on corpora in this range, and is not trusted beyond it."""


def richness_of(votes: Array, words: int) -> float:
    """The share of all gaps that draw over a tenth of the votes.

    Where many do, the language packs its words with morphs, and a few votes mean more.
    """
    return float(np.clip((votes > 0.1).sum() / max(len(votes) - words, 1), *RICHNESS_RANGE))


def boundary_odds(cues: Array, richness: float) -> Array:
    """The log odds of a boundary at each gap."""
    return (cues * CUE_WEIGHTS).sum(axis=1) + np.float32(INTERCEPT + RICHNESS_WEIGHT * richness)


def logistic(odds: Array) -> Array:
    return (1 + np.tanh(odds / 2)) / 2
