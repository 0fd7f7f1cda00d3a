"""Paradigms, which the paper does not have: stems grouped by the affixes that were cut off them."""

from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from morph import progress
from morph.core.cache import stage
from morph.core.paradigm import Paradigm, paradigms_of_cuts
from morph.core.side import Side
from morph.corpus.corpus import Corpus
from morph.methods.bordag.segmenting import segmenter
from morph.methods.bordag.settings import BordagSettings


@stage
def affix_sets(corpus: Corpus, settings: BordagSettings) -> Sequence[Paradigm]:
    """Every set of two affixes or more, on either side. A run of affixes counts as one."""
    found = segmenter(corpus, settings)
    stages, done = found.cuts[np.flatnonzero(found.cuts)].tolist(), 0
    suffixes_of: defaultdict[str, list[str]] = defaultdict(list)
    prefixes_of: defaultdict[str, list[str]] = defaultdict(list)
    for number, morphs in enumerate(found.morphs):
        if number % 50_000 == 0:
            progress.report("Grouping the stems", number / len(corpus))
        if len(morphs) > 1:
            stems = found.stems_in(morphs, stages[done : done + len(morphs) - 1])
            done += len(morphs) - 1
            if (first := stems[0]) > 0:
                prefixes_of["".join(morphs[first:])].append("".join(morphs[:first]))
            if (end := stems[-1] + 1) < len(morphs):
                suffixes_of["".join(morphs[:end])].append("".join(morphs[end:]))
    return [
        paradigm
        for side, affixes_of in ((Side.SUFFIX, suffixes_of), (Side.PREFIX, prefixes_of))
        for paradigm in paradigms_of_cuts(affixes_of, side, corpus.counts)
        if len(paradigm.affixes) > 1
    ]
