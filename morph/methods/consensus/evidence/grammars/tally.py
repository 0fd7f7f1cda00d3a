"""How an analysis is written down, and how analyses add up to votes."""

import numpy as np

from morph.compiling import kernel
from morph.methods.consensus.evidence.lattice import Array, Lattice

PREFIX, STEM, SUFFIX, CUT = range(4)
"""The columns of a tally: the role of a letter, and a cut before it."""
INSIDE = -1
"""An analysis is an array that gives each morph's role at its last letter. The other letters have this."""


def blank_tally(lattice: Lattice) -> Array:
    return np.zeros((len(lattice.letters), 4), np.float32)


@kernel
def add_votes(starts: Array, analysis: Array, tally: Array) -> None:
    for word in range(len(starts) - 1):
        role = INSIDE
        for position in range(starts[word + 1] - 1, starts[word] - 1, -1):
            if analysis[position] != INSIDE:
                if role != INSIDE:
                    tally[position + 1, CUT] += 1
                role = analysis[position]
            tally[position, role] += 1
