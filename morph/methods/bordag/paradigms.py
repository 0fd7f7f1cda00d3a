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
    morphs, text = found.morphs, "".join(corpus.words)
    progress.report("Grouping the stems")
    stems = np.flatnonzero(found.stems)
    first_stem = np.searchsorted(stems, morphs.starts)
    begin, end = morphs.bounds[morphs.starts[:-1]], morphs.bounds[morphs.starts[1:]]
    left, right = morphs.bounds[stems[first_stem[:-1]]], morphs.bounds[stems[first_stem[1:] - 1] + 1]
    # For each word, where its stem and its affixes start and stop in `text`.
    spans = {Side.SUFFIX: (begin, right, right, end), Side.PREFIX: (left, end, begin, left)}
    paradigms = []
    for side, offsets in spans.items():
        affixes_of: defaultdict[str, list[str]] = defaultdict(list)
        affixed = np.array(offsets)[:, offsets[2] < offsets[3]]
        for stem_start, stem_stop, start, stop in zip(*affixed.tolist(), strict=True):
            affixes_of[text[stem_start:stem_stop]].append(text[start:stop])
        several = {stem: affixes for stem, affixes in affixes_of.items() if len(affixes) > 1 or stem in corpus.counts}
        paradigms += paradigms_of_cuts(several, side, corpus.counts)
    return paradigms
