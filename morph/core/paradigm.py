"""A paradigm: a set of affixes, and the stems that take them."""

from collections import Counter
from collections.abc import Collection, Container, Iterable, Mapping
from dataclasses import dataclass, field
from itertools import chain
from typing import NamedTuple

from morph.core.notation import fitting, show_signature
from morph.core.side import Side
from morph.core.splits import Signature, signatures_to_stems

ALPHABETICAL = 8


@dataclass(frozen=True, slots=True, repr=False)
class Paradigm:
    affixes: tuple[str, ...]
    """Sorted; the empty affix is the empty string."""
    members: Mapping[str, Collection[str]]
    """Each stem, with those of `affixes` that the corpus attests on it."""
    side: Side = Side.SUFFIX
    spellings: Mapping[tuple[str, str], str] = field(default_factory=dict)
    """The forms that are not plain stem plus affix, such as (try, s): tries."""
    labels: Mapping[str, str] = field(default_factory=dict)
    """What the method knows about an affix, such as its word class."""

    @property
    def stems(self) -> list[str]:
        return sorted(self.members)

    @property
    def support(self) -> int:
        """The number of attested forms."""
        return sum(map(len, self.members.values()))

    @property
    def name(self) -> str:
        return show_signature(self.affixes)

    def in_display_order(self) -> list[str]:
        """A few affixes stay alphabetical. Of many, those attested on most stems come first."""
        if len(self.affixes) <= ALPHABETICAL:
            return list(self.affixes)
        stems = Counter(chain.from_iterable(self.members.values()))
        return sorted(self.affixes, key=lambda affix: -stems[affix])

    def short_name(self, letters: int) -> str:
        """As many affixes as fit, by which a linguist would know the paradigm."""
        affixes = self.in_display_order()
        return show_signature(affixes, fitting(affixes, letters))

    def form(self, stem: str, affix: str) -> str:
        """The word in one cell, whether attested or predicted."""
        return self.spellings.get((stem, affix)) or self.side.attach(stem, affix)

    def has_form(self, word: str) -> bool:
        """Whether `word` stands in some cell, attested or predicted."""
        trim = word.removesuffix if self.side is Side.SUFFIX else word.removeprefix
        cells = ((trim(affix), affix) for affix in self.affixes)
        return any(s in self.members and self.form(s, a) == word for s, a in cells) or word in self.spellings.values()

    def words(self) -> list[str]:
        """The attested forms."""
        if self.side is Side.SUFFIX and not self.spellings:  # The usual case, and on the path of every slider move.
            return [stem + affix for stem, affixes in self.members.items() for affix in affixes]
        return [self.form(stem, affix) for stem, affixes in self.members.items() for affix in affixes]

    def _repr_html_(self) -> str:
        from morph.core.display import paradigm_html

        return paradigm_html(self)

    def __repr__(self) -> str:
        return f"<Paradigm {show_signature(self.affixes, 12)}: {len(self.members):,} stems>"


class Discarded(NamedTuple):
    """A candidate paradigm that a stage removed."""

    paradigm: Paradigm
    reason: str
    """A few words, the same for all that one filter removed."""


def best_supported_first(paradigms: Iterable[Paradigm]) -> list[Paradigm]:
    return sorted(paradigms, key=lambda p: (-p.support, p.affixes, min(p.members, default="")))


def paradigms_by_signature(signatures: Mapping[str, Signature], side: Side) -> list[Paradigm]:
    """One paradigm for each set of affixes, with the stems that take exactly those."""
    grouped = signatures_to_stems(signatures)
    return [Paradigm(signature, dict.fromkeys(stems, signature), side) for signature, stems in grouped.items()]


def paradigms_of_cuts(affixes_of: Mapping[str, Collection[str]], side: Side, words: Container[str]) -> list[Paradigm]:
    """From the affixes that were cut off each stem. A stem that is one of the `words` takes Ø too."""
    full = {stem: tuple(sorted([*affixes, ""] if stem in words else affixes)) for stem, affixes in affixes_of.items()}
    return paradigms_by_signature(full, side)
