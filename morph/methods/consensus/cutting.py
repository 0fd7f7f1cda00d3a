"""From confidences to labelled morphs. This is all that a move of the granularity redoes."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from morph.core.segmentation import Kind, Segmentation
from morph.methods.consensus.evidence import Evidence
from morph.methods.consensus.lattice import Array
from morph.methods.consensus.tally import PREFIX, STEM, SUFFIX

SOURCE = "the grammars' votes"
_KINDS: tuple[Kind, ...] = ("prefix", "stem", "suffix")


def threshold_of(granularity: float) -> float:
    """The confidence that a cut needs.

    The middle is 0.4, not 0.5: with true chances, F1 is highest at a threshold of half that F1.
    """
    return round(float(np.interp(granularity, [0, 0.5, 1], [0.95, 0.4, 0.03])), 4)


def cut_words(words: Sequence[str], evidence: Evidence, confidence: Array, threshold: float) -> list[Segmentation]:
    if not words:
        return []
    begins = confidence >= threshold
    begins[evidence.starts[:-1]] = True
    begin = np.flatnonzero(begins)
    firsts = np.searchsorted(begin, evidence.starts)
    text, offsets = "".join(words), np.append(0, np.cumsum(np.add.reduceat(evidence.widths, begin)))
    morphs = tuple([text[start:end] for start, end in pairwise(offsets.tolist())])
    kinds = tuple(map(_KINDS.__getitem__, label_morphs(np.add.reduceat(evidence.roles, begin), firsts).tolist()))
    sure = tuple(confidence[begin].astype(float).round(4).tolist())
    return [Segmentation(morphs[a:b], kinds[a:b], SOURCE, sure[a + 1 : b]) for a, b in pairwise(firsts.tolist())]


def label_morphs(roles: Array, firsts: Array) -> Array:
    """Each morph's role, from its letters' votes. `firsts` has each word's first morph, and the end.

    The morph with most votes as a stem is one; so is any other that is mostly stem. What stands before
    the stems is a prefix, what follows is a suffix, and between them the votes decide.
    """
    sizes, place = np.diff(firsts), np.arange(len(roles))

    def in_word(extreme: np.ufunc, values: Array) -> Array:
        return np.repeat(extreme.reduceat(values, firsts[:-1]), sizes)

    as_stem = roles[:, STEM]
    is_stem = (as_stem == in_word(np.maximum, as_stem)) | (as_stem > roles[:, PREFIX] + roles[:, SUFFIX])
    before = place < in_word(np.minimum, np.where(is_stem, place, len(place)))
    after = place > in_word(np.maximum, np.where(is_stem, place, -1))
    return np.select(
        [is_stem, before, after, roles[:, PREFIX] > roles[:, SUFFIX]], [STEM, PREFIX, SUFFIX, PREFIX], SUFFIX
    )
