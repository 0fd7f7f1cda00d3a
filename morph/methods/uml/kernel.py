"""The compiled loop behind `AssociationMatrix.partners`."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from morph.compiling import kernel
from morph.core.splits import Ids
from morph.methods.uml.pairs import NULL

Offsets = NDArray[Any]


@kernel
def find_partners(
    by_suffix: Offsets,
    stem: Ids,
    suffix: Ids,
    stem_starts: Offsets,
    first_letter: Ids,
    last_letter: Ids,
    extensions_end: Offsets,
    found: tuple[Ids, Ids, Ids, Ids, Ids, Ids, Ids],
) -> None:
    """Build the matrix a row at a time, and keep from each only the maxima that `Partners` describes.

    `by_suffix` lists all rows of some suffixes, sorted by suffix and then by the stem's last letter.
    """
    strongest, strength, support, overt, overt_strength, usual, usual_strength = found
    shared, shared_alike = np.zeros(len(first_letter), np.int32), np.zeros(len(first_letter), np.int32)
    for rows in _runs(by_suffix, suffix[by_suffix]):
        this = suffix[rows[0]]
        _count(shared, 1, stem[rows], suffix, stem_starts)
        for alike in _runs(rows, last_letter[stem[rows]]):
            _count(shared_alike, 1, stem[alike], suffix, stem_starts)
            for row in alike:
                for other in suffix[stem_starts[stem[row]] : stem_starts[stem[row] + 1]]:
                    entry = shared[other]
                    if other != NULL and entry > overt_strength[row] and not this <= other < extensions_end[this]:
                        overt[row], overt_strength[row] = other, entry
                    if first_letter[other] == first_letter[this]:
                        continue
                    support[row] = max(support[row], 1 + entry - shared_alike[other])
                    if entry > strength[row]:
                        strongest[row], strength[row] = other, entry
                    if other != NULL and (entry, -other) > (usual_strength[this], -usual[this]):
                        usual[this], usual_strength[this] = other, entry
            _count(shared_alike, -1, stem[alike], suffix, stem_starts)
        _count(shared, -1, stem[rows], suffix, stem_starts)


@kernel
def _count(counts: Ids, change: int, stems: Ids, suffix: Ids, stem_starts: Offsets) -> None:
    for stem in stems:
        for at in range(stem_starts[stem], stem_starts[stem + 1]):
            counts[suffix[at]] += change


@kernel
def _runs(rows: Offsets, keys: Ids) -> list[Offsets]:
    """`rows`, cut wherever the key changes."""
    runs, start = [], 0
    for end in range(1, len(rows) + 1):
        if end == len(rows) or keys[end] != keys[start]:
            runs.append(rows[start:end])
            start = end
    return runs
