"""What the vocabulary says of the letters around each gap: which are vowels, which are roots, which recur."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from morph.methods.consensus.evidence.confidence import logistic
from morph.methods.consensus.evidence.grammars.tally import STEM
from morph.methods.consensus.evidence.lattice import Array, per_letter, places
from morph.methods.consensus.evidence.numbering import hash_runs, number
from morph.methods.consensus.evidence.votes import Gaps
from morph.methods.consensus.evidence.vowels import find_vowels

LEFT, RIGHT = range(2)
EMPTY = 0
"""The number of the empty affix."""
TELLING_LETTERS = 4
"""So many letters are enough to tell that a word's remainder begins like another word, as in a compound."""
# Reasoned: a root is the rarest morph of about half its words, or a third where there are compounds.
TRIAL_THRESHOLDS = (0.25, 0.5)
ROOT_SHARE = 0.35
OUTVOTED = 0.25
"""What a rare morph keeps of its claim to be a root if no grammar takes it for a stem."""


@dataclass(frozen=True)
class Strings:
    """Arrays of two rows are for the LEFT and the RIGHT of each gap. Gap n stands before position n."""

    starts: Array
    letters: Array
    is_vowel: Array
    """By letter."""
    boundary: Array
    """The grammars' chance of a cut at each gap; 1 at the edges of words."""
    root: Array
    """For each position, how much its letter behaves as part of a root, from 0 to 1."""
    affix: Array
    """A number for all the letters on that side of the gap. No number is on both sides."""
    words_with: Array
    """By such a number, how many words begin, or end, with those letters."""
    word_spelled: Array
    """By such a number, the word that has just those letters, or -1."""
    free: Array
    """How much the letters next to the gap, on that side, keep to that edge of a word which would touch the gap."""

    @classmethod
    def of(cls, gaps: Gaps, text: str) -> Strings:
        """`text` is the words end to end."""
        starts, letters = gaps.starts, gaps.letters
        boundary = np.append(logistic(gaps.odds), np.float32(1))
        boundary[starts] = 1
        heads = number(hash_runs(letters, starts, False)) + 1
        tails = number(hash_runs(letters, starts, True)) + 1 + heads.max()
        words_with = np.bincount(np.concatenate([heads, tails]))
        words_with[EMPTY] = len(starts) - 1
        word_spelled = np.full(len(words_with), -1, np.int32)
        word_spelled[heads[starts[1:] - 1]] = word_spelled[tails[starts[:-1]]] = np.arange(len(starts) - 1)
        affix = np.array([np.append(EMPTY, heads), np.append(tails, EMPTY)], np.int32)
        root, free = rootness(gaps, boundary[:-1]), _free(letters, starts)
        ends, first = np.cumsum(gaps.widths), np.unique(letters, return_index=True)[1].tolist()
        is_vowel = find_vowels(
            letters, starts, {letters[at]: text[ends[at] - gaps.widths[at] : ends[at]] for at in first}
        )
        return cls(starts, letters, is_vowel, boundary, root, affix, words_with, word_spelled, free)

    @property
    def words(self) -> int:
        return len(self.starts) - 1


def rootness(gaps: Gaps, boundary: Array) -> Array:
    """A root is a morph that the grammars call a stem and that tends to be the rarest in its word.

    The grammars alone take a long affix for the second stem of a compound as readily as for an affix.
    """
    shares = []
    for threshold in TRIAL_THRESHOLDS:
        begins = np.append(np.flatnonzero(boundary >= threshold), len(boundary))
        morph = number(hash_runs(gaps.letters, begins, True)[begins[:-1]])
        uses, firsts = np.bincount(morph), np.searchsorted(begins, gaps.starts)
        rarity = 1 / uses[morph]
        share = rarity / per_letter(firsts, np.add.reduceat(rarity, firsts[:-1]))
        usual = (np.bincount(morph, share) + ROOT_SHARE) / (uses + 1)
        shares.append(per_letter(begins, np.minimum(usual / ROOT_SHARE, 1)[morph]))
    return (np.mean(shares, axis=0) * (OUTVOTED + (1 - OUTVOTED) * gaps.roles[:, STEM])).astype(np.float32)


def _free(letters: Array, starts: Array) -> Array:
    before, after = places(starts)
    fits = after >= TELLING_LETTERS
    run = number(*(np.roll(letters, -step) * fits for step in range(TELLING_LETTERS)))
    begins, ends = (
        (np.bincount(run, at) / (np.bincount(run) + 1))[run] * fits for at in (before == 0, after == TELLING_LETTERS)
    )
    return np.array([np.roll(np.append(ends, 0), TELLING_LETTERS), np.append(begins, 0)], np.float32)
