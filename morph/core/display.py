"""How results look in a notebook."""

from typing import Any

from morph.core.analysis import Analysis
from morph.core.notation import counted, show_affix, show_list
from morph.core.paradigm import Paradigm
from morph.markup import html_card, html_table

ROWS = 10
COLUMNS = 12


def analysis_html(result: Analysis[Any]) -> str:
    corpus, paradigms = result.corpus, result.paradigm_list
    changed = ", ".join(f"{name}={value}" for name, value in result.settings.changed().items())
    lines = [
        f"{counted(len(paradigms), 'paradigm')}, covering {len(result.covered):,} of {counted(len(corpus), 'word')}",
        f"Settings: {changed or 'the defaults'}",
    ]
    rows = [
        (rank, paradigm.short_name(50), len(paradigm.members), show_list(paradigm.stems, 6))
        for rank, paradigm in enumerate(paradigms[:ROWS], 1)
    ]
    return html_card(f"{corpus.name}, by {result.method}", lines, html_table(["rank", "affixes", "stems", ""], rows))


def paradigm_html(paradigm: Paradigm) -> str:
    affixes = paradigm.in_display_order()[:COLUMNS]
    stems = sorted(paradigm.members, key=lambda stem: (-len(paradigm.members[stem]), stem))[:ROWS]
    rows = [
        [stem, *(("" if affix in paradigm.members[stem] else "*") + paradigm.form(stem, affix) for affix in affixes)]
        for stem in stems
    ]
    lines = [f"{counted(len(paradigm.members), 'stem')}; a star marks a predicted form"]
    headings = ["stem", *(show_affix(affix, paradigm.side) for affix in affixes)]
    return html_card(paradigm.short_name(80), lines, html_table(headings, rows))
