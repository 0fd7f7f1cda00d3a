"""A made-up language: its stems and slots, and every form that they give, with its true analysis."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import product
from random import Random
from typing import NamedTuple

from morph.core.segmentation import Segmentation
from morph.lazy import lazy
from morph.teaching.languages.inflecting import GAP, Piece, Word
from morph.teaching.languages.meanings import translate
from morph.teaching.languages.recipe import PROCESSES, Phenomenon, Recipe
from morph.teaching.languages.sounds import Sounds


class Stem(NamedTuple):
    shape: str
    """Only the consonants, in a language of roots and patterns."""
    meaning: str
    inflection_class: int = 0


class InventedMorpheme(NamedTuple):
    meaning: str
    shapes: tuple[str, ...]
    """Before harmony and assimilation: one for each inflection class, or one for all. Empty for a copy or a change."""


class Slot(NamedTuple):
    category: str
    marking: str
    """`prefix`, `suffix`, or the `Phenomenon` that is its process."""
    optional: bool
    morphemes: tuple[InventedMorpheme, ...]


class Form(NamedTuple):
    word: str
    analysis: Segmentation
    """Each morph's label is its meaning. Every part of a pattern is an infix, and a changed stem is left whole."""
    stem: Stem
    cell: Mapping[str, str]
    """The meaning in each category that the word marks."""
    translation: str


@dataclass(frozen=True)
class Language:
    recipe: Recipe
    sounds: Sounds
    stems: tuple[Stem, ...]
    slots: tuple[Slot, ...]
    """The prefixes from the start of the word, the processes in the order in which they apply, and the suffixes."""

    @lazy
    def forms(self) -> Sequence[Form]:
        """Every form of every stem."""
        choices = [[None] * slot.optional + [one.meaning for one in slot.morphemes] for slot in self.slots]
        cells = [
            {slot.category: meaning for slot, meaning in zip(self.slots, chosen, strict=True) if meaning}
            for chosen in product(*choices)
        ]
        return [self.inflect(stem, cell) for stem in self.stems for cell in cells]

    @lazy
    def allomorphs(self) -> Mapping[str, list[str]]:
        """By meaning, the shapes that each stem and morpheme takes. An infix leaves its host in one piece here."""
        found = defaultdict(set)
        for form in self.forms:
            morphs, kinds, labels = form.analysis.morphs, form.analysis.kinds, form.analysis.labels
            for meaning in set(labels):
                own = [at for at, label in enumerate(labels) if label == meaning]
                joint = GAP if kinds[own[0]] in ("circumfix", "infix") else ""
                found[meaning].add(joint.join(morphs[at] for at in own))
        return {meaning: sorted(found[meaning]) for meaning in sorted(found)}

    def sample(self, size: int, seed: int = 0) -> list[Form]:
        """So many of the forms, as a corpus with gaps would have them."""
        return Random(seed).sample(self.forms, min(size, len(self.forms)))

    def inflect(self, stem: Stem, cell: Mapping[str, str]) -> Form:
        word = Word((Piece(stem.shape, "stem", stem.meaning),), self.sounds, self.recipe)
        for slot in self._from_the_stem_out:
            for meaning, shapes in slot.morphemes:
                if meaning == cell.get(slot.category):
                    shape = shapes[stem.inflection_class % len(shapes)] if shapes else ""
                    word = word.marked(slot.marking, shape, meaning)
        morphs, kinds, labels = zip(*word.pieces, strict=True)
        translation = translate(self.recipe.word_class, stem.meaning, cell)
        return Form(word.text, Segmentation(morphs, kinds, labels=labels), stem, cell, translation)

    def slots_marked_by(self, *markings: str | Phenomenon) -> list[Slot]:
        return [slot for slot in self.slots if slot.marking in markings]

    @lazy
    def _from_the_stem_out(self) -> list[Slot]:
        marked_by = self.slots_marked_by
        return [*marked_by(*PROCESSES), *marked_by("suffix"), *reversed(marked_by("prefix"))]
