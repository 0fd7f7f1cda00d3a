"""The first page: a result one click away, the path through the work, and earlier work."""

from collections.abc import Sequence

import streamlit as st

from morph.core.notation import counted
from morph.project.store.layout import Summary
from morph.project.store.work import Work
from morph.ui.acts import act
from morph.ui.controls import choice, first_of
from morph.ui.navigation import PAGES, go
from morph.ui.server import is_served
from morph.ui.text import alert, aside, say
from morph.ui.workspace import Workspace


def show(space: Workspace) -> None:
    with st.container(border=True):
        kind = "The sample" if space.work.sample else "Your project"
        say(f"{kind} “{space.project.title}” is loaded, with {counted(len(space.corpus), 'different word')}.")
        with st.container(horizontal=True):
            if st.button("Show its paradigms", type="primary"):
                go("Paradigms")
            if st.button("Load my own corpus"):
                go("Corpus")
            if st.button("Take a lesson"):
                go("Lessons")
    st.subheader("The path through the work", anchor=False)
    steps = [page for page in PAGES.values() if not page.method][1:]
    st.markdown("\n".join(f"1. **{page.title}.** {page.about}" for page in steps))
    st.subheader("Inside the methods", anchor=False)
    st.markdown("\n".join(f"- **{page.title}.** {page.about}" for page in PAGES.values() if page.method))
    with st.sidebar:
        if is_served():
            st.info(
                "This server keeps your work in memory until you close the browser, or leave it for half a day. "
                "Before you go, download it under Save."
            )
        else:
            st.info("Your work stays on this computer, and is saved as you go.")
        summaries, faults = space.work.store.survey()
        if earlier := [summary for summary in summaries if summary.id != space.work.id]:
            _show_earlier(space, earlier)
        for fault in faults:
            alert(fault)


def _show_earlier(space: Workspace, earlier: Sequence[Summary]) -> None:
    st.subheader("Earlier work", anchor=False)
    names = {s.id: f"{s.name}: {counted(s.corrections, 'correction')}, {s.used:%d %b %Y, %H:%M}" for s in earlier}
    chosen = first_of("earlier work", names)
    aside(names[choice("Your other projects", names, chosen)])

    def copy_corrections() -> None:
        other = Work(space.work.store, chosen.value).whole()
        space.work.correct(lambda own: other.corrections.normalised(space.corpus.spelling).merged(own))
        space.work.notices.append(f"The corrections of {other.title} are now here too. Where they differ, these stand.")

    with st.container(horizontal=True):
        st.button("Open", on_click=act(lambda: space.resume(chosen.value)))
        with st.popover("Delete"):
            # The project is part of the key, so that a double click cannot go on to delete the next.
            delete = act(space.work.store.delete, chosen.value)
            st.button("Delete it with its corrections", f"delete {chosen.value}", on_click=delete)
    st.button("Copy its corrections here", on_click=act(copy_corrections))
