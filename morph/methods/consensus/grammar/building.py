"""From the lexicon to the grammar, stage by stage."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from morph import progress
from morph.core.cache import stage
from morph.core.corrections import Corrections
from morph.core.morpheme_edits import MorphemeEdit
from morph.corpus.corpus import Corpus
from morph.lazy import lazy
from morph.methods.consensus.evidence.lattice import Array
from morph.methods.consensus.evidence.script import SIDES, Script, script_of
from morph.methods.consensus.evidence.strings import LEFT, RIGHT
from morph.methods.consensus.grammar.editing import edit_morphemes
from morph.methods.consensus.grammar.forms import Forms
from morph.methods.consensus.grammar.morphemes import Cell, Morpheme, find_morphemes
from morph.methods.consensus.grammar.phonology import Phonology, find_phonology, with_variants
from morph.methods.consensus.grammar.readings import Readings, read_endings
from morph.methods.consensus.grammar.themes import without_themes
from morph.methods.consensus.grammar.word_classes import find_word_classes
from morph.methods.consensus.lexicon.cutting import DEFAULT_CUT_ODDS
from morph.methods.consensus.lexicon.deciding import Lexicon, decide
from morph.methods.consensus.lexicon.stems import CERTAIN
from morph.methods.consensus.settings import ConsensusSettings


@dataclass(frozen=True)
class Grammar:
    """Sequences of two are for LEFT and RIGHT."""

    script: Script
    lexicon: Lexicon
    forms: Forms
    word_class: Array
    """Of each lexeme of `forms`, the largest class first; or NO_CLASS."""
    phonology: Sequence[Phonology]
    readings: Sequence[Readings]
    cells: Sequence[Sequence[Cell]]
    """Of each distinct reading."""

    @lazy
    def morphemes(self) -> Sequence[Morpheme]:
        """The commonest first."""
        every = dict.fromkeys(morpheme for side in self.cells for cell in side for morpheme in cell)
        return sorted(every, key=lambda morpheme: -morpheme.uses.total())

    @lazy
    def stems(self) -> Sequence[str]:
        """Of each lexeme, as it is written: as in the bare form, or else as in most forms."""
        variants: list[Counter[str]] = [Counter() for _ in range(self.forms.lexemes)]
        for lexeme, stem, prefix, suffix in zip(
            self.forms.lexeme.tolist(), self.forms.stems[RIGHT], *self.forms.endings, strict=True
        ):
            variants[lexeme][stem] += 1 if prefix or suffix else len(self.forms.word)
        return [self.script.spell(max(counts, key=counts.__getitem__)) for counts in variants]

    @lazy
    def odds(self) -> Array:
        """The lexicon's log odds of each boundary, with like endings cut alike."""
        odds = self.lexicon.odds.copy()
        for readings in self.readings:
            own = odds[readings.gaps]
            odds[readings.gaps] = np.where(np.abs(own) < CERTAIN, np.clip(readings.odds, -8, 8), own)
        return odds


@stage
def grammar_of(corpus: Corpus, settings: ConsensusSettings, corrections: Corrections) -> Grammar:
    """The granularity does not reach it."""
    if corrections.morpheme_edits:
        return _edited(corpus, grammar_of(corpus, settings, corrections.on_words), sorted(corrections.morpheme_edits))
    lexicon, script = decide(corpus, settings, corrections), script_of(corpus)
    progress.report("Finding the morphemes and their slots")
    forms, sides = Forms.of(lexicon, script), (LEFT, RIGHT)
    for side in sides:
        if (mended := without_themes(lexicon, forms, side, script.vowels)) is not lexicon:
            lexicon, forms = mended, Forms.of(mended, script)
    phonology = [find_phonology(forms, side, script.vowels) for side in sides]
    word_class = find_word_classes(forms, phonology)
    of_form = word_class[forms.lexeme]
    phonology = [with_variants(phonology[side], forms, side, of_form) for side in sides]
    readings = [read_endings(forms, side, of_form, phonology[side], lexicon.odds, DEFAULT_CUT_ODDS) for side in sides]
    cells = [find_morphemes(forms, side, readings[side], phonology[side], script) for side in sides]
    return Grammar(script, lexicon, forms, word_class, phonology, readings, cells)


def _edited(corpus: Corpus, grammar: Grammar, edits: Sequence[MorphemeEdit]) -> Grammar:
    forms, readings, cells = grammar.forms, list(grammar.readings), list(grammar.cells)

    def form_of(word: str) -> tuple[int, int] | None:
        found = np.flatnonzero(forms.word == corpus.ids.get(word, -1))
        return (found[0], grammar.word_class[forms.lexeme[found[0]]]) if len(found) else None

    for side in (LEFT, RIGHT):
        if own := [edit for edit in edits if edit.subject.side is SIDES[side]]:
            readings[side], cells[side] = edit_morphemes(
                readings[side], cells[side], forms.endings[side], own, form_of, grammar.script
            )
    return replace(grammar, readings=readings, cells=cells)
