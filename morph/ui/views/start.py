"""The first page: a result one click away, the path through the work, and earlier work."""

from collections.abc import Sequence

import streamlit as st

from morph.core.notation import counted
from morph.project.autosave import Autosave, Work
from morph.ui.navigation import PAGES, go
from morph.ui.session import resume
from morph.ui.text import aside, say
from morph.ui.uploads import attempt
from morph.ui.workspace import Workspace


def show(space: Workspace) -> None:
    with st.container(border=True):
        kind = "The sample" if space.sample else "Your corpus"
        say(f"{kind} “{space.corpus.name}” is loaded, with {counted(len(space.corpus), 'different word')}.")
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
        if not space.autosave:
            st.info("This server keeps nothing. Before you close or reload the window, download your work under Save.")
            return
        st.info("Your work stays on this computer, and is saved as you go.")
        if earlier := [work for work in space.autosave.recent() if work.id != space.work_id]:
            _show_earlier(space, space.autosave, earlier)


def _show_earlier(space: Workspace, autosave: Autosave, earlier: Sequence[Work]) -> None:
    st.subheader("Earlier work", anchor=False)
    names = {w.id: f"{w.name}: {counted(w.corrections, 'correction')}, {w.saved:%d %b %Y, %H:%M}" for w in earlier}
    chosen = st.selectbox("Saved on this computer", list(names), format_func=names.__getitem__)
    aside(names[chosen])
    with st.container(horizontal=True):
        if st.button("Open"):
            with attempt(space):
                resume(space, next(work for work in earlier if work.id == chosen))
        with st.popover("Delete"):
            st.button("Delete it with its corrections", on_click=autosave.remove, args=(chosen,))
