"""Blocked Gibbs sampling for the slot grammar: filter forward through a word, then sample backward."""

from typing import NamedTuple

import numpy as np
from numba import njit

from morph.methods.consensus.lattice import EDGE, LONGEST, Array, Lattice, span
from morph.methods.consensus.sampling import INSIDE, STEM, Base, advance, seed_by_spelling, uniform


class Slots(NamedTuple):
    """A grammar's slots, each with a Pitman-Yor lexicon. The slot after the last is the edge of the word."""

    role: Array
    strength: Array
    discount: Array
    longest_affix: int
    bonus: Array
    """For each substring, a factor on its chance as a new stem."""
    uses: Array
    """For each shared substring and slot, the words that have it there."""
    listed: Array
    """For each shared substring, its uses in all slots."""
    tokens: Array
    types: Array
    moves: Array
    """How often one slot follows another, plus one; zero where it may not."""


@njit(cache=True, nogil=True, fastmath=True, error_model="numpy")
def resample(lattice: Lattice, slots: Slots, base: Base, ends: Array, learn: bool, seed: int) -> None:
    """Draw each word's analysis given the others'. Unless it is to `learn`, draw one for each row of `ends`."""
    letters, starts, spans, span_starts = lattice
    role, strength, discount, longest_affix, bonus, uses, listed, tokens, types, moves = slots
    chance, affix_length, next_letter, stem_length = base
    edge, rarest = len(role), len(chance) - 1
    first_stem = int((role < STEM).sum())
    first_suffix = int((role <= STEM).sum())
    ending, beginning = np.zeros((LONGEST + 1, edge)), np.zeros((LONGEST + 1, edge))
    emission = np.zeros((span(0, LONGEST + 1), edge))
    move, share, novel = np.zeros((edge + 1, edge + 1)), np.zeros(edge), np.zeros(edge)
    for word in range(len(starts) - 1):
        at, length, morphs = starts[word], starts[word + 1] - starts[word], span_starts[word]
        if learn:
            _count(spans[morphs:], ends[0, at : at + length], slots, -1)
        if word % 32 == 0:
            for slot in range(edge + 1):
                total = moves[slot].sum()
                for other in range(edge + 1):
                    move[slot, other] = moves[slot, other] / total
        for slot in range(edge):
            share[slot] = 1 / (tokens[slot] + strength[slot])
            novel[slot] = (strength[slot] + discount[slot] * types[slot]) * share[slot]
            beginning[0, slot] = move[edge, slot]
        for end in range(1, length + 1):
            for slot in range(edge):
                ending[end, slot] = beginning[end, slot] = 0
            after, as_stem, as_affix = EDGE, 1.0, 1.0
            for start in range(end - 1, -1, -1):
                letter, place = min(letters[at + start], rarest), span(start, end)
                morph = spans[morphs + place]
                as_stem, as_affix, after = as_stem * next_letter[letter, after], as_affix * chance[letter], letter
                new_stem = as_stem * next_letter[EDGE, letter] * stem_length[end - start]
                new_affix = as_affix * affix_length[end - start]
                known = morph < len(listed) and listed[morph] > 0
                if end - start < length:
                    new_stem *= bonus[morph]
                short = end - start <= longest_affix
                for slot in range(0 if short else first_stem, edge if short else first_suffix):
                    weight = novel[slot] * (new_stem if role[slot] == STEM else new_affix)
                    if known:
                        weight += max(uses[morph, slot] - discount[slot], 0.0) * share[slot]
                    emission[place, slot] = weight * beginning[start, slot]
                    ending[end, slot] += emission[place, slot]
            for slot in range(edge):
                for other in range(edge):
                    beginning[end, other] += ending[end, slot] * move[slot, other]
        state = seed_by_spelling(letters[at : at + length], seed)
        for draw in range(len(ends)):
            end, following = length, edge
            while end > 0:
                state = advance(state)
                left = 0.0
                for slot in range(edge):
                    left += ending[end, slot] * move[slot, following]
                left *= uniform(state)
                chosen, begin = first_stem, 0
                for slot in range(edge):
                    if left >= 0 and ending[end, slot] * move[slot, following] > 0:
                        chosen, left = slot, left - ending[end, slot] * move[slot, following]
                state = advance(state)
                left = ending[end, chosen] * uniform(state)
                for start in range(0 if role[chosen] == STEM else max(end - longest_affix, 0), end):
                    if left >= 0 and emission[span(start, end), chosen] > 0:
                        begin, left = start, left - emission[span(start, end), chosen]
                for position in range(begin, end):
                    ends[draw, at + position] = chosen if position == end - 1 else INSIDE
                end, following = begin, chosen
        if learn:
            _count(spans[morphs:], ends[0, at : at + length], slots, 1)


@njit(cache=True, nogil=True, inline="always")
def _count(spans: Array, ends: Array, slots: Slots, change: int) -> None:
    """Put one word's analysis into the counts, or take it out."""
    start, before = 0, len(slots.role)
    for end in range(1, len(ends) + 1):
        slot = ends[end - 1]
        if slot != INSIDE:
            morph = spans[span(start, end)]
            slots.tokens[slot] += change
            slots.moves[before, slot] += change
            if morph >= len(slots.listed) or slots.uses[morph, slot] + min(change, 0) == 0:
                slots.types[slot] += change
            if morph < len(slots.listed):
                slots.uses[morph, slot] += change
                slots.listed[morph] += change
            start, before = end, slot
    if start:
        slots.moves[before, len(slots.role)] += change


@njit(cache=True, nogil=True)
def distinct_stems(lattice: Lattice, roles: Array, size: int) -> Array:
    """The first and past-the-last position of each different stem, where `roles` marks the ends of morphs."""
    letters, starts, spans, span_starts = lattice
    seen, found, count = np.zeros(size, np.bool_), np.empty((len(letters), 2), np.int64), 0
    for word in range(len(starts) - 1):
        start, at = 0, starts[word]
        for end in range(1, starts[word + 1] - at + 1):
            if roles[at + end - 1] != INSIDE:
                morph = spans[span_starts[word] + span(start, end)]
                if roles[at + end - 1] == STEM and not seen[morph]:
                    seen[morph], found[count, 0], found[count, 1] = True, at + start, at + end
                    count += 1
                start = end
    return found[:count]
