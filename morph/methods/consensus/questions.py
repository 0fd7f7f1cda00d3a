"""Which words to ask about: those with doubtful gaps whose letters recur at many other doubtful gaps."""

import heapq

import numpy as np

from morph import progress
from morph.methods.consensus.evidence import Evidence
from morph.methods.consensus.lattice import Array, places
from morph.methods.consensus.learning import BITS, WINDOWS, contexts

DAMPING = 0.5
"""What is left of a context's worth after one answer."""


def most_telling(evidence: Evidence, confidence: Array, candidates: Array, answered: Evidence, n: int) -> list[int]:
    """Up to `n` of the `candidates`, which are rows of `evidence`, the most telling first.

    A context is worth the doubt at all the gaps that have it. Its worth falls with each answer that has
    it, and with each word chosen, so that the list does not ask one question many times.
    """
    doubt = (confidence * (1 - confidence) + 0.01) * (places(evidence.starts)[0] > 0)
    starts, positions = evidence.positions(candidates)
    inside_answers = places(answered.starts)[0] > 0
    worth: Array = np.zeros((len(WINDOWS), 1 << BITS), np.float32)
    keys = np.zeros((len(positions), len(WINDOWS)), np.int32)
    for window, (found, taught) in enumerate(zip(contexts(evidence), contexts(answered), strict=True)):
        progress.report("Choosing words to ask about", window / len(WINDOWS))
        worth[window] = np.bincount(found, doubt, 1 << BITS)
        np.multiply.at(worth[window], taught[inside_answers], np.float32(DAMPING))
        keys[:, window] = found[positions] + (window << BITS)
    worth, doubt = worth.ravel(), doubt[positions]
    values = np.add.reduceat(worth[keys].sum(axis=1) * doubt, starts[:-1])
    waiting = [(-value, at) for at, value in enumerate(values.tolist()) if value > 0]
    heapq.heapify(waiting)
    chosen: list[int] = []
    # Values only fall, so a word that is still the best when valued anew is the best of all.
    while waiting and len(chosen) < n:
        at = heapq.heappop(waiting)[1]
        gaps = slice(starts[at] + 1, starts[at + 1])
        value = float((worth[keys[gaps]].sum(axis=1) * doubt[gaps]).sum())
        if waiting and (-value, at) > waiting[0]:
            heapq.heappush(waiting, (-value, at))
        else:
            chosen.append(int(candidates[at]))
            worth[keys[gaps]] *= DAMPING
    return chosen
