"""The slot grammar: a word is prefixes, stems and suffixes, each drawn from the lexicon of its slot."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from morph.methods.consensus.lattice import Array, Index, Lattice, span
from morph.methods.consensus.sampling import INSIDE, PREFIX, STEM, SUFFIX, letter_model
from morph.methods.consensus.slot_kernel import Slots, distinct_stems, resample

STEM_STRENGTH, STEM_DISCOUNT = 1000.0, 0.7
AFFIX_STRENGTH = 10.0
DROWNING = 1e9


@dataclass(frozen=True)
class SlotGrammar:
    affix_slots: int = 2
    longest_affix: int = 4
    affix_growth: float = 0.1
    word_bonus: float = 1.0
    sweeps: int = 20


class SlotSampler:
    def __init__(self, grammar: SlotGrammar, index: Index, lattice: Lattice, seed: int) -> None:
        self.grammar, self._lattice, self._seed = grammar, lattice, seed << 32
        role = np.repeat([PREFIX, STEM, SUFFIX], [grammar.affix_slots, 1, grammar.affix_slots])
        moves = np.zeros((len(role) + 1, len(role) + 1))
        moves[:-1, :-1] = np.isin(role - role[:, None], (0, 1))
        moves[-1, :-1], moves[:-1, -1] = role != SUFFIX, role != PREFIX
        lengths = np.diff(lattice.starts)
        bonus = np.ones(index.size, np.float32)
        bonus[lattice.spans[lattice.span_starts[:-1] + span(0, lengths)][lengths > 2]] = grammar.word_bonus
        strength, discount = (
            np.where(role == STEM, STEM_STRENGTH, AFFIX_STRENGTH) * min(1, len(lengths) / 2000),
            (role == STEM) * STEM_DISCOUNT,
        )
        uses, listed = np.zeros((index.shared, len(role)), np.int32), np.zeros(index.shared, np.int32)
        tokens, types = np.zeros((2, len(role)))
        self._slots = Slots(role, strength, discount, grammar.longest_affix, bonus, uses, listed, tokens, types, moves)
        self._base = letter_model(
            lattice, np.column_stack([lattice.starts[:-1], lattice.starts[1:]]), grammar.affix_growth
        )
        self._role_of = np.append(role, INSIDE).astype(np.int8)

    def fit(self) -> Iterator[Array]:
        """Sweep over the vocabulary, and yield its analysis after each sweep."""
        lattice, slots = self._lattice, self._slots
        ends = np.full((1, len(lattice.letters)), INSIDE, np.int8)
        # The first sweep cuts at random: counts are drowned, so that the first words cannot set a fashion.
        unmoved = slots._replace(strength=np.full(len(slots.role), DROWNING), moves=slots.moves * DROWNING)
        resample(lattice, unmoved, self._base, ends, True, self._seed)
        slots.moves[:] += unmoved.moves - slots.moves * DROWNING
        for sweep in range(1, self.grammar.sweeps + 1):
            resample(lattice, slots, self._base, ends, True, self._seed + sweep)
            roles = self._role_of[ends[0]]
            if sweep:
                stems = distinct_stems(lattice, roles, len(slots.bonus))
                self._base = letter_model(lattice, stems, self.grammar.affix_growth)
            yield roles

    def draw(self, lattice: Lattice, draws: int) -> Array:
        """Analyses of new words, which change no counts."""
        ends = np.full((draws, len(lattice.letters)), INSIDE, np.int8)
        resample(lattice, self._slots, self._base, ends, False, self._seed)
        return self._role_of[ends]
