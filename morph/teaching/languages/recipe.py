"""What a made-up language is asked to have."""

from collections.abc import Collection
from dataclasses import dataclass
from enum import StrEnum
from typing import Literal

from morph.errors import MorphError

PartOfSpeech = Literal["noun", "verb"]


class Phenomenon(StrEnum):
    """The values stand in links to exercises."""

    HARMONY = "harmony"
    ASSIMILATION = "assimilation"
    CLASSES = "classes"
    HOMOPHONY = "homophony"
    INFIX = "infix"
    REDUPLICATION = "reduplication"
    FULL_REDUPLICATION = "full-reduplication"
    CIRCUMFIX = "circumfix"
    MUTATION = "mutation"
    VOWEL_CHANGE = "vowel-change"
    PATTERNS = "patterns"


TITLES = {
    Phenomenon.HARMONY: "vowel harmony",
    Phenomenon.ASSIMILATION: "voicing assimilation",
    Phenomenon.CLASSES: "inflection classes",
    Phenomenon.HOMOPHONY: "one shape in two slots",
    Phenomenon.INFIX: "an infix",
    Phenomenon.REDUPLICATION: "partial reduplication",
    Phenomenon.FULL_REDUPLICATION: "full reduplication",
    Phenomenon.CIRCUMFIX: "a circumfix",
    Phenomenon.MUTATION: "consonant mutation",
    Phenomenon.VOWEL_CHANGE: "vowel change",
    Phenomenon.PATTERNS: "roots and patterns",
}
PROCESSES = (
    Phenomenon.PATTERNS,
    Phenomenon.VOWEL_CHANGE,
    Phenomenon.MUTATION,
    Phenomenon.FULL_REDUPLICATION,
    Phenomenon.REDUPLICATION,
    Phenomenon.INFIX,
    Phenomenon.CIRCUMFIX,
)
"""Those that carry a meaning of their own, in the order in which they apply to a stem."""


@dataclass(frozen=True)
class Recipe:
    phenomena: Collection[Phenomenon] = ()
    prefixes: int = 0
    """The number of slots before the stem."""
    suffixes: int = 0
    stems: int = 12
    morphemes: int = 3
    """The most in one slot, and the number of patterns. No category has over four."""
    classes: int = 2
    """The number of inflection classes, if there are any."""
    word_class: PartOfSpeech = "verb"
    mirrored: bool = False
    """Infixes, copies and changes of sound count from the end of the stem."""
    hyphenated: bool = False
    """A full copy is spelt with a hyphen, as in Indonesian anak-anak."""
    outer_patterns: bool = True
    """A pattern may also add sounds before and after its root, as in Arabic maktūb."""

    def __post_init__(self) -> None:
        object.__setattr__(self, "phenomena", frozenset(map(Phenomenon, self.phenomena)))
        if Phenomenon.PATTERNS in self.phenomena:
            for other in (*PROCESSES, Phenomenon.HARMONY):
                if other in self.phenomena and other not in (Phenomenon.PATTERNS, Phenomenon.CIRCUMFIX):
                    raise MorphError(
                        "Roots and patterns already decide the stem's shape and vowels, so they cannot go with "
                        f"{TITLES[other]}. Leave out one of the two."
                    )
        if self.prefixes + self.suffixes < slots_needed(self.phenomena):
            raise MorphError(f"These phenomena need affixes. Ask for at least {slots_needed(self.phenomena)} slots.")

    @property
    def processes(self) -> list[Phenomenon]:
        return [one for one in PROCESSES if one in self.phenomena]


def slots_needed(phenomena: Collection[Phenomenon]) -> int:
    if Phenomenon.HOMOPHONY in phenomena:
        return 2
    return int(any(one not in PROCESSES for one in phenomena))
