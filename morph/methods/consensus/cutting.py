"""From confidences to labelled morphs. This is all that a move of the granularity redoes."""

from collections import Counter
from collections.abc import Collection, Iterable, Mapping, Sequence
from itertools import chain, pairwise, repeat, starmap
from typing import NamedTuple

import numpy as np

from morph.core.segmentation import Kind, Segmentation
from morph.methods.consensus.evidence import Evidence
from morph.methods.consensus.lattice import LONGEST, Array
from morph.methods.consensus.tally import PREFIX, STEM, SUFFIX

SOURCE = "the grammars' votes"
SELDOM = 0.15
"""As a share of the words that have a morph."""
SHORTEST_FREE = 4
"""Shorter affixes are often words too, by chance."""
_KINDS: tuple[Kind, ...] = ("prefix", "stem", "suffix")


def threshold_of(granularity: float) -> float:
    """The confidence that a cut needs.

    The middle is 0.4, not 0.5: with true chances, F1 is highest at a threshold of half that F1.
    """
    return round(float(np.interp(granularity, [0, 0.5, 1], [0.95, 0.4, 0.03])), 4)


class _Morphs(NamedTuple):
    """The morphs of many words, end to end."""

    texts: tuple[str, ...]
    firsts: Array
    """Each word's first morph, and the end."""
    roles: Array
    """The votes of each morph's letters, summed."""
    confidence: Array
    """In the cut before each morph."""

    def in_word(self, extreme: np.ufunc, values: Array) -> Array:
        return np.repeat(extreme.reduceat(values, self.firsts[:-1]), np.diff(self.firsts))


def cut_words(
    words: Sequence[str], evidence: Evidence, confidence: Array, threshold: float, bound: Collection[str] = ()
) -> list[Segmentation]:
    """Cut wherever the confidence meets the threshold."""
    morphs = _cut(words, evidence, confidence, threshold)
    texts, kinds = morphs.texts, tuple(map(_KINDS.__getitem__, _label(morphs, bound).tolist()))
    sure = tuple(morphs.confidence.astype(float).round(4).tolist())
    # Plain maps, as this runs for every word at each move of the slider.
    firsts, ends = morphs.firsts[:-1], morphs.firsts[1:].tolist()
    own, inner = list(map(slice, firsts.tolist(), ends)), map(slice, (firsts + 1).tolist(), ends)
    fields = zip(map(texts.__getitem__, own), map(kinds.__getitem__, own), repeat(SOURCE), map(sure.__getitem__, inner))
    return list(starmap(Segmentation, fields))


def bound_morphs(analyses: Iterable[Segmentation], counts: Mapping[str, int]) -> frozenset[str]:
    """The morphs that behave as affixes: seldom the rarest in their word, and not in common use as words.

    The grammars take a long affix for the second stem of a compound as readily as for an affix.
    """
    words = [analysis.morphs for analysis in analyses]
    uses = Counter(chain.from_iterable(words))
    rarest = Counter(min(morphs, key=uses.__getitem__) for morphs in words)
    seldom = {morph for morph, times in uses.items() if rarest[morph] + 1 < SELDOM * (times + 2)}
    outdone: Counter[str] = Counter()
    for morphs in words:
        count = counts["".join(morphs)]
        outdone.update([morph for morph in morphs if morph in seldom and counts.get(morph, 0) < count])
    return frozenset(morph for morph in seldom if len(morph) < SHORTEST_FREE or outdone[morph] > SELDOM * uses[morph])


def _cut(words: Sequence[str], evidence: Evidence, confidence: Array, threshold: float) -> _Morphs:
    begins = confidence >= threshold
    begins[evidence.starts[:-1]] = True
    begin = np.flatnonzero(begins)
    text, offsets = "".join(words), np.append(0, np.cumsum(np.add.reduceat(evidence.widths, begin)))
    texts = tuple([text[start:end] for start, end in pairwise(offsets.tolist())])
    roles = np.add.reduceat(evidence.roles, begin)
    return _Morphs(texts, np.searchsorted(begin, evidence.starts), roles, confidence[begin])


def _label(morphs: _Morphs, bound: Collection[str]) -> Array:
    """A stem is a morph that is not bound and has most of its votes as one, or else the morph nearest to that.

    What stands before the stems is a prefix, what follows is a suffix, and between them the votes decide.
    """
    place, lead = np.arange(len(morphs.texts)), 2 * morphs.roles[:, STEM] - morphs.roles.sum(axis=1)
    is_bound = np.fromiter(map(bound.__contains__, morphs.texts), np.bool_, len(place))
    claim = np.select([is_bound, lead > 0], [lead - 2 * LONGEST, np.inf], lead)
    is_stem = claim == morphs.in_word(np.maximum, claim)
    before = place < morphs.in_word(np.minimum, np.where(is_stem, place, len(place)))
    after = place > morphs.in_word(np.maximum, np.where(is_stem, place, -1))
    leans_forward = morphs.roles[:, PREFIX] > morphs.roles[:, SUFFIX]
    return np.select([is_stem, before, after, leans_forward], [STEM, PREFIX, SUFFIX, PREFIX], SUFFIX)
