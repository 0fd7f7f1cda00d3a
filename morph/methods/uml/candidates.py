"""Module 1, the suffix identifier: the p-similar technique."""

import numpy as np

from morph import progress
from morph.core.cache import stage
from morph.core.side import Side
from morph.core.splits import split_index
from morph.corpus.corpus import Corpus
from morph.methods.uml.pairs import NULL, Pairs
from morph.methods.uml.settings import UmlSettings


@stage
def common_stems(corpus: Corpus, side: Side) -> Pairs:
    """A stem is all that two words have in common, so its suffixes do not all begin alike."""
    spelling = corpus.spelling
    suffix_ids, letter_ids, first_letter = {"": NULL}, {"": 0}, [0]
    stems, sizes, suffixes, words = [], [], [], []
    index = split_index(corpus, side)
    for done, (stem, signature) in enumerate(index.items()):
        if done % 100_000 == 0:
            progress.report("Finding words that begin alike", done / len(index))
        if len(signature) < 2:
            continue
        for suffix in signature:
            if suffix not in suffix_ids:
                suffix_ids[suffix] = len(suffix_ids)
                first_letter.append(letter_ids.setdefault(side.outward(suffix, spelling)[0], len(letter_ids)))
        ids = list(map(suffix_ids.__getitem__, signature))
        if len(set(map(first_letter.__getitem__, ids))) > 1:
            stems.append(stem)
            sizes.append(len(ids))
            suffixes += ids
            words += [corpus.ids[side.attach(stem, suffix)] for suffix in signature]
    return Pairs(
        side,
        stems,
        list(suffix_ids),
        stem_length=np.array(list(map(spelling.length, stems)), dtype=np.int32),
        first_letter=np.array(first_letter, dtype=np.int32),
        stem=np.repeat(np.arange(len(stems), dtype=np.int32), sizes),
        suffix=np.array(suffixes, dtype=np.int32),
        word=np.array(words, dtype=np.int32),
    )


@stage
def candidates(corpus: Corpus, settings: UmlSettings) -> Pairs:
    """Section 4's three conditions. Dropping a suffix can invalidate a stem, so repeat until all hold."""
    pairs = common_stems(corpus, Side(settings.side))
    pairs = pairs.where(pairs.stem_length[pairs.stem] >= settings.min_stem_length)
    while True:
        valid_suffix = pairs.stems_per_suffix[pairs.suffix] >= settings.min_stems
        valid_stem = pairs.suffixes_per_stem[pairs.stem] >= settings.min_suffixes
        if (valid := valid_suffix & valid_stem).all():
            return pairs
        pairs = pairs.where(valid)
