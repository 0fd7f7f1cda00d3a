"""How to point at a morpheme so that it is found again after a threshold has moved or the corpus has grown.

Names and slot numbers change: -lar may become -ler. A word of the corpus stays, so a morpheme goes by one of its
allomorphs in one of its words.
"""

from __future__ import annotations

from typing import NamedTuple

from morph.core.side import Side

_IN = " in "


class Anchor(NamedTuple):
    """
    >>> Anchor.of("-ler in evler")
    Anchor(affix='-ler', word='evler')
    """

    affix: str
    """With its hyphen."""
    word: str = ""
    """Without one, the commonest morpheme with that allomorph is meant."""

    @classmethod
    def of(cls, key: str) -> Anchor:
        affix, _, word = key.partition(_IN)
        return cls(affix.strip(), word.strip())

    @property
    def side(self) -> Side:
        return Side.SUFFIX if self.affix.startswith("-") else Side.PREFIX

    @property
    def morph(self) -> str:
        return self.affix[1:] if self.side is Side.SUFFIX else self.affix[:-1]

    def __str__(self) -> str:
        return f"{self.affix}{_IN}{self.word}" if self.word else self.affix
