"""Contrasts, and the links that they make between words.

Two words that part ways after a common stem show a contrast of two endings: walked and walking show
ed/ing. The more stems show a contrast, the more likely two such words are forms of one lexeme.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from morph import progress
from morph.core.cache import stage
from morph.core.side import Side
from morph.corpus.corpus import Corpus
from morph.methods.consensus.inflection.vocabulary import Floats, Ints, Splits, split_words, vocabulary

HALF_SUPPORT = 0.5
SHARE_POWER = 0.3
FAINTEST = 0.005


class Links(NamedTuple):
    """Pairs of words, with the length of the ending that each has in the pair."""

    one: Ints
    other: Ints
    one_ending: Ints
    other_ending: Ints
    strength: Floats


@dataclass(frozen=True)
class Contrasts:
    """The contrasts on one side of the word."""

    first: Ints
    second: Ints
    support: Floats
    strength: Floats
    links: Links


def starts_of(ordered: Ints, values: int) -> Ints:
    """Where each of so many `values` begins in a sorted array, and where the last one ends."""
    return np.searchsorted(ordered, np.arange(values + 1)).astype(np.int32)


@stage
def contrasts(corpus: Corpus, side: Side) -> Contrasts:
    from morph.methods.consensus.inflection import kernels

    progress.report(f"Comparing the words' {side}es")
    words = vocabulary(corpus, side).words
    splits = split_words(words)
    endings = int(splits.ending.max(initial=0)) + 1
    rows, partners = _forks(splits)
    by_ending = np.argsort(rows.ending, kind="stable").astype(np.int32)
    ending_starts = starts_of(rows.ending[by_ending], endings)
    first, second, support = kernels.count_contrasts(
        rows.ending, rows.next_letter, rows.rarity, partners, by_ending, ending_starts
    )
    stems = np.diff(ending_starts)
    half = HALF_SUPPORT * np.sqrt(support.max(initial=0))
    chances = np.minimum(stems[first], stems[second]) + 3

    def strength(support: Floats, chances: Ints) -> Floats:
        return support / (support + half) * (support / chances) ** SHARE_POWER

    kept = strength(support, chances) >= FAINTEST
    first, second, support, chances = first[kept], second[kept], support[kept], chances[kept]
    one, other, which = kernels.list_links(
        rows.ending, partners, by_ending, ending_starts, second, starts_of(first, endings)
    )
    left_over = np.fromiter(map(len, words), np.int32, len(words))[rows.word] - rows.cut
    # A pair is no evidence for itself.
    strengths = strength(np.maximum(support[which] - rows.rarity[one], 0), chances[which])
    links = Links(rows.word[one], rows.word[other], left_over[one], left_over[other], strengths)
    return Contrasts(first, second, support, strength(support, chances), links)


def _forks(splits: Splits) -> tuple[Splits, Ints]:
    """The splits at which words part ways, and for each the rows of its stem with an earlier next letter."""
    rows = splits.take(np.bincount(splits.ending)[splits.ending] > 1)
    rows = rows.take(np.lexsort((rows.next_letter, rows.stem)))
    branch = rows.stem.astype(np.int64) << 32 | rows.next_letter
    forks = np.bincount(np.unique(branch) >> 32)[rows.stem] > 1
    rows, branch = rows.take(forks), branch[forks]
    partners = np.column_stack([np.searchsorted(rows.stem, rows.stem), np.searchsorted(branch, branch)])
    return rows, partners.astype(np.int32)
