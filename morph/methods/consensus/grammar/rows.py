"""The rows of grids: the forms of one lexeme that differ on one side only."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from itertools import compress
from typing import NamedTuple

from morph.methods.consensus.grammar.building import Grammar
from morph.methods.consensus.grammar.stem_changes import Names


class LexemeRow(NamedTuple):
    lexeme: int
    stem: str
    """With the affixes of the other side, spelled outward. It is as in the bare form, or else as in most forms."""
    forms: Mapping[Names, int]
    """Places in the grammar's `forms`."""
    variants: Mapping[Names, str]
    """What stands for `stem` in each cell."""
    rivals: Sequence[int]
    """Further forms of those cells, such as knew beside know."""


def names_of(grammar: Grammar, side: int) -> list[Names]:
    """Each form's cell on that side."""
    names = [tuple(one.name for one in cell) for cell in grammar.cells[side]]
    return [names[one] for one in grammar.readings[side].of_form.tolist()]


def find_rows(grammar: Grammar, side: int) -> list[LexemeRow]:
    """Those with two cells or more, the most frequent lexemes first. Forms that a process made stand in none."""
    forms = grammar.forms
    groups: defaultdict[tuple[int, str], list[int]] = defaultdict(list)
    derived, words, lexemes = grammar.lexicon.processed.derivations, forms.word.tolist(), forms.lexeme.tolist()
    affixed = set(compress(lexemes, forms.endings[side]))
    for form, key in enumerate(zip(lexemes, forms.endings[1 - side], strict=True)):
        if key[0] in affixed and words[form] not in derived:
            groups[key].append(form)
    cells, stems, rows = names_of(grammar, side), forms.stems[side], []
    for (lexeme, opposite), own in groups.items():
        if len(own) < 2:
            continue
        uses = Counter([stems[form] for form in own])
        # The commonest variant has the first claim to a cell.
        own = sorted(own, key=lambda form: -uses[stems[form]]) if len(uses) > 1 else own
        filled: dict[Names, int] = {}
        rivals = [form for form in own if filled.setdefault(cells[form], form) != form]
        if len(filled) > 1:
            variants = {cell: opposite[::-1] + stems[form] for cell, form in filled.items()}
            rows.append(LexemeRow(lexeme, variants.get(()) or variants[cells[own[0]]], filled, variants, rivals))
    return rows
