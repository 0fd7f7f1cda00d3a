"""On a page that shows several methods, which may run unasked."""

import streamlit as st

from morph.methods import METHODS, suits
from morph.ui.sidebar import method_title
from morph.ui.workspace import Workspace

LARGE_CORPUS = 100_000


def excuse(space: Workspace, method: str) -> str:
    """Why a method is left out; empty if it may run."""
    if not suits(method, space.corpus):
        return "It needs words in context, and this corpus is a bare word list."
    if space.must_ask(method) or (len(space.corpus) > LARGE_CORPUS and not space.has_run(method)):
        return "It may take minutes on this corpus, so it waits until you run it."
    return ""


def offer_to_run(space: Workspace, methods: tuple[str, ...] = METHODS) -> None:
    waiting = [name for name in methods if suits(name, space.corpus) and excuse(space, name)]
    with st.container(horizontal=True):
        for name in waiting:
            if st.button(f"Run {method_title(name)}", help="It may take minutes. Any other click stops it."):
                space.result(name)
                st.rerun()
