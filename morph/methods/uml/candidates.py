"""Module 1, the suffix identifier: the p-similar technique."""

import numpy as np

from morph import progress
from morph.core.cache import stage
from morph.core.side import Side
from morph.core.splits import SplitTable, split_table
from morph.corpus.corpus import Corpus
from morph.methods.uml.pairs import StemSuffixPairs
from morph.methods.uml.settings import UmlSettings


@stage
def common_stems(corpus: Corpus, side: Side) -> SplitTable:
    """A stem is all that two words have in common, so its suffixes do not all begin alike."""
    table = split_table(corpus.words, side, corpus.spelling)
    some_letter = np.zeros(table.stem.max() + 1, np.int32)
    some_letter[table.stem] = table.affix_letter
    branches = np.zeros(len(some_letter), bool)
    branches[table.stem[table.affix_letter != some_letter[table.stem]]] = True
    return table.where(branches[table.stem])


@stage
def candidates(corpus: Corpus, settings: UmlSettings) -> StemSuffixPairs:
    """Section 4's three conditions. Dropping a suffix can invalidate a stem, so repeat until all hold."""
    table = common_stems(corpus, Side(settings.side))
    valid = table.stem_length >= settings.min_stem_length
    while True:
        progress.report("Finding words that begin alike")
        table = table.where(valid)
        valid = np.bincount(table.affix)[table.affix] >= settings.min_stems
        valid &= np.bincount(table.stem)[table.stem] >= settings.min_suffixes
        if valid.all():
            return StemSuffixPairs.of(table)
