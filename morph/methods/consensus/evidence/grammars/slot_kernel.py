"""Blocked Gibbs sampling for the slot grammar: sum forward through a word, then draw backward."""

from typing import NamedTuple

import numpy as np

from morph.compiling import kernel
from morph.methods.consensus.evidence.grammars.chance import advance, seed_by_spelling, uniform
from morph.methods.consensus.evidence.grammars.new_morphs import Base
from morph.methods.consensus.evidence.grammars.tally import CUT, INSIDE, PREFIX, STEM, SUFFIX
from morph.methods.consensus.evidence.lattice import EDGE, LONGEST, Array, Lattice, span


class Slots(NamedTuple):
    """Prefix slots, the stem slot in the middle, and suffix slots. Each has a Pitman-Yor lexicon."""

    strength: Array
    discount: float
    """Of the stem slot; the others have none."""
    longest_affix: int
    word_bonus: float
    is_word: Array
    uses: Array
    """For each shared substring and slot, how often it stands there."""
    listed: Array
    """For each shared substring, its uses in all slots."""
    tokens: Array
    types: Array
    moves: Array
    """How often one slot follows another, plus a prior; zero where it may not. The last is the word's edge."""


@kernel(fastmath=True, error_model="numpy")
def resample(lattice: Lattice, slots: Slots, base: Base, ends: Array, tally: Array, seed: int) -> None:
    """Draw each word's slots in `ends` anew, and add the chance of each cut to `tally`. Either may be empty."""
    letters, starts, spans, span_starts = lattice
    strength, discount, longest_affix, word_bonus, is_word, uses, listed, tokens, types, moves = slots
    chance, affix_length, next_letter, stem_length = base
    edge, stem, rarest = len(strength), len(strength) // 2, len(chance) - 1
    # The chance of the letters up to a gap, by the slot that ends there, and by the one that would begin there.
    ending, beginning = np.zeros((LONGEST + 1, edge)), np.zeros((LONGEST + 1, edge))
    through, rest = np.zeros((span(0, LONGEST + 1), edge)), np.zeros((LONGEST + 1, edge))
    move, share, novel = np.zeros((edge + 1, edge + 1)), np.zeros(edge), np.zeros(edge)

    def count(word: int, change: int) -> None:
        start, before = 0, edge
        for end in range(1, starts[word + 1] - starts[word] + 1):
            slot = ends[starts[word] + end - 1]
            if slot != INSIDE:
                morph = spans[span_starts[word] + span(start, end)]
                tokens[slot] += change
                moves[before, slot] += change
                if morph >= len(listed) or uses[morph, slot] + min(change, 0) == 0:
                    types[slot] += change
                if morph < len(listed):
                    uses[morph, slot] += change
                    listed[morph] += change
                start, before = end, slot
        if start:
            moves[before, edge] += change

    for word in range(len(starts) - 1):
        at, length = starts[word], starts[word + 1] - starts[word]
        if len(ends):
            count(word, -1)
        if word % 16 == 0:  # One word hardly changes the moves.
            for slot in range(edge + 1):
                total = 0.0
                for other in range(edge + 1):
                    total += moves[slot, other]
                for other in range(edge + 1):
                    move[slot, other] = moves[slot, other] / total
        for slot in range(edge):
            share[slot] = 1 / (tokens[slot] + strength[slot])
            novel[slot] = (strength[slot] + (discount * types[slot] if slot == stem else 0)) * share[slot]
            beginning[0, slot] = move[edge, slot]
        for end in range(1, length + 1):
            for slot in range(edge):
                ending[end, slot] = 0
            after, as_stem, as_affix, stems = EDGE, 1.0, 1.0, 0.0
            for start in range(end - 1, -1, -1):
                letter, place = min(letters[at + start], rarest), span(start, end)
                morph = spans[span_starts[word] + place]
                known = morph < len(listed) and listed[morph] > 0
                as_stem, after = as_stem * next_letter[letter, after], letter
                if end - start <= longest_affix:
                    as_affix *= chance[letter]
                    new_affix = as_affix * affix_length[end - start]
                    for slot in range(edge):
                        weight = novel[slot] * new_affix + (uses[morph, slot] * share[slot] if known else 0)
                        through[place, slot] = weight * beginning[start, slot]
                        ending[end, slot] += through[place, slot]
                weight = novel[stem] * as_stem * next_letter[EDGE, letter] * stem_length[end - start]
                if is_word[morph] and end - start < length:
                    weight *= word_bonus
                if known:
                    weight += max(uses[morph, stem] - discount, 0.0) * share[stem]
                through[place, stem] = weight * beginning[start, stem]
                stems += through[place, stem]
            ending[end, stem] = stems
            for other in range(edge):
                total = 0.0
                for slot in range(0 if other <= stem else stem, stem + 1 if other <= stem else edge):
                    total += ending[end, slot] * move[slot, other]
                beginning[end, other] = total
        if len(tally):
            _add_chances(ending, beginning, through, move, longest_affix, rest, tally, at, length)
        if not len(ends):
            continue
        state, end, following = seed_by_spelling(letters, at, at + length, seed), length, edge
        while end > 0:
            state, left, chosen, begin = advance(state), 0.0, stem, 0
            for slot in range(edge):
                left += ending[end, slot] * move[slot, following]
            left *= uniform(state)
            for slot in range(edge):
                if left >= 0 and ending[end, slot] * move[slot, following] > 0:
                    chosen, left = slot, left - ending[end, slot] * move[slot, following]
            state = advance(state)
            left = ending[end, chosen] * uniform(state)
            for start in range(0 if chosen == stem else max(end - longest_affix, 0), end):
                if left >= 0 and through[span(start, end), chosen] > 0:
                    begin, left = start, left - through[span(start, end), chosen]
            for position in range(begin, end):
                ends[at + position] = chosen if position == end - 1 else INSIDE
            end, following = begin, chosen
        count(word, 1)


