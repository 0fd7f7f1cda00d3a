"""Building one word of a made-up language from its stem, a morpheme at a time."""

from dataclasses import dataclass, replace
from typing import NamedTuple, Self

from morph.core.segmentation import Kind
from morph.teaching.languages.recipe import Phenomenon, Recipe
from morph.teaching.languages.sounds import DEVOICED, VOICELESS, Sounds

GAP = "…"
"""In the shape of a circumfix it stands for the stem, and in a pattern for each consonant of the root."""


class Piece(NamedTuple):
    text: str
    kind: Kind
    meaning: str


@dataclass(frozen=True)
class Word:
    """A word in the making. Each process is written for the start of the stem, and mirrored for its end."""

    pieces: tuple[Piece, ...]
    sounds: Sounds
    recipe: Recipe

    @property
    def text(self) -> str:
        return "".join(piece.text for piece in self.pieces)

    def marked(self, marking: str, shape: str, meaning: str) -> Self:
        """With one more meaning. `marking` is prefix, suffix or a process."""
        if marking == Phenomenon.PATTERNS:
            return self._patterned(shape, meaning)
        if marking == Phenomenon.CIRCUMFIX:
            before, after = (Piece(half, "circumfix", meaning) for half in self._harmonised(shape).split(GAP))
            return self._of(before, *self.pieces, after)
        if marking == Phenomenon.FULL_REDUPLICATION:
            return self._of(*self.pieces, Piece("-" * self.recipe.hyphenated + self.text, "reduplicant", meaning))
        if marking == "suffix":
            return self._of(*self.pieces, Piece(self._adapted(shape, self.text), "suffix", meaning))
        if marking == "prefix":
            return self._of(Piece(self._adapted(shape[::-1], self.text[::-1])[::-1], "prefix", meaning), *self.pieces)
        if self.recipe.mirrored:
            return self._mirror()._reshaped(marking, shape[::-1], meaning)._mirror()
        return self._reshaped(marking, shape, meaning)

    def _reshaped(self, process: str, shape: str, meaning: str) -> Self:
        first, *rest = self.pieces
        vowel = self.sounds.first_vowel(first.text)
        if process == Phenomenon.REDUPLICATION:
            return self._of(Piece(first.text[: vowel + 1], "reduplicant", meaning), *self.pieces)
        if process == Phenomenon.INFIX:
            onset, rhyme = first._replace(text=first.text[:vowel]), first._replace(text=first.text[vowel:])
            return self._of(onset, Piece(self._harmonised(shape), "infix", meaning), rhyme, *rest)
        change = self.sounds.mutate if process == Phenomenon.MUTATION else self.sounds.change_vowel
        return self._of(first._replace(text=change(first.text)), *rest)

    def _patterned(self, pattern: str, meaning: str) -> Self:
        (root,), pieces = self.pieces, list[Piece]()
        for before, consonant in zip(pattern.split(GAP), [*root.text, ""], strict=True):
            if before:
                pieces.append(Piece(before, "infix", meaning))
            if pieces and not before:
                pieces[-1] = pieces[-1]._replace(text=pieces[-1].text + consonant)
            elif consonant:
                pieces.append(root._replace(text=consonant))
        return self._of(*pieces)

    def _adapted(self, suffix: str, base: str) -> str:
        if Phenomenon.ASSIMILATION in self.recipe.phenomena and base[-1] in VOICELESS:
            suffix = DEVOICED.get(suffix[0], suffix[0]) + suffix[1:]
        return self._harmonised(suffix)

    def _harmonised(self, affix: str) -> str:
        return self.sounds.harmonise(affix, self.text)

    def _mirror(self) -> Self:
        return self._of(*(piece._replace(text=piece.text[::-1]) for piece in reversed(self.pieces)))

    def _of(self, *pieces: Piece) -> Self:
        return replace(self, pieces=pieces)
