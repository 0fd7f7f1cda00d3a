"""Contrasts, and the links that they make between words.

Two words that part ways after a common stem show a contrast of two endings: walked and walking show
ed/ing. The strength of their link is the share of the other words with the rarer ending that have a
partner with the commoner one:

    support / (words with the rarer ending + CAUTION * sqrt(the greatest support))

where support sums the rarity of the other stems that show the contrast.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from morph.methods.consensus.inflection.vocabulary import Floats, Ints, Splits, starts_of

CAUTION = 0.7
FAINTEST = 0.004
MOST_LINKS = 12_000_000
"""Weaker links, and the weakest beyond this number, are not worth their memory."""
CROWDED = 1000
"""Of the words that begin alike, only so many of the most frequent are compared at that point."""


@dataclass(frozen=True)
class Links:
    """Pairs of `words`, each with the length of its common stem."""

    words: Sequence[str]
    one: Ints
    other: Ints
    cut: Ints
    strength: Floats
    commonest: float
    """The greatest support."""
    regularity: float
    """How much inflection this side has: the links' summed support, those with long stems counting most."""
    richness: float
    """The summed strength of an average word's links over rare stems."""


def link_words(words: Sequence[str], splits: Splits, echo: float = 0) -> Links:
    """`echo` is the support that one chance pair gets from the forms which the words' other end gives it."""
    from morph.methods.consensus.inflection import kernels

    frequency = np.bincount(splits.ending)
    rows, partners = _forks(splits.take(frequency[splits.ending] > 1))
    by_ending = np.argsort(rows.ending, kind="stable").astype(np.int32)
    ending_starts = starts_of(rows.ending[by_ending], len(frequency))
    first, second, stems, support = kernels.count_contrasts(
        rows.ending, rows.rarity, partners, by_ending, ending_starts
    )
    commonest = float(support.max(initial=0))
    support -= echo
    chances = np.minimum(frequency[first], frequency[second]) + CAUTION * np.sqrt(commonest)
    kept = np.flatnonzero(support >= FAINTEST * chances)
    kept = kept[np.argsort(-support[kept] / chances[kept], kind="stable")]
    kept = np.sort(kept[np.cumsum(stems[kept]) <= MOST_LINKS])
    first, second, support, chances = first[kept], second[kept], support[kept], chances[kept]
    one, other, contrast = kernels.list_links(
        rows.ending, partners, by_ending, ending_starts, second, starts_of(first, len(frequency))
    )
    rarity = rows.rarity[one]
    strength = (support[contrast] - rarity) / chances[contrast]  # A pair is no evidence for itself.
    richness = 2 * float((strength * rarity).sum()) / len(words)
    # In a full table of stems and affixes, only length tells which are which.
    share = rows.cut / np.fromiter(map(len, words), np.int32, len(words))[rows.word]
    regularity = float((support[contrast] * rarity * (share[one] * share[other]) ** 2).sum())
    kept = strength >= FAINTEST
    one, other = one[kept], other[kept]
    return Links(
        words,
        rows.word[one],
        rows.word[other],
        rows.cut[one],
        strength[kept].astype(np.float32),
        commonest,
        regularity,
        richness,
    )


def _forks(splits: Splits) -> tuple[Splits, Ints]:
    """The splits at which words part ways, and for each the rows of its stem with an earlier next letter."""
    rows = splits.take(np.arange(len(splits.stem)) - np.searchsorted(splits.stem, splits.stem) < CROWDED)
    branch = rows.stem.astype(np.int64) << 32 | rows.next_letter
    order = np.argsort(branch, kind="stable")
    branch, stem = branch[order], rows.stem[order]
    forks = np.bincount(stem, np.diff(branch, prepend=-1) > 0)[stem] > 1
    branch, stem = branch[forks], stem[forks]
    partners = np.column_stack([np.searchsorted(stem, stem), np.searchsorted(branch, branch)])
    return rows.take(order[forks]), partners.astype(np.int32)
