"""The compiled loop behind `AssociationMatrix.partners`."""

from typing import Any

import numpy as np
from numba import njit
from numpy.typing import NDArray

from morph.methods.uml.pairs import NULL, Ids

Offsets = NDArray[Any]


@njit(cache=True, nogil=True)
def strongest_partners(
    stem: Ids,
    suffix: Ids,
    stem_starts: Offsets,
    by_suffix: Offsets,
    suffix_starts: Offsets,
    first_letter: Ids,
    place: Offsets,
    extensions_end: Offsets,
) -> tuple[Ids, Ids, Ids, Ids, Ids]:
    """Build the matrix a row at a time, and keep from each only the maxima that `Partners` describes."""
    strongest = np.full(len(stem), -1, np.int32)
    strength = np.zeros(len(stem), np.int32)
    overt_strength = np.zeros(len(stem), np.int32)
    usual = np.full(len(first_letter), -1, np.int32)
    usual_strength = np.zeros(len(first_letter), np.int32)
    shared = np.zeros(len(first_letter), np.int32)
    counted_for = np.full(len(first_letter), -1, np.int32)
    for this in range(len(first_letter)):
        rows = by_suffix[suffix_starts[this] : suffix_starts[this + 1]]
        for row in rows:
            for at in range(stem_starts[stem[row]], stem_starts[stem[row] + 1]):
                other = suffix[at]
                shared[other] = shared[other] + 1 if counted_for[other] == this else 1
                counted_for[other] = this
        for row in rows:
            for at in range(stem_starts[stem[row]], stem_starts[stem[row] + 1]):
                other = suffix[at]
                entry = shared[other]
                overt = other != NULL
                if overt and entry > overt_strength[row] and not place[this] <= place[other] < extensions_end[this]:
                    overt_strength[row] = entry
                if first_letter[other] == first_letter[this]:
                    continue
                if entry > strength[row]:
                    strongest[row], strength[row] = other, entry
                if overt and entry > usual_strength[this]:
                    usual[this], usual_strength[this] = other, entry
    return strongest, strength, overt_strength, usual, usual_strength
