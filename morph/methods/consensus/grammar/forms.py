"""The words that share a stem with mates, each as that stem and what stands on its two sides."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from morph.methods.consensus.evidence.lattice import Array
from morph.methods.consensus.evidence.script import Script
from morph.methods.consensus.evidence.strings import LEFT, RIGHT
from morph.methods.consensus.lexicon.deciding import Lexicon


class Forms(NamedTuple):
    """Lexeme by lexeme, the most frequent first. Pairs, and the first axis of arrays, are for LEFT and RIGHT."""

    word: Array
    lexeme: Array
    """Numbered from 0."""
    edge: Array
    """The gap at which the stem ends."""
    odds: Array
    """The log odds of a cut there; infinite at the edge of the word."""
    stems: tuple[Sequence[str], Sequence[str]]
    """As it stands in this form, spelled outward."""
    endings: tuple[Sequence[str], Sequence[str]]
    """All that stands beyond the stem on that side, spelled outward."""

    @classmethod
    def of(cls, lexicon: Lexicon, script: Script) -> Forms:
        word = np.flatnonzero(lexicon.is_regular)
        word = word[np.argsort(lexicon.head[word], kind="stable")]
        starts, edge, text = lexicon.starts, lexicon.span[:, word], script.text
        odds = np.append(lexicon.odds, 0)
        odds[starts] = np.inf
        begin, first, last, end = (row.tolist() for row in (starts[word], edge[LEFT], edge[RIGHT], starts[word + 1]))
        stems = [text[a:b] for a, b in zip(first, last, strict=True)]
        prefixes = [text[a:b][::-1] for a, b in zip(begin, first, strict=True)]
        suffixes = [text[a:b] for a, b in zip(last, end, strict=True)]
        lexeme = np.unique(lexicon.head[word], return_inverse=True)[1]
        backwards = [stem[::-1] for stem in stems]
        return cls(word, lexeme, edge, odds[edge], (backwards, stems), (prefixes, suffixes))

    @property
    def lexemes(self) -> int:
        return int(self.lexeme[-1]) + 1 if len(self.lexeme) else 0
