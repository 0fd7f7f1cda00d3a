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
from morph.ui.changes import show_changes
from morph.ui.navigation import PAGES, show_navigation
from morph.ui.session import FIRST_SAMPLE, current_workspace, use_sample
from morph.ui.sidebar import show_corpus_summary, show_method
from morph.ui.text import alert, literal
from morph.ui.workspace import Workspace

FEW_WORDS = 10
_STYLE = Path(__file__).with_name("style.css")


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
    """Draw the method's sidebar and its figures. None if the method cannot run, or waits to be started."""
    method = fixed_method or space.project.method
    with st.sidebar:
        show_method(space, method, fixed=bool(fixed_method))
    if not _may_run(space, method):
        return None
    result = space.result(method)
    show_changes(space, result)
    return result


@contextmanager
def _frame(title: str) -> Iterator[Workspace]:
    st.set_page_config(f"{title} · Morph", layout="wide")
    st.html(_STYLE)
    show_navigation()
    with st.container(horizontal=True, vertical_alignment="bottom"):
        st.title("Morph" if title == "Start" else title, anchor=False, width="content")
        st.html(f"<p class='said' style='padding-bottom:0.2rem'>{PAGES[title].about}</p>")
        bar = st.container(key="progress").empty()
    with _progress_shown(bar):
        space = current_workspace()
        links.forget_if_left(space)
        with st.sidebar:
            show_corpus_summary(space)
        _show_problems(space)
        try:
            yield space
        except MorphError as error:
            alert(str(error), st.error)
        except MemoryError:
            st.error("The memory ran out. On the Corpus page, raise the minimum count or load a smaller corpus.")


@contextmanager
def _progress_shown(bar: Any) -> Iterator[None]:
    """Every call to Streamlit is also its chance to stop this run for the user's next move."""
    started = last = time.monotonic()

    def show(task: str, done: float) -> None:
        nonlocal last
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
        if space.problem:
            with st.container(horizontal=True, vertical_alignment="center"):
                alert(f"{space.problem} Your work on {space.corpus.name} is unchanged.", st.error)
                st.button("Dismiss", on_click=space.dismiss)
        if space.unsaved:
            alert(f"Your work is not being saved as you go, so download it from the Save page. {space.unsaved}")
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
        st.button("Use the English Bible sample", on_click=use_sample, args=(space, FIRST_SAMPLE), type="primary")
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
