"""One problem as a student works it: the forms to cut, the morphs to gloss, the marks, and at last the key."""

from functools import partial
from html import escape

import streamlit as st

from morph.core.notation import counted, show_morph
from morph.markup import html_table
from morph.teaching.exercises import documents
from morph.teaching.exercises.marking import Answers, AnswerVerdict, Mark, Marks, found_morphs, mark
from morph.teaching.exercises.problem import LONGEST_CELL
from morph.ui.acts import act
from morph.ui.attempts import Attempt
from morph.ui.controls import Bound, control, several
from morph.ui.downloads import download
from morph.ui.text import aside, heading, literal, say
from morph.ui.views import solution
from morph.ui.workspace import Workspace

_SIGNS = {AnswerVerdict.RIGHT: "✓", AnswerVerdict.WRONG: "✗", AnswerVerdict.MISSING: "○", AnswerVerdict.UNMARKED: "?"}


def show(space: Workspace, attempt: Attempt) -> None:
    problem, checked = attempt.problem, attempt.checked
    marks = space.memo.get("marks", (problem.id, checked), lambda: mark(problem, checked) if checked else None)
    is_solved = bool(marks and marks.is_solved)
    heading(problem.title)
    _show_bar(attempt, marks)
    with st.container():
        if is_solved or attempt.shows_key:
            solution.show(space, problem, attempt.answers)
    left, right = st.columns([5, 4], gap="medium")
    with left:
        _show_forms(attempt, marks)
    with right:
        _show_morphs(attempt, marks)


def _show_bar(attempt: Attempt, marks: Marks | None) -> None:
    with st.container(horizontal=True, vertical_alignment="center", key="exercise-bar"):
        st.button("Check", type="primary", on_click=act(attempt.check))
        say(_summary(marks))
        shown = attempt.shows_key
        st.button("Hide the key" if shown else "Show the key", on_click=act(attempt.show_key, not shown))
        download("Download my answers", partial(_answer_sheet, attempt), "answers.xlsx")
        with st.popover("Start again"):
            st.button("Clear my answers to this problem", on_click=act(attempt.start_again))


def _summary(marks: Marks | None) -> str:
    if not marks:
        return "Check at any time, for hints."
    analyses, meanings = ([one.verdict for one in part] for part in (marks.analyses, marks.meanings.values()))
    unmarked = meanings.count(AnswerVerdict.UNMARKED)
    rest = f" {counted(unmarked, 'meaning')} could not be marked." if unmarked else ""
    if marks.is_solved:
        return f"Solved.{rest}"
    right = f"{analyses.count(AnswerVerdict.RIGHT)} of {counted(len(analyses), 'form')}"
    if missing := (analyses + meanings).count(AnswerVerdict.MISSING):
        rest += f" Still to do (○): {missing}."
    return f"Right: {right}, {meanings.count(AnswerVerdict.RIGHT)} of {counted(len(meanings), 'morph')}.{rest}"


def _answer_sheet(drawn: Attempt) -> bytes:
    """The click may follow an answer that the page has not yet drawn."""
    attempt = drawn.now()
    marks = mark(attempt.problem, attempt.answers)
    return documents.answer_sheet(attempt.problem, attempt.answers, marks, attempt.checks, attempt.saw_key)


def _show_forms(attempt: Attempt, marks: Marks | None) -> None:
    problem, answers, checked = attempt.problem, attempt.answers, attempt.checked or Answers()
    st.markdown("**1. Cut each form into its morphs**")
    aside("Put hyphens between them, as in ev-ler. Start from two forms that differ in one meaning.")
    with st.expander("Infixes, copies and other notation"):
        st.html(f"<div class='sheet'>{html_table(('write', 'for'), documents.NOTATION)}</div>")
    with st.container(gap="xsmall"):
        for at, item in enumerate(problem.items):
            typed = answers.typed(problem, at)
            with st.container(horizontal=True, vertical_alignment="center", wrap=False):
                form = f"<bdi class='form'>{escape(item.form)}</bdi> ‘<bdi>{escape(item.translation)}</bdi>’"
                st.html(f"<p class='said'>{form}</p>")
                state = Bound(f"analysis:{problem.id}:{at}", typed, partial(attempt.set_analysis, at))
                label = f"{at + 1} {literal(item.form)}"
                control(st.text_input, label, state, label_visibility="collapsed", max_chars=LONGEST_CELL, width=180)
                _show_sign(marks and marks.analyses[at], typed == checked.typed(problem, at))
            _show_feedback(marks and marks.analyses[at])


def _show_morphs(attempt: Attempt, marks: Marks | None) -> None:
    problem, answers, checked = attempt.problem, attempt.answers, attempt.checked or Answers()
    st.markdown("**2. Say what each morph means**")
    if problem.meanings:
        aside("Your morphs appear here as you cut. One may have several meanings.")
    else:
        aside("Your morphs appear here as you cut. Use the words of the translations where you can.")
    with st.container(gap="xsmall"):
        for morph in found_morphs(problem, answers, marks.analyses if marks else ()):
            given, its_mark = list(answers.meanings.get(morph, ())), marks and marks.meanings.get(morph)
            key, label = f"meaning:{problem.id}:{morph}", f"Meaning of {literal(morph)}"
            change = partial(attempt.set_meanings, morph)
            with st.container(horizontal=True, vertical_alignment="center"):
                st.html(f"<p class='said'><bdi class='form'>{escape(show_morph(morph))}</bdi></p>", width=110)
                if problem.meanings:
                    titles = dict(zip(problem.meanings, problem.meanings, strict=True))
                    state = Bound(key, [one for one in given if one in titles], change)
                    several(label, titles, state, label_visibility="collapsed", placeholder="Choose")
                else:
                    typed = Bound(key, "".join(given), partial(_as_one, change))
                    control(st.text_input, label, typed, label_visibility="collapsed", max_chars=LONGEST_CELL)
                _show_sign(its_mark, given == list(checked.meanings.get(morph, ())))
            _show_feedback(its_mark)


def _as_one(change: "partial[None]", text: str) -> None:
    change([text])


def _show_sign(mark: Mark | None, is_current: bool) -> None:
    """An answer that has changed since the check loses its sign. Its hint stays, to work from."""
    sign = f"<span class='mark {mark.verdict}' title='{mark.verdict}'>{_SIGNS[mark.verdict]}</span>" if mark else ""
    st.html(sign if sign and is_current else "<span></span>", width=16)


def _show_feedback(mark: Mark | None) -> None:
    # Drawn even when empty, so that the boxes below keep their places, and whatever is being typed in them.
    st.html(f"<p class='said feedback'>{escape(mark.feedback) if mark else ''}</p>")
