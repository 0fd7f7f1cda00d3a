"""One character for each letter, so that plain string operations never cut a letter such as ng or ɛ́ apart."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from morph.core.cache import stage
from morph.core.side import Side
from morph.corpus.corpus import Corpus
from morph.corpus.spelling import Spelling
from morph.methods.consensus.evidence.gathering import gather
from morph.methods.consensus.evidence.lattice import letters_of
from morph.methods.consensus.evidence.strings import RIGHT

SIDES = (Side.PREFIX, Side.SUFFIX)
"""By LEFT and RIGHT."""
PRIVATE_USE, PRIVATE_CODES = 0xF0000, 0x1FFFE
"""Unicode's last two planes."""


@dataclass(frozen=True)
class Script:
    spelling: Spelling
    codes: Mapping[str, str]
    """Of the letters of several characters. The others stand for themselves."""
    letters: Mapping[int, str]
    vowels: frozenset[str]
    text: str
    """The words of the corpus end to end, a character for each position."""

    def code(self, text: str) -> str:
        if not self.codes:
            return text
        return "".join(self.codes.get(letter, letter) for letter in self.spelling.letters(text))

    def spell(self, coded: str, side: int = RIGHT) -> str:
        """As it is written, from its outward spelling for `side`."""
        coded = outward(coded, side)
        return coded.translate(self.letters) if self.letters else coded


def outward(text: str, side: int) -> str:
    """Its own inverse."""
    return text if side == RIGHT else text[::-1]


@stage
def script_of(corpus: Corpus) -> Script:
    strings, text = gather(corpus).strings, "".join(corpus.words)
    codes: dict[str, str] = {}
    if len(text) > len(strings.letters):
        letters = [letter for word in corpus.words for letter in letters_of(word, corpus.spelling)]
        long = dict.fromkeys(letter for letter in letters if len(letter) > 1)
        codes = {letter: chr(PRIVATE_USE + number % PRIVATE_CODES) for number, letter in enumerate(long)}
        text = "".join([codes.get(letter, letter) for letter in letters])
    numbers, places = np.unique(strings.letters, return_index=True)
    vowels = frozenset(text[at] for at in places[strings.is_vowel[numbers]].tolist())
    return Script(corpus.spelling, codes, {ord(code): letter for letter, code in codes.items()}, vowels, text)
