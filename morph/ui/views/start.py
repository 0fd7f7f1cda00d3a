"""The first page: what the method finds in the project in hand, and the user's projects."""

from html import escape
from typing import Any

import streamlit as st

from morph.core.analysis import Analysis
from morph.core.notation import counted, isolate, show_affix, show_morph
from morph.core.paradigm import Paradigm, frequent_stems
from morph.corpus.corpus import Corpus
from morph.ui.alignment import morphs_html
from morph.ui.examples import telling_words
from morph.ui.launch import is_served
from morph.ui.navigation import go
from morph.ui.own_analyses import offer_own_analyses
from morph.ui.projects import show_projects
from morph.ui.rivals import excuse
from morph.ui.sidebar import method_title
from morph.ui.text import say
from morph.ui.workspace import Workspace

ROWS = 5
ROW_LETTERS = 70
"""So many fit across the table in a window of 1,024 pixels."""


def show(space: Workspace) -> None:
    method, title = space.project.method, method_title(space.project.method)
    offer_own_analyses(space)
    with st.container(border=True):
        kind = "The sample" if space.work.sample else "Your project"
        say(f"{kind} “{isolate(space.project.title)}” is loaded, with {counted(len(space.corpus), 'different word')}.")
        glimpse = st.empty()
        with st.container(horizontal=True):
            if st.button("Show its paradigms", type="primary"):
                go("Paradigms")
            if st.button("Load my own corpus"):
                go("Corpus")
            if st.button("Take a lesson"):
                go("Lessons")
    if not (why_not := excuse(space, method)) and not space.has_run(method):
        glimpse.html(_card(f"{title} is looking for its paradigms…"))
    st.subheader("Your projects", anchor=False)
    show_projects(space)
    with st.sidebar:
        if is_served():
            st.info(
                "This server keeps your work in memory until you close the browser, or leave it for half a day. "
                "Before you go, download it under Save."
            )
        else:
            st.info("Your work stays on this computer, and is saved as you go.")
    # The result comes last, so that the ways onward do not wait for it.
    if why_not:
        glimpse.html(f"<p class='said aside'>{escape(f'{title} has not run. {why_not}')}</p>")
    else:
        result = space.result()
        glimpse.html(space.memo.get("glimpse", result, lambda: _glimpse(result)))


def _glimpse(result: Analysis[Any]) -> str:
    """The first rows of the largest paradigm, and a few words taken apart."""
    title, paradigms = method_title(result.method), result.paradigm_list
    if not paradigms:
        return _card(f"{title} finds no paradigm in it. The Paradigms page says why, and what would help.")
    words = "".join(map(morphs_html, result.best_of(telling_words(result)[:ROWS])))
    basis = "With the help of your analyses" if result.corrections else "From these alone"
    return _card(
        f"{basis}, {title} finds {counted(len(paradigms), 'paradigm')}. "
        f"{'The largest' if paradigms[1:] else 'It'} has {counted(len(paradigms[0].members), 'stem')}:",
        _table(paradigms[0], result.corpus) + f"<div class='words'>Words taken apart: {words}</div>" * bool(words),
    )


def _card(sentence: str, tables: str = "") -> str:
    return f"<div class='glimpse'><p class='said'>{escape(sentence)}</p><div>{tables}</div></div>"


def _table(paradigm: Paradigm, corpus: Corpus) -> str:
    stems, affixes = frequent_stems(paradigm, corpus)[:ROWS], list[str]()
    room = ROW_LETTERS - max(map(len, stems))
    for affix in paradigm.in_display_order():
        room -= max(len(paradigm.form(stem, affix)) for stem in stems) + 2
        if room < 0 and len(affixes) > 1:
            break
        affixes.append(affix)

    def cell(stem: str, affix: str) -> str:
        style = "" if affix in paradigm.members[stem] else " class='predicted' title='Predicted, but not in the corpus'"
        return f"<td{style}>{escape(isolate(paradigm.starred(stem, affix)))}</td>"

    headings = ["stem", *(show_affix(affix, paradigm.side) for affix in affixes)]
    if more := len(paradigm.affixes) - len(affixes):
        headings.append(f"{more:,} more")
    rows = ["".join(f"<th>{escape(heading)}</th>" for heading in headings)]
    rows += [f"<th>{escape(show_morph(stem))}</th>{''.join(cell(stem, one) for one in affixes)}" for stem in stems]
    return f"<table>{''.join(f'<tr>{row}</tr>' for row in rows)}</table>"
