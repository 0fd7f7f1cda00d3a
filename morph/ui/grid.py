"""A paradigm as a stem × affix grid."""

from collections.abc import Sequence

import pandas as pd
import streamlit as st

from morph.core.notation import counted, hyphenate, isolate, show_affix, show_morph
from morph.core.paradigm import Paradigm
from morph.core.tables import frequent_stems
from morph.corpus.corpus import Corpus
from morph.ui.controls import choice, first_of
from morph.ui.listing import paged, show_table
from morph.ui.navigation import go_to_affix, go_to_stem, go_to_word
from morph.ui.text import aside, heading

COLUMNS = 60
STEMS = 24
_PREDICTED = "color: #8a8a8a; background-color: #80808018"


def show_grid(paradigm: Paradigm, corpus: Corpus, key: str, first: str = "", height: int = 10) -> None:
    """Stems that match `first` lead."""
    heading(paradigm.short_name(48))
    stems = frequent_stems(paradigm, corpus)
    if first:
        stems.sort(key=lambda stem: (not first.startswith(stem), first not in stem))
    affixes = paradigm.in_display_order()
    if len(affixes) > COLUMNS:
        spans = {f"{at + 1} to {min(at + COLUMNS, len(affixes))}": at for at in range(0, len(affixes), COLUMNS)}
        start = spans[
            choice(f"Which of its {len(affixes):,} affixes", list(spans), first_of(f"{key}:span", spans), width=220)
        ]
        affixes = affixes[start : start + COLUMNS]
    stems_shown, place = paged(stems, f"{key}:stems", STEMS)
    forms = [[paradigm.form(stem, affix) for affix in affixes] for stem in stems_shown]
    with place:
        clicked = _draw(paradigm, corpus, stems_shown, affixes, forms, key, height)
    aside(
        f"{counted(len(stems), 'stem')} and {counted(len(paradigm.affixes), 'affix')}. "
        "An attested form has its count; a grey form with a star is only predicted. "
        "Click a form, a stem or an affix for more."
    )
    for column in clicked.get("columns", ()):
        if column != "stem" and (affix := affixes[int(column)]):
            go_to_affix(hyphenate(affix, paradigm.side))
    for row, column in clicked.get("cells", ()):
        go_to_stem(stems_shown[row]) if column == "stem" else go_to_word(forms[row][int(column)])


def _draw(
    paradigm: Paradigm,
    corpus: Corpus,
    stems: Sequence[str],
    affixes: Sequence[str],
    forms: list[list[str]],
    key: str,
    height: int,
) -> dict[str, list]:
    def cell(form: str) -> str:
        return f"{isolate(form)}  ({corpus.counts[form]:,})" if form in corpus else f"*{isolate(form)}"

    def label(affix: str) -> str:
        known = paradigm.labels.get(affix)
        return show_affix(affix, paradigm.side) + (f" ({known})" if known else "")

    # Columns are named by number, since an affix could be called anything.
    names = ["stem", *map(str, range(len(affixes)))]
    table = pd.DataFrame([[show_morph(s), *map(cell, row)] for s, row in zip(stems, forms, strict=True)], columns=names)
    styles = [["", *("" if form in corpus else _PREDICTED for form in row)] for row in forms]
    columns = {str(number): st.column_config.TextColumn(label(affix)) for number, affix in enumerate(affixes)}
    columns["stem"] = st.column_config.TextColumn("stem", pinned=True)
    return dict(show_table(table, key, height, ["single-cell", "single-column"], styles, columns))