@kernel(fastmath=True, error_model="numpy")
def _add_chances(
    ending: Array,
    beginning: Array,
    through: Array,
    move: Array,
    longest_affix: int,
    rest: Array,
    tally: Array,
    at: int,
    length: int,
) -> None:
    """The backward half of forward-backward. `rest` is the chance of the letters after a slot, over the word's."""
    edge, stem = len(move) - 1, (len(move) - 1) // 2
    whole, as_prefix, as_suffix = 0.0, 0.0, 0.0
    for slot in range(edge):
        whole += ending[length, slot] * move[slot, edge]
    if whole < 1e-280:  # Dozens of unheard-of letters: too unlikely to reckon with, so one stem.
        for gap in range(length):
            tally[at + gap, STEM] += 1
        return
    for slot in range(edge):
        rest[length, slot] = move[slot, edge] / whole
    for gap in range(length - 1, -1, -1):
        for slot in range(edge):
            rest[gap, slot] = 0
            ends_here = ending[gap + 1, slot] * rest[gap + 1, slot]
            as_prefix, as_suffix = as_prefix + ends_here * (slot < stem), as_suffix + ends_here * (slot > stem)
        tally[at + gap, PREFIX] += as_prefix
        tally[at + gap, STEM] += 1 - as_prefix - as_suffix
        tally[at + gap, SUFFIX] += as_suffix
        for slot in range(edge if gap else 0):
            begins_here = 0.0
            for end in range(gap + 1, (length if slot == stem else min(gap + longest_affix, length)) + 1):
                begins_here += through[span(gap, end), slot] * rest[end, slot]
            as_prefix, as_suffix = as_prefix - begins_here * (slot < stem), as_suffix - begins_here * (slot > stem)
            tally[at + gap, CUT] += begins_here
            onward = begins_here / max(beginning[gap, slot], 1e-300)
            for before in range(edge):
                rest[gap, before] += move[before, slot] * onward
