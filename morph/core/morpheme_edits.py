"""The user's corrections to morphemes. Each acts on the chart as those before it left it, so they keep their order."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from typing import NamedTuple

import regex

from morph.core.anchors import Anchor
from morph.core.notation import show_written
from morph.corpus.spelling import Spelling
from morph.errors import MorphError

MOVE, ALLOMORPH = "# move:", "# allomorph:"
"""In a file of corrections, the starts of their lines."""
INTO, BEFORE, AFTER, JOINED, PARTED = "beside", "before", "after", "of", "apart"
ACTS = {
    INTO: "{} is in the slot of {}",
    BEFORE: "{} has a slot before that of {}",
    AFTER: "{} has a slot after that of {}",
    JOINED: "{} is an allomorph of {}",
    PARTED: "{} is a morpheme of its own",
}
_ANCHOR = r"(\S+(?: in .+?)?)"
_LINE = regex.compile(
    rf"{MOVE} ?{_ANCHOR} ({INTO}|{BEFORE}|{AFTER}) {_ANCHOR}"
    rf"|{ALLOMORPH} ?{_ANCHOR} (?:({JOINED}) {_ANCHOR}|({PARTED}))"
)


class MorphemeEdit(NamedTuple):
    number: int
    act: str
    """One of ACTS."""
    subject: Anchor
    target: Anchor
    """A parting has its subject here again."""

    @classmethod
    def of(cls, act: str, subject: str, target: str, number: int = 0) -> MorphemeEdit:
        """From the keys of morphemes, such as `-ler in evler` or `-ler`."""
        if act not in ACTS:
            raise MorphError(f"A morpheme cannot be put {act!r} another. Choose from {INTO}, {BEFORE}, {AFTER}.")
        one, other = Anchor.of(subject), Anchor.of(target)
        for anchor in (one, other):
            if not anchor.affix.strip("-") or "-" not in (anchor.affix[0], anchor.affix[-1]):
                raise MorphError(f"“{anchor.affix}” is not an affix. Write a suffix as -ler and a prefix as ni-.")
        if one.side is not other.side:
            raise MorphError(f"{one.affix} and {other.affix} are on different sides of the stem. Give two of one side.")
        return cls(number, act, one, other)

    @classmethod
    def read(cls, line: str, number: int = 0) -> MorphemeEdit:
        """
        >>> MorphemeEdit.read("# move: -ki in evdeki after -de").line
        '# move: -ki in evdeki after -de'
        """
        if not (found := _LINE.fullmatch(" ".join(line.split()))):
            raise MorphError(
                f"Write it as {MOVE} -ki {AFTER} -de, as {ALLOMORPH} -ler {JOINED} -lar, or as {ALLOMORPH} -te {PARTED}"
            )
        subject, act, *target = filter(None, found.groups())
        return cls.of(act, subject, target[0] if target else subject, number)

    @property
    def line(self) -> str:
        start = ALLOMORPH if self.act in (JOINED, PARTED) else MOVE
        return f"{start} {self.subject} {self.act}" + f" {self.target}" * (self.act != PARTED)

    def normalised(self, spelling: Spelling) -> MorphemeEdit:
        subject, target = (Anchor(*map(spelling.normalise, anchor)) for anchor in (self.subject, self.target))
        return self._replace(subject=subject, target=target)

    def __str__(self) -> str:
        return ACTS[self.act].format(show_written(self.subject.affix), show_written(self.target.affix))


def followed_by(earlier: Collection[MorphemeEdit], later: Iterable[MorphemeEdit]) -> frozenset[MorphemeEdit]:
    """An edit that is made again counts only at its later turn."""
    first = max((edit.number for edit in earlier), default=-1) + 1
    renumbered = (edit._replace(number=number) for number, edit in enumerate(sorted(later), first))
    return frozenset({edit[1:]: edit for edit in (*sorted(earlier), *renumbered)}.values())
