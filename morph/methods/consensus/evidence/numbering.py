"""Small numbers in place of strings and tuples, so that counting them is one `bincount`."""

import numpy as np

from morph.compiling import kernel
from morph.methods.consensus.evidence.lattice import SPREAD, Array

PRIME = 0x100000001B3
"""The 64-bit FNV prime, for hashing runs of letters."""


def number(*columns: Array) -> Array:
    """Numbers from 0, in order of first occurrence, that are equal where all the columns of integers are.

    >>> number(np.array([7, 3, 7, 7]), np.array([1, 1, 1, 2])).tolist()
    [0, 1, 0, 2]
    """
    keys = columns[0].astype(np.int64)
    for column in columns[1:]:
        keys = (keys ^ keys >> 29) * SPREAD + column
    return _first_come(keys)


@kernel
def _first_come(keys: Array) -> Array:
    bits = int(np.log2(len(keys) + 1)) + 2
    mask, used = (1 << bits) - 1, 0
    first_row, numbers = np.full(mask + 1, -1, np.int32), np.empty(len(keys), np.int32)
    for row, key in enumerate(keys):
        slot = (key ^ key >> 29) * SPREAD >> (64 - bits) & mask
        while first_row[slot] >= 0 and keys[first_row[slot]] != key:
            slot = slot + 1 & mask
        if first_row[slot] < 0:
            first_row[slot], numbers[row], used = row, used, used + 1
        else:
            numbers[row] = numbers[first_row[slot]]
    return numbers


@kernel
def hash_runs(letters: Array, starts: Array, backwards: bool) -> Array:
    """For each position, a hash of the letters of its run up to it; or, `backwards`, from it on."""
    hashes = np.empty(len(letters), np.int64)
    for run in range(len(starts) - 1):
        so_far = 0
        for step in range(starts[run + 1] - starts[run]):
            position = starts[run + 1] - 1 - step if backwards else starts[run] + step
            hashes[position] = so_far = (so_far + letters[position]) * PRIME
    return hashes
