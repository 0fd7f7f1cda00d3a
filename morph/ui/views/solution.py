"""The end of an exercise: the key, and how each method cut the same words without their meanings."""

from collections.abc import Mapping, Sequence
from html import escape

import streamlit as st

from morph.core import leipzig
from morph.core.notation import show_list
from morph.core.segmentation import Segmentation
from morph.markup import html_table
from morph.methods import METHODS, get_method
from morph.teaching.exercises.documents import morph_table
from morph.teaching.exercises.induction import has_same_cuts, induced_analyses, tally
from morph.teaching.exercises.marking import Answers
from morph.teaching.exercises.problem import Problem
from morph.ui.text import aside
from morph.ui.workspace import Workspace

Analysts = Mapping[str, Sequence[Segmentation | None]]


def show(space: Workspace, problem: Problem, answers: Answers) -> None:
    induced = space.memo.get("exercise methods", problem.id, lambda: induced_analyses(problem))
    methods: Analysts = {get_method(name).title: analyses for name, analyses in induced.items()}
    analysts = {"You": [answers.analysis(problem, at) for at in range(len(problem.items))], **methods}
    with st.container(border=True):
        left, right = st.columns([3, 2], gap="large")
        with left:
            st.markdown("**How the methods did, without the meanings**")
            _show_table(_scores(problem, analysts))
            unsuited = show_list([get_method(name).title for name in METHODS if name not in induced])
            aside(
                "Each saw only these words, at its default settings. They count recurring letters, and most were made "
                f"for thousands of words. Left out, as they need running text: {unsuited}."
            )
        with right:
            st.markdown("**The morphs of the key**")
            lines = (
                f"<p class='said'><bdi class='form'>{escape(str(morph))}</bdi> {escape(str(meaning))}</p>"
                for morph, meaning in morph_table(problem).rows
            )
            st.html(f"<div class='sheet{' morphs' * bool(problem.meanings)}'>{''.join(lines)}</div>")
        with st.expander("Word by word", expanded=True):
            aside("Cuts that are not those of the key are dimmed.")
            _show_table(_word_by_word(problem, analysts))


def _scores(problem: Problem, analysts: Analysts) -> str:
    words, cuts, _ = tally(problem, [item.analysis for item in problem.items])
    tallies = {name: tally(problem, analyses) for name, analyses in analysts.items()}
    rows = [
        (name, f"{t.right_words} of {words}", f"{t.found_cuts} of {cuts}", t.wrong_cuts) for name, t in tallies.items()
    ]
    return html_table(("", "words cut right", "cuts found", "wrong cuts"), rows)


def _word_by_word(problem: Problem, analysts: Analysts) -> str:
    def cell(key: Segmentation, analysis: Segmentation | None) -> str:
        style = "" if analysis and has_same_cuts(key, analysis) else " class='differs'"
        return f"<td{style}><bdi>{escape(leipzig.show(analysis)) if analysis else '?'}</bdi></td>"

    rows = (
        f"<tr><th><bdi>{escape(item.row.analysis)}</bdi><div class='aside'>{escape(item.row.gloss or item.translation)}"
        f"</div></th>{''.join(cell(item.analysis, analyses[at]) for analyses in analysts.values())}</tr>"
        for at, item in enumerate(problem.items)
    )
    headings = "".join(f"<th>{escape(name)}</th>" for name in ("Key", *analysts))
    return f"<table><thead><tr>{headings}</tr></thead><tbody>{''.join(rows)}</tbody></table>"


def _show_table(table: str) -> None:
    st.html(f"<div class='sheet'>{table}</div>")
