"""How stems change before affixes."""

from __future__ import annotations

from functools import lru_cache
from itertools import zip_longest
from typing import NamedTuple

DOUBLED = "\0"
"""Stands for a copy of the letter before it."""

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

    def undo(self, variant: str) -> str:
        """The stem that would change into `variant`, or else that itself."""
        end = len(variant) - self.depth
        new = variant[end - 1 : end] if self.new == DOUBLED else self.new
        stem = Change(new, self.old, self.depth).apply(variant)
        return stem if self.apply(stem) == variant else variant


UNCHANGED = Change()


@lru_cache(maxsize=1 << 16)
def change_between(stem: str, variant: str) -> Change:
    """
    >>> change_between("cont", "cuent")
    Change(old='o', new='ue', depth=2)
    """
    if stem == variant:
        return UNCHANGED
    begin = shared_length(stem, variant)
    depth = shared_length(stem[begin:][::-1], variant[begin:][::-1])
    old, new = stem[begin : len(stem) - depth], variant[begin : len(variant) - depth]
    if not old and new == stem[begin - 1 : begin]:
        return Change("", DOUBLED, depth)
    if not old and depth:  # A letter that is put inside goes by the next: e ~ ie.
        return Change(stem[begin], new + stem[begin], depth - 1)
    return Change(old, new, depth)


def shared_length(one: str, other: str) -> int:
    """How many letters they begin with alike."""
    return next((at for at, pair in enumerate(zip_longest(one, other)) if pair[0] != pair[1]), len(one))
