"""Module 4, the suffix association matrix: M[s1][s2] is the number of stems that take both suffixes."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from morph.methods.uml.pairs import Ids, Pairs


class Partners(NamedTuple):
    """For each row of a stem-suffix list, what the matrix says of the stem's other suffixes.

    A partner is a suffix that begins differently. Two that begin alike, such as -ked and -king,
    say nothing for the cut before them.
    """

    strongest: Ids
    """The id of the stem's most associated partner, or -1."""
    strength: Ids
    """The matrix's entry for that partner."""
    overt_strength: Ids
    """The best entry for any other suffix of the stem that is not NULL and does not just extend this one."""
    usual: Ids
    """By suffix id: its most associated partner besides NULL, on whatever stems, or -1."""
    usual_strength: Ids


@dataclass(frozen=True)
class AssociationMatrix:
    """Symmetric and sparse. Entries are computed when asked for, as the whole can be very large."""

    pairs: Pairs

    @cached_property
    def suffixes(self) -> list[str]:
        """Those in use, the one with most stems first."""
        stems, names = self.pairs.stems_per_suffix, self.pairs.suffixes
        return sorted((names[i] for i in np.flatnonzero(stems)), key=lambda name: (-stems[self._ids[name]], name))

    def entries(self, suffixes: Sequence[str]) -> Any:
        """The sparse square matrix for these suffixes. Its diagonal holds each one's number of stems."""
        columns = self._incidence[:, [self._ids[suffix] for suffix in suffixes]]
        return (columns.T @ columns).tocoo()

    def shared_stems(self, first: str, second: str) -> list[str]:
        """The stems behind one entry."""
        if first not in self._ids or second not in self._ids:
            return []
        one, other = (self.pairs.stem[self.pairs.suffix == self._ids[suffix]] for suffix in (first, second))
        return sorted(self.pairs.stems[stem] for stem in np.intersect1d(one, other))

    def strongest_of(self, suffix: str, others: Sequence[str]) -> tuple[int, str]:
        """The largest entry between `suffix` and one of `others`, and which that is."""
        row = self._row(suffix)
        return max((int(row[self._ids[other]]), other) for other in others if other != suffix)

    def __getitem__(self, suffixes: tuple[str, str]) -> int:
        return len(self.shared_stems(*suffixes))

    @cached_property
    def partners(self) -> Partners:
        from morph.methods.uml.kernel import strongest_partners

        pairs = self.pairs
        by_suffix = np.argsort(pairs.suffix, kind="stable")
        suffix_starts = np.concatenate([[0], pairs.stems_per_suffix.cumsum()])
        arrays = pairs.stem, pairs.suffix, pairs.stem_starts, by_suffix, suffix_starts, pairs.first_letter
        found = Partners(*strongest_partners(*arrays, *self._extensions()))
        # A stem that H1 shortened has only suffixes that begin alike, and is judged on those.
        return found._replace(strength=np.where(found.strongest < 0, found.overt_strength, found.strength))

    def _row(self, suffix: str) -> NDArray[np.intp]:
        pairs = self.pairs
        takes_it = np.zeros(len(pairs.stems), dtype=bool)
        takes_it[pairs.stem[pairs.suffix == self._ids[suffix]]] = True
        return np.bincount(pairs.suffix[takes_it[pairs.stem]], minlength=len(pairs.suffixes))

    def _extensions(self) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
        """Each suffix's alphabetical place, and the place just past those that extend it (-er: -ered, -ers)."""
        used = np.flatnonzero(self.pairs.stems_per_suffix).tolist()
        step = 1 if self.pairs.side == "suffix" else -1
        place, end = (np.full(len(self.pairs.suffixes), len(used)) for _ in range(2))
        enclosing: list[tuple[str, int]] = []
        for at, (name, suffix) in enumerate(sorted((self.pairs.suffixes[i][::step], i) for i in used)):
            while enclosing and not name.startswith(enclosing[-1][0]):
                end[enclosing.pop()[1]] = at
            enclosing.append((name, suffix))
            place[suffix] = at
        return place, end

    @cached_property
    def _ids(self) -> dict[str, int]:
        return {self.pairs.suffixes[i]: i for i in np.flatnonzero(self.pairs.stems_per_suffix).tolist()}

    @cached_property
    def _incidence(self) -> Any:
        from scipy import sparse

        pairs = self.pairs
        cells = np.ones(len(pairs), dtype=np.int32), (pairs.stem, pairs.suffix)
        return sparse.csc_array(cells, shape=(len(pairs.stems), len(pairs.suffixes)))
