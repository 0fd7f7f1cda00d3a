"""A corpus's spelling conventions: how words are normalised, and what counts as one letter."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate

import regex

from morph.lazy import lazy

# What clings to the letter before it: combining marks, joiners, and IPA's spacing diacritics
# (kʰ, kʷ, aː). An Indic vowel sign is a mark too, but a vowel, and often a whole suffix.
_CLINGING = r"[[\p{M}\u200c\u200d\u02b0-\u02b8\u02d0\u02d1\u02e0-\u02e4]--\p{InSC=Vowel_Dependent}]"
_HAS_CLINGING = regex.compile(_CLINGING, regex.V1).search
_IS_PAST_LATIN = re.compile(r"[^\0-\u02af]").search
"""Far quicker, and nothing before it clings."""


@dataclass(frozen=True)
class Spelling:
    """How typed words are matched against a corpus, and where they may be cut.

    >>> Spelling(letter_groups=("ng",)).letters("bɛ́ng")
    ['b', 'ɛ́', 'ng']
    """

    keep_case: bool = False
    dotless_i: bool = False
    """Fold case as Turkish does: I to ı and İ to i."""
    letter_groups: tuple[str, ...] = ()

    def normalise(self, text: str) -> str:
        """`text` as the corpus would hold it: composed (NFC) and, unless case is kept, in lower case."""
        text = unicodedata.normalize("NFC", text)
        if self.keep_case:
            return text
        if self.dotless_i:
            text = text.replace("I", "ı")
        # The capitals of ƛ and ɤ are newer than Python's tables.
        text = text.replace("\ua7dc", "ƛ").replace("\ua7cb", "ɤ")
        # lower() alone would turn İ into i and a combining dot.
        return unicodedata.normalize("NFC", text.replace("İ", "i").lower())

    def letters(self, word: str) -> Sequence[str]:
        """The units of `word` that no method may cut apart."""
        return word if self._is_plain(word) else self._letter.findall(word)

    def cut_points(self, word: str) -> Sequence[int]:
        """The positions between the letters of `word`, as string offsets."""
        if self._is_plain(word):
            return range(1, len(word))
        return list(accumulate(map(len, self._letter.findall(word)[:-1])))

    def length(self, word: str) -> int:
        """The number of letters in `word`."""
        return len(self.letters(word))

    def _is_plain(self, word: str) -> bool:
        return not self.letter_groups and (word.isascii() or not _IS_PAST_LATIN(word) or not _HAS_CLINGING(word))

    @lazy
    def _letter(self) -> regex.Pattern[str]:
        groups = sorted((self.normalise(group) for group in self.letter_groups), key=len, reverse=True)
        choices = "|".join([*(f"(?i:{regex.escape(group)})" for group in groups if group), "."])
        return regex.compile(f"(?:{choices}){_CLINGING}*", regex.V1 | regex.DOTALL)
