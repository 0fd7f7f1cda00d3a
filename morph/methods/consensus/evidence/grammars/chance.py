"""Seeded draws for the kernels. The state is a plain number, so no thread shares it."""

from morph.compiling import kernel
from morph.methods.consensus.evidence.lattice import Array


@kernel(inline="always")
def advance(state: int) -> int:
    """Knuth's linear congruential generator."""
    return state * 6364136223846793005 + 1442695040888963407


@kernel(inline="always")
def uniform(state: int) -> float:
    return (state >> 24 & 0xFFFFFFFFFF) / 2.0**40


@kernel
def seed_by_spelling(letters: Array, start: int, end: int, seed: int) -> int:
    """A word's draws depend on the word, and not on the batch it came in."""
    for position in range(start, end):
        seed = advance(seed ^ letters[position])
        seed ^= seed >> 29
    return seed
