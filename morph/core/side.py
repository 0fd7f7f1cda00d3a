"""The side of the stem that affixes stand on. Methods written against it mirror for free."""

from collections.abc import Sequence
from enum import StrEnum

from morph.corpus.spelling import Spelling


class Side(StrEnum):
    SUFFIX = "suffix"
    PREFIX = "prefix"

    def attach(self, stem: str, affix: str) -> str:
        return stem + affix if self is Side.SUFFIX else affix + stem

    def splits(self, word: str, spelling: Spelling) -> list[tuple[str, str]]:
        """Every (stem, affix) that spells `word`, from the one-letter stem to the empty affix.

        >>> Side.SUFFIX.splits("ban", Spelling())
        [('b', 'an'), ('ba', 'n'), ('ban', '')]
        """
        cuts = spelling.cut_points(word)
        if self is Side.SUFFIX:
            pairs = [(word[:cut], word[cut:]) for cut in cuts]
        else:
            pairs = [(word[cut:], word[:cut]) for cut in reversed(cuts)]
        pairs.append((word, ""))
        return pairs

    def cut(self, stem: str, affix: str) -> int:
        """The offset of the boundary in the word that `stem` and `affix` spell."""
        return len(stem if self is Side.SUFFIX else affix)

    def outward(self, morph: str, spelling: Spelling) -> Sequence[str]:
        """The letters of `morph` in the direction from stem to affix.

        At the boundary stand an affix's letter [0] and a stem's letter [-1].
        """
        letters = spelling.letters(morph)
        return letters if self is Side.SUFFIX else letters[::-1]
