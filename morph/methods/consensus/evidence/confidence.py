"""From pooled votes to the chance that a linguist would cut: a logistic curve with five weights.

They are the same for every language. `benchmarks/consensus_constants.py` fits them, and tests them on
each language with that language left out.
"""

from typing import Any

import numpy as np

from morph.methods.consensus.evidence.lattice import Array

CUE_WEIGHTS = np.array([0.87, 0.51, -1.46], np.float32)
RICHNESS_WEIGHT = 65.5
INTERCEPT = 1.29

USUAL_SHARE, HALF_TRUSTED = 0.19, 10_000
RICHNESS_RANGE = (-0.012, 0.02)
"""The weight was fitted on corpora in this range, and is not trusted beyond it."""


def richness_of(votes: Array, words: int) -> float:
    """How much more of its gaps the grammars cut in this corpus than is usual.

    Where they cut much, the language packs its words with morphs, and a few votes mean more. A small
    vocabulary says little about its language, so its excess is shrunk.
    """
    share = votes.sum(dtype=float) / max(len(votes) - words, 1)
    return float(np.clip((share - USUAL_SHARE) * words / (words + HALF_TRUSTED), *RICHNESS_RANGE))


def boundary_odds(cues: Array, richness: float) -> Array:
    """The log odds of a boundary at each gap."""
    return (cues * CUE_WEIGHTS).sum(axis=1) + np.float32(INTERCEPT + RICHNESS_WEIGHT * richness)


def logistic(odds: Array) -> Array:
    return (1 + np.tanh(odds / 2)) / 2


def logit(chance: Any) -> Any:
    return np.log(chance / (1 - chance))
