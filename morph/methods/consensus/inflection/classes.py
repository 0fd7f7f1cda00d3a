"""Inflection classes: each lexeme gets the stem and the class that explain its forms best."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from morph.methods.consensus.inflection.mixture import choose, first_best, learn
from morph.methods.consensus.inflection.vocabulary import Ints, Splits

if TYPE_CHECKING:
    from scipy.sparse import csr_array

MOST_ENDINGS = 1500
TEACHERS = 300, 5000
"""The fewest and the most lexemes that classes are learnt from. The others are only assigned."""
SAFE_RARITY = 0.5
BATCH = 10_000


class Member(NamedTuple):
    """A lexeme in its class."""

    stem: str
    words: dict[str, int]
    """By ending."""


def ending_counts(members: Iterable[Member]) -> Counter[str]:
    return Counter(ending for member in members for ending in member.words)


def classify(
    spellings: Sequence[str], word_of: Ints, splits: Splits, lexeme_of: Ints, short: bool
) -> list[list[Member]]:
    """The classes, the largest first. `splits` are of `spellings`, and `word_of` gives the word that each spells."""
    rows, readings, lexeme = _readings(splits, lexeme_of[word_of])
    if not len(lexeme):
        return []
    teaches = np.isin(lexeme, _teachers(rows, readings, lexeme))
    mixture = learn(readings[teaches], np.unique(lexeme[teaches], return_inverse=True)[1], short)
    if not len(mixture.sizes):
        return []
    classes: list[list[Member]] = [[] for _ in mixture.sizes]
    word = word_of.tolist()
    for first in range(0, lexeme[-1] + 1, BATCH):
        low, high = np.searchsorted(lexeme, (first, first + BATCH))
        chosen, class_of = choose(mixture.scores(readings[low:high]), lexeme[low:high] - first)
        starts, lengths = readings.indptr[chosen + low], np.diff(readings.indptr)[chosen + low]
        at = np.repeat(starts - lengths.cumsum() + lengths, lengths) + np.arange(lengths.sum())
        owner = np.repeat(np.arange(len(chosen)), lengths)
        explained = mixture.counts[class_of[owner], readings.indices[at]] > 0
        ids, ends = rows.word[at[explained]].tolist(), np.bincount(owner[explained]).cumsum().tolist()
        cuts = rows.cut[starts].tolist()
        for (start, end), cut, class_ in zip(pairwise([0, *ends]), cuts, class_of.tolist(), strict=True):
            forms = {spellings[id_][cut:]: word[id_] for id_ in ids[start:end]}
            classes[class_].append(Member(spellings[ids[start]][:cut], forms))
    return sorted(filter(None, classes), key=len, reverse=True)


def _readings(splits: Splits, lexeme_of: Ints) -> tuple[Splits, csr_array, Ints]:
    """Each stem that two forms of a lexeme share before recurring endings: by lexeme, the longest first.

    Returns the splits, a matrix of readings × endings with an entry for each, and each reading's lexeme.
    """
    from scipy.sparse import csr_array

    at = np.flatnonzero(np.bincount(lexeme_of)[lexeme_of[splits.word]] > 1)
    keys = (lexeme_of[splits.word[at]].astype(np.int64) << 32) - splits.stem[at]  # Longer stems have higher numbers.
    order = np.argsort(keys, kind="stable")
    at, keys = at[order], keys[order]
    reading, ending = np.cumsum(np.diff(keys, prepend=keys[:1]) > 0), splits.ending[at]
    uses = np.bincount(ending, np.bincount(reading)[reading] > 1)
    common = np.flatnonzero(uses > 1)
    common = common[np.argsort(-uses[common], kind="stable")[:MOST_ENDINGS]]
    column = np.full(len(uses), -1)
    column[common] = np.arange(len(common))
    usable = column[ending] >= 0
    usable &= np.bincount(reading, usable)[reading] > 1
    rows = splits.take(at[usable])
    starts = np.flatnonzero(np.diff(reading[usable], prepend=-1))
    matrix = np.ones(len(rows.word), np.float32), column[rows.ending], np.append(starts, len(rows.word))
    lexeme = np.unique(lexeme_of[rows.word[starts]], return_inverse=True)[1]
    return rows, csr_array(matrix, shape=(len(starts), len(common))), lexeme


def _teachers(rows: Splits, readings: csr_array, lexeme: Ints) -> Ints:
    """The most frequent lexemes with a rare stem: short stems gather look-alikes, which make classes of noise."""
    rarity = rows.rarity[readings.indptr[first_best(np.diff(readings.indptr), lexeme)]]
    enough = np.clip(np.count_nonzero(rarity >= SAFE_RARITY), *TEACHERS)
    return np.argsort(-np.minimum(rarity, SAFE_RARITY), kind="stable")[:enough]
