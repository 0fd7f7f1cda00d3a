"""Every way to cut every word in two, as a table of numbers."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from morph import progress
from morph.core.side import Side
from morph.corpus.spelling import Spelling

Signature = tuple[str, ...]
"""A sorted set of affixes. The empty affix is the empty string."""
Ids = NDArray[np.int32]
Mask = NDArray[np.bool_]
_CODE_POINTS = 0x110000


def signatures_to_stems(stems_to_signatures: Mapping[str, Signature]) -> dict[Signature, list[str]]:
    """Group the stems that take exactly the same affixes."""
    stems_of: defaultdict[Signature, list[str]] = defaultdict(list)
    for stem, signature in stems_to_signatures.items():
        stems_of[signature].append(stem)
    return dict(stems_of)


@dataclass(frozen=True, eq=False, repr=False)
class SplitTable:
    """One row a split. Equal stems, affixes or letters have equal numbers, and 0 is the empty string.

    Most splits are of no use to a method, and counting on numbers finds that out without spelling them.
    """

    words: Sequence[str]
    side: Side
    letters: Sequence[str]
    word: Ids
    stem: Ids
    affix: Ids
    stem_size: Ids
    """In code points."""
    stem_length: Ids
    """In letters."""
    stem_letter: Ids
    affix_letter: Ids
    """The two letters that meet at the cut."""

    def where(self, keep: Mask) -> "SplitTable":
        columns = {name: column for name, column in vars(self).items() if isinstance(column, np.ndarray)}
        kept: dict[str, Any] = {name: column[keep] for name, column in columns.items()}
        return replace(self, **kept)

    def stems(self, rows: NDArray[np.intp]) -> list[str]:
        words, cuts = self.words, zip(self.word[rows].tolist(), self.stem_size[rows].tolist(), strict=True)
        return [words[at][:size] if self.side is Side.SUFFIX else words[at][-size:] for at, size in cuts]

    def affixes(self, rows: NDArray[np.intp]) -> list[str]:
        words, cuts = self.words, zip(self.word[rows].tolist(), self.stem_size[rows].tolist(), strict=True)
        return [words[at][size:] if self.side is Side.SUFFIX else words[at][:-size] for at, size in cuts]


def split_table(words: Sequence[str], side: Side, spelling: Spelling) -> SplitTable:
    """The rows are those of `Side.splits`, word after word.

    >>> table = split_table(["at", "it"], Side.SUFFIX, Spelling())
    >>> table.stems(np.arange(4)), table.affix.tolist()
    (['a', 'at', 'i', 'it'], [1, 0, 1, 0])
    """
    text = "".join(words if side is Side.SUFFIX else [word[::-1] for word in words])
    codes = np.frombuffer(text.encode("utf-32-le", "surrogatepass"), np.int32)
    sizes = np.fromiter(map(len, words), np.intp, len(words))
    starts = sizes.cumsum() - sizes
    ends = starts + sizes - 1
    stem = _number_substrings(codes, starts, sizes, 1)
    affix = np.roll(_number_substrings(codes, ends, sizes, -1), -1)
    letters, letter = _number_letters(codes, words, starts.tolist(), side, spelling)
    affix[ends] = 0
    at = np.flatnonzero(letter)
    word = np.repeat(np.arange(len(words), dtype=np.int32), sizes)[at]
    return SplitTable(
        words,
        side,
        letters,
        word,
        stem[at],
        affix[at],
        stem_size=(at + 1 - starts[word]).astype(np.int32),
        stem_length=(np.arange(len(at)) + 1 - np.searchsorted(at, starts)[word]).astype(np.int32),
        stem_letter=letter[at],
        affix_letter=np.roll(letter[at], -1) * (affix[at] > 0),
    )


def _number_substrings(codes: Ids, at: NDArray[np.intp], sizes: NDArray[np.intp], step: int) -> Ids:
    """For each position, a number for the text from its word's edge up to it. All words advance together."""
    numbers, so_far, used = np.zeros(len(codes), np.int32), np.zeros(len(at), np.int64), 1
    while len(at):
        progress.report("Splitting every word at every letter")
        distinct, found = np.unique(so_far * _CODE_POINTS + codes[at], return_inverse=True)
        numbers[at] = so_far = found + used
        used += len(distinct)
        more = sizes > 1
        at, so_far, sizes = at[more] + step, so_far[more], sizes[more] - 1
    return numbers


def _number_letters(
    codes: Ids, words: Sequence[str], starts: list[int], side: Side, spelling: Spelling
) -> tuple[list[str], Ids]:
    """The alphabet, and for each position the letter that ends there, or 0 inside a letter."""
    present = np.bincount(codes) > 0
    numbers = {letter: number for number, letter in enumerate(["", *map(chr, np.flatnonzero(present).tolist())])}
    ending = present.cumsum(dtype=np.int32)[codes]
    for word, start in zip(words, starts, strict=True):
        if len(letters := side.outward(word, spelling)) < len(word):
            run: list[int] = []
            for letter in letters:
                run += [0] * (len(letter) - 1) + [numbers.setdefault(letter, len(numbers))]
            ending[start : start + len(word)] = run
    return list(numbers), ending
