"""The paper's stem-suffix list, as arrays."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from morph.core.side import Side
from morph.core.splits import Signature

Ids = NDArray[np.int32]
Mask = NDArray[np.bool_]
NULL = 0


@dataclass(frozen=True)
class Pairs:
    """One row for each (stem, suffix) that spells a word. A stem's rows are adjacent, in suffix order."""

    side: Side
    stems: Sequence[str]
    suffixes: Sequence[str]
    """By id; NULL comes first."""
    stem_length: Ids
    """In letters, by stem id."""
    first_letter: Ids
    """By suffix id; NULL has a letter of its own."""
    stem: Ids
    suffix: Ids
    word: Ids

    def __len__(self) -> int:
        return len(self.stem)

    def where(self, keep: Mask) -> "Pairs":
        return replace(self, stem=self.stem[keep], suffix=self.suffix[keep], word=self.word[keep])

    @cached_property
    def stems_per_suffix(self) -> NDArray[np.intp]:
        return np.bincount(self.suffix, minlength=len(self.suffixes))

    @cached_property
    def stem_starts(self) -> NDArray[np.intp]:
        """Stem i has the rows from `stem_starts[i]` up to `stem_starts[i + 1]`."""
        return np.concatenate([[0], np.bincount(self.stem, minlength=len(self.stems)).cumsum()])

    @cached_property
    def suffixes_per_stem(self) -> NDArray[np.intp]:
        return np.diff(self.stem_starts)

    def rows_of(self, word: int) -> list[int]:
        """The cuts of a word, the shortest stem first."""
        return sorted(np.flatnonzero(self.word == word).tolist(), key=lambda row: self.stem_length[self.stem[row]])

    def split(self, row: int) -> tuple[str, str]:
        return self.stems[self.stem[row]], self.suffixes[self.suffix[row]]

    def suffixes_of(self, row: int) -> list[str]:
        """All the suffixes of that row's stem."""
        return [self.suffixes[suffix] for suffix in self.suffix[self.stem == self.stem[row]]]

    def signatures(self) -> dict[str, Signature]:
        """Each stem that has rows, with its suffixes."""
        suffixes = list(map(self.suffixes.__getitem__, self.suffix.tolist()))
        used = np.flatnonzero(self.suffixes_per_stem)
        spans = pairwise([*self.stem_starts[used].tolist(), len(self)])
        return {self.stems[i]: tuple(suffixes[a:b]) for i, (a, b) in zip(used.tolist(), spans, strict=True)}
