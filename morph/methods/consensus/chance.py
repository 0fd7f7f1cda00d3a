"""Seeded draws for the kernels. The state is a plain number, so no thread shares it."""

from numba import njit

from morph.methods.consensus.lattice import Array


@njit(cache=True, nogil=True, inline="always")
def advance(state: int) -> int:
    """Knuth's linear congruential generator."""
    return state * 6364136223846793005 + 1442695040888963407


@njit(cache=True, nogil=True, inline="always")
def uniform(state: int) -> float:
    return (state >> 24 & 0xFFFFFFFFFF) / 2.0**40


@njit(cache=True, nogil=True)
def seed_by_spelling(letters: Array, start: int, end: int, seed: int) -> int:
    """A word's draws depend on the word, and not on the batch it came in."""
    for position in range(start, end):
        seed = advance(seed ^ letters[position])
        seed ^= seed >> 29
    return seed
