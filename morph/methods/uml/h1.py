"""Module 2, the stem-suffix pruner: heuristic H1 replaces stem·a + suffix by stem + a·suffix.

Applied to the letter, H1 cascades, since nearly every beginning of a word is a candidate stem.
Here it moves a cut only to a place that other words vouch for.
"""

from collections import Counter
from dataclasses import dataclass, replace

import numpy as np

from morph.core.cache import stage
from morph.corpus.corpus import Corpus
from morph.methods.uml.candidates import candidates
from morph.methods.uml.matrix import AssociationMatrix
from morph.methods.uml.pairs import NULL, Ids, Mask, Pairs
from morph.methods.uml.settings import UmlSettings


@dataclass(frozen=True)
class StemSuffixList:
    """What modules 1 to 4 leave."""

    candidates: Pairs
    matrix: AssociationMatrix
    """Over the pairs that are left."""


@stage
def candidate_matrix(corpus: Corpus, settings: UmlSettings) -> AssociationMatrix:
    return AssociationMatrix(candidates(corpus, settings))


@stage
def stem_suffix_list(corpus: Corpus, settings: UmlSettings) -> StemSuffixList:
    matrix = candidate_matrix(corpus, settings)
    pairs = matrix.pairs
    if not settings.h1:
        return StemSuffixList(pairs, matrix)
    partners = matrix.partners
    long_enough = pairs.stem_length[pairs.stem] >= settings.h1_min_stem_length
    trusted = long_enough & (partners.strength >= settings.h1_share * pairs.stems_per_suffix[pairs.suffix])
    chosen = best_supported_cuts(pairs, partners.strength * trusted)
    # The stem list keeps the stems that some word chose; module 3 then pairs each with all its suffixes.
    left = pairs.where(np.isin(pairs.stem, pairs.stem[chosen]) & (trusted | with_evidence(matrix, chosen)))
    left = _move_shared_letters(left, pairs.where(chosen), corpus, settings)
    return StemSuffixList(pairs, AssociationMatrix(left))


def best_supported_cuts(pairs: Pairs, support: Ids) -> Mask:
    """At most one cut a word: the one with most support, and of equals the one after the longer stem."""
    length = pairs.stem_length[pairs.stem]
    preference = support.astype(np.int64) * (length.max(initial=0) + 1) + length
    preference[(pairs.suffix == NULL) | (support == 0)] = 0
    best = np.ones(pairs.word.max(initial=0) + 1, dtype=np.int64)
    np.maximum.at(best, pairs.word, preference)
    return preference == best[pairs.word]


def with_evidence(matrix: AssociationMatrix, chosen: Mask) -> Mask:
    """The `chosen` rows and those that vouch for them: the stem's bare form, and the strongest partner."""
    pairs, partner = matrix.pairs, matrix.partners.strongest
    offset = pairs.stem.astype(np.int64) * len(pairs.suffixes)
    evidence = np.concatenate([offset[chosen] + NULL, (offset + partner)[chosen & (partner >= 0)]])
    return chosen | np.isin(offset + pairs.suffix, evidence)


def _move_shared_letters(pairs: Pairs, cuts: Pairs, corpus: Corpus, settings: UmlSettings) -> Pairs:
    """Turn aggressi + on, ve into aggress + ion, ive, though no third word vouches for aggress.

    A stem gives up its last letter if, for each of its suffixes, more of the trusted `cuts` fall
    before that letter than after it.
    """
    side, spelling = pairs.side, corpus.spelling
    last = {i: side.outward(pairs.stems[i], spelling)[-1] for i in np.union1d(pairs.stem, cuts.stem).tolist()}
    before = {pairs.suffixes[i]: i for i in np.flatnonzero(cuts.stems_per_suffix).tolist()}
    after = Counter(zip(map(last.__getitem__, cuts.stem.tolist()), cuts.suffix.tolist(), strict=True))
    stems, length, suffix = list(pairs.stems), pairs.stem_length.copy(), pairs.suffix.copy()
    taken = {stems[stem] for stem in np.flatnonzero(pairs.suffixes_per_stem).tolist()}
    keep = np.ones(len(pairs), dtype=bool)
    movable = (pairs.suffixes_per_stem > 0) & (length > max(settings.h1_min_stem_length, settings.min_stem_length))
    movable[pairs.stem[pairs.suffix == NULL]] = False
    for stem in np.flatnonzero(movable).tolist():
        rows = slice(pairs.stem_starts[stem], pairs.stem_starts[stem + 1])
        letter, longer = last[stem], []
        for old in suffix[rows].tolist():
            new = before.get(side.attach(letter, pairs.suffixes[old]))
            if new is None or cuts.stems_per_suffix[new] <= after[letter, old]:
                break
            longer.append(new)
        else:
            shorter = stems[stem].removesuffix(letter) if side == "suffix" else stems[stem].removeprefix(letter)
            if shorter in taken:
                keep[rows] = False
            else:
                stems[stem], suffix[rows] = shorter, longer
                length[stem] -= 1
    return replace(pairs, stems=stems, stem_length=length, suffix=suffix).where(keep)
