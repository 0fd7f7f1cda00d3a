"""What every page has around it. Each page calls this itself, as a deep link never runs app.py."""

import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import streamlit as st

from morph import progress
from morph.core.analysis import Analysis
from morph.core.notation import counted
from morph.errors import MorphError
from morph.methods import get_method, suits
from morph.ui import links
from morph.ui.acts import act, noted
from morph.ui.changes import show_changes
from morph.ui.controls import PAGE
from morph.ui.navigation import PAGES, Figures, show_navigation
from morph.ui.remedies import offer_remedy
from morph.ui.session import FIRST_SAMPLE, current_workspace, mark_browser
from morph.ui.sidebar import show_corpus_summary, show_method
from morph.ui.text import alert, literal
from morph.ui.turns import finish_turn, give_way
from morph.ui.warming import load_libraries
from morph.ui.workspace import OUT_OF_MEMORY, Workspace

FEW_WORDS = 10
MOST_NOTICES = 5
_STYLE = Path(__file__).with_name("style.css")

# The server imports this module while the browser opens, and every page imports it first. Python's lock on it so makes
# an early page wait until these are whole: Altair, for one, fails on finding pandas half imported by another thread.
load_libraries()


def plain_page(title: str, show: Callable[[Workspace], None]) -> None:
    """A page that can do without a result."""
    with _frame(title) as space:
        show(space)


def result_page(title: str, show: Callable[[Workspace, Analysis[Any]], None]) -> None:
    """A page on the current method's result, or on that of the method whose workings it shows."""
    with _frame(title) as space:
        if (result := current_result(space, PAGES[title].method)) is not None:
            show(space, result)


def current_result(space: Workspace, fixed_method: str = "") -> Analysis[Any] | None:
    """Draw the method's sidebar and the page's figures. None if the method cannot run, or waits to be started."""
    method = fixed_method or space.project.method
    with st.sidebar:
        show_method(space, method, fixed=bool(fixed_method))
    if not _may_run(space, method):
        return None
    result = space.result(method)
    figures = PAGES[st.session_state[PAGE]].figures
    if figures is not Figures.NONE:
        show_changes(space, result, with_paradigms=figures is Figures.ALL)
    with st.container():
        offer_remedy(space, result, with_paradigms=figures is Figures.ALL)
    return result


@contextmanager
def _frame(title: str) -> Iterator[Workspace]:
    st.set_page_config(f"{title} · Morph", layout="wide")
    st.html(_STYLE)
    st.session_state[PAGE], navigation = title, st.container()
    with st.container(horizontal=True, vertical_alignment="bottom"):
        st.title("Morph" if title == "Start" else title, anchor=False, width="content")
        st.html(f"<p class='said' style='padding-bottom:0.2rem'>{PAGES[title].about}</p>")
        with st.container(key="progress"):
            bar = st.empty()
            mark_browser()
    with _progress_shown(bar):
        space = current_workspace()
        for deed in noted():
            space.perform(deed)
        finish_turn()
        links.keep_address(space, title)
        with navigation:
            show_navigation(title)
        with st.sidebar:
            show_corpus_summary(space)
        _show_problems(space)
        try:
            yield space
        except MorphError as error:
            alert(str(error), st.error)
        except MemoryError:
            st.error(OUT_OF_MEMORY)


@contextmanager
def _progress_shown(bar: Any) -> Iterator[None]:
    """Every report is also the chance to stop this run for the user's next move."""
    started = last = time.monotonic()

    def show(task: str, done: float) -> None:
        nonlocal last
        give_way()
        now = time.monotonic()
        if now - started > 0.4 and now - last > 0.15:
            last = now
            bar.progress(done, literal(task))

    with progress.listening(show):
        yield
    bar.empty()


def _show_problems(space: Workspace) -> None:
    # One container, whether filled or not, keeps what follows from being drawn anew.
    with st.container():
        if space.problem or space.work.notices:
            with st.container(horizontal=True, vertical_alignment="center"):
                with st.container():
                    if space.problem:
                        alert(f"{space.problem} Your work on {space.project.title} is unchanged.", st.error)
                    for notice in space.work.notices[:MOST_NOTICES]:
                        alert(notice, st.info)
                st.button("Dismiss", on_click=act(lambda: None), help="Any other act clears this too.")
        if unsaved := space.work.store.unsaved:
            alert(
                f"Your latest changes are not yet saved. {unsaved} Morph tries again at each click. "
                "Until then, do not stop it without downloading the project from the Save page."
            )
        if len(space.corpus) < FEW_WORDS:
            st.warning(
                f"This corpus has only {counted(len(space.corpus), 'word')}. The methods compare words with each "
                "other, so they need dozens at least. Load more on the Corpus page."
            )


def _may_run(space: Workspace, name: str) -> bool:
    title = get_method(name).title
    if not suits(name, space.corpus):
        alert(
            f"{title} needs words in context, and {space.corpus.name} is a bare word list. "
            "Load running text on the Corpus page, or try a sample that has contexts.",
            st.info,
        )
        st.button("Use the English Bible sample", on_click=act(space.use_sample, FIRST_SAMPLE), type="primary")
        return False
    if not space.must_ask(name):
        return True
    question = st.empty()
    with question.container():
        st.info(
            f"With these settings {title} may take minutes on {counted(len(space.corpus), 'word')}, so it waits for "
            "you to start it. Leaving the page stops it."
        )
        start = st.button(f"Start {title}", type="primary")
    if start:
        space.result(name)
        question.empty()
    return start
