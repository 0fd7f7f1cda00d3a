"""How stems change before affixes, and what a stem would be in a cell where the corpus lacks it."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable, Mapping
from functools import lru_cache
from itertools import zip_longest
from typing import NamedTuple

DOUBLED = "\0"
"""Stands for a copy of the letter before it."""
FINALS = 3
"""A stem is like those that end in the same so many letters, or else in fewer."""

Names = tuple[str, ...]
"""A cell, by the names of its morphemes."""


class Change(NamedTuple):
    """Letters of a stem that give way to others."""

    old: str = ""
    new: str = ""
    depth: int = 0
    """The number of letters between them and the stem's edge."""

    def apply(self, stem: str) -> str:
        end = len(stem) - self.depth
        begin = end - len(self.old)
        if begin < 0 or stem[begin:end] != self.old:
            return stem
        return stem[:begin] + (stem[begin - 1 : begin] if self.new == DOUBLED else self.new) + stem[end:] or stem


UNCHANGED = Change()


@lru_cache(maxsize=1 << 16)
def change_between(stem: str, variant: str) -> Change:
    """
    >>> change_between("cont", "cuent")
    Change(old='o', new='ue', depth=2)
    """
    if stem == variant:
        return UNCHANGED
    begin = _shared(stem, variant)
    depth = _shared(stem[begin:][::-1], variant[begin:][::-1])
    old, new = stem[begin : len(stem) - depth], variant[begin : len(variant) - depth]
    if not old and new == stem[begin - 1 : begin]:
        return Change("", DOUBLED, depth)
    if not old and depth:  # A letter that is put inside goes by the next: e ~ ie.
        return Change(stem[begin], new + stem[begin], depth - 1)
    return Change(old, new, depth)


def _shared(one: str, other: str) -> int:
    """How many letters they begin with alike."""
    return next((at for at, pair in enumerate(zip_longest(one, other)) if pair[0] != pair[1]), len(one))


class StemRules:
    """A stem follows those that show the same change as it does or, if it shows none, that end in the same letters."""

    def __init__(self, rows: Iterable[tuple[str, Mapping[Names, str]]]) -> None:
        """Each row is a stem, with the variant that it has in each of its cells."""
        self._tallies: defaultdict[Hashable, Counter[Change]] = defaultdict(Counter)
        shown = [(stem, {cell: change_between(stem, one) for cell, one in cells.items()}) for stem, cells in rows]
        finals = {stem[-1] for stem, changes in shown for one in changes.values() if one != UNCHANGED and not one.depth}
        for stem, changes in shown:
            own = {change[:2] for change in changes.values()} - {UNCHANGED[:2]}
            for cell, change in changes.items() if own or stem[-1] in finals else ():
                for key in dict.fromkeys((stem[-length:], cell[:1]) for length in range(1, FINALS + 1)):
                    self._tallies[key][UNCHANGED if change.depth else change] += 1
                for one in own:
                    for place in (one, cell), (one, cell[:1], None):
                        self._tallies[place][Change(*one) if change[:2] == one else UNCHANGED] += 1

    def variant(self, stem: str, cells: Mapping[Names, str], cell: Names) -> str:
        """What `stem`, which has these variants in its attested `cells`, would be in another."""
        for variant in dict.fromkeys(cells.values()):
            if variant != stem:
                one = change_between(stem, variant)[:2]
                if self._usual([(one, cell), (one, cell[:1], None)]) not in (None, UNCHANGED):
                    return variant
        change = self.by_finals(stem, cell)
        is_exception = any(one == stem and self.by_finals(stem, other) == change for other, one in cells.items())
        return stem if change == UNCHANGED or is_exception else change.apply(stem)

    def by_finals(self, stem: str, cell: Names) -> Change:
        return self._usual((stem[-length:], cell[:1]) for length in range(FINALS, 0, -1)) or UNCHANGED

    def _usual(self, keys: Iterable[Hashable]) -> Change | None:
        """By the first of these keys that has been seen twice."""
        tally = next((found for key in keys if (found := self._tallies.get(key)) and found.total() > 1), None)
        return max(tally, key=lambda change: (tally[change], change == UNCHANGED)) if tally else None
