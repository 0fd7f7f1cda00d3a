"""What the grammars share: the roles of morphs, the model of new morphs' spelling, and seeded chance."""

from typing import NamedTuple

import numpy as np
from numba import njit

from morph.methods.consensus.lattice import EDGE, LONGEST, Array, Lattice

PREFIX, STEM, SUFFIX = range(3)
INSIDE = -1
"""An analysis is an array that marks the last letter of each morph; the other letters have this."""

MOST_LETTERS = 512
"""The rarest letters of a larger alphabet share one entry in the tables."""
SMOOTHING = 10.0


class Base(NamedTuple):
    """The chance of spelling out a morph that is in no lexicon yet."""

    letter: Array
    affix_length: Array
    next_letter: Array
    """For stems: by the letter before, or EDGE. Column EDGE weighs a stem's last letter."""
    stem_length: Array


def letter_model(lattice: Lattice, stem_ends: Array, affix_growth: float) -> Base:
    """Affixes are drawn letter by letter, and stems by the letter pairs of those in `stem_ends`."""
    letters = np.minimum(lattice.letters, MOST_LETTERS - 1)
    size = min(letters.max(initial=0) + 2, MOST_LETTERS)
    letter = np.bincount(letters, minlength=size) + 0.5
    letter[EDGE] = 0
    letter /= letter.sum()
    pairs, lengths = _count_stems(letters, stem_ends, size)
    endings = pairs[:, EDGE].copy()
    usual = (endings.sum() + 1) / (pairs[1:].sum() + 5)
    ending = (endings + SMOOTHING * usual) / (pairs.sum(axis=1) + SMOOTHING)
    ending[EDGE] = usual
    pairs[:, EDGE] = 0
    next_letter = (pairs + SMOOTHING * letter) / (pairs.sum(axis=1, keepdims=True) + SMOOTHING)
    next_letter *= ((1 - ending) / (1 - usual))[:, None]
    next_letter[:, EDGE] = ending / usual
    extra = np.arange(LONGEST + 1) - 1.0
    poisson = np.exp(-4) * np.cumprod(np.where(extra > 0, 4 / np.maximum(extra, 1), 1))
    stem_length = (lengths + 5 * poisson + 1e-6) / (lengths.sum() + 5)
    return Base(letter, (1 - affix_growth) * affix_growth**extra, next_letter, stem_length)


@njit(cache=True, nogil=True)
def _count_stems(letters: Array, stems: Array, size: int) -> tuple[Array, Array]:
    pairs, lengths = np.zeros((size, size)), np.zeros(LONGEST + 1)
    for row in range(len(stems)):
        before = EDGE
        for position in range(stems[row, 0], stems[row, 1]):
            pairs[before, letters[position]] += 1
            before = letters[position]
        pairs[before, EDGE] += 1
        lengths[stems[row, 1] - stems[row, 0]] += 1
    return pairs, lengths


@njit(cache=True, nogil=True)
def seed_by_spelling(letters: Array, seed: int) -> int:
    """A word's draws depend on the word, and not on its batch or thread."""
    for letter in letters:
        seed = advance(seed ^ letter)
        seed ^= seed >> 29
    return seed


@njit(cache=True, nogil=True, inline="always")
def advance(state: int) -> int:
    """Knuth's linear congruential generator."""
    return state * 6364136223846793005 + 1442695040888963407


@njit(cache=True, nogil=True, inline="always")
def uniform(state: int) -> float:
    return (state >> 24 & 0xFFFFFFFFFF) / 2.0**40


@njit(cache=True, nogil=True)
def tally(ends: Array, votes: Array) -> None:
    """Add one analysis of all words to the votes: for each letter's role, and for a cut before it."""
    role = STEM
    for position in range(len(ends) - 1, -1, -1):
        if ends[position] != INSIDE:
            role = ends[position]
            if position + 1 < len(ends):
                votes[position + 1, 3] += 1
        votes[position, role] += 1
