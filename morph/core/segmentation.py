"""One analysis of one word."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import accumulate, pairwise
from typing import Literal, NamedTuple

from morph.core.notation import hyphenate, show_morphs
from morph.core.side import Side

Kind = Literal["prefix", "stem", "suffix", "infix", "reduplicant", "circumfix"]


class Segmentation(NamedTuple):
    """Morphs that spell a word, none of them empty and at least one of them a stem."""

    morphs: tuple[str, ...]
    kinds: tuple[Kind, ...]
    source: str = ""
    """The rule or stage that gave this analysis, in a few words."""
    confidences: tuple[float, ...] = ()
    """One for each boundary, if the method has them."""
    labels: Sequence[str] = ()
    """The name of each morph's morpheme, if the method finds morphemes."""

    @property
    def morphemes(self) -> tuple[str, ...]:
        """One name for each morph, shared by allomorphs. Without labels, each morph is its own morpheme."""
        return tuple(self.labels) or tuple(map(hyphenate, self.morphs, self.kinds))

    @property
    def cuts(self) -> tuple[int, ...]:
        return cuts_of(self.morphs)

    @property
    def stem(self) -> str:
        """The word without its outer affixes and its infixes."""
        first = self.kinds.index("stem")
        last = len(self.kinds) - self.kinds[::-1].index("stem")
        return "".join([self.morphs[at] for at in range(first, last) if self.kinds[at] != "infix"])

    def __str__(self) -> str:
        return show_morphs(self.morphs)


def cuts_of(morphs: Sequence[str]) -> tuple[int, ...]:
    return tuple(accumulate(map(len, morphs[:-1])))


def cut_at(word: str, cuts: Iterable[int]) -> tuple[str, ...]:
    return tuple(word[start:end] for start, end in pairwise((0, *sorted(cuts), len(word))))


def kinds_around(stem: int, morphs: int) -> tuple[Kind, ...]:
    """Kinds for a word of so many `morphs` whose only stem is at position `stem`."""
    return tuple("prefix" if at < stem else "suffix" if at > stem else "stem" for at in range(morphs))


def whole(word: str, source: str = "") -> Segmentation:
    return Segmentation((word,), ("stem",), source)


def stem_and_affix(stem: str, affix: str, side: Side, source: str = "") -> Segmentation:
    if not affix:
        return whole(stem, source)
    if side is Side.SUFFIX:
        return Segmentation((stem, affix), ("stem", "suffix"), source)
    return Segmentation((affix, stem), ("prefix", "stem"), source)


def stem_and_affixes(word: str, cuts: Iterable[int], side: Side, source: str = "") -> Segmentation:
    """One stem, with all the other morphs on its `side`."""
    morphs = cut_at(word, cuts)
    stem = 0 if side is Side.SUFFIX else len(morphs) - 1
    return Segmentation(morphs, kinds_around(stem, len(morphs)), source)
