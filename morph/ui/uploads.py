"""Taking in files. Whatever goes wrong, the work in hand stays as it was."""

from collections.abc import Iterator
from contextlib import contextmanager

import streamlit as st

from morph.corpus.read import Upload
from morph.errors import MorphError
from morph.ui.workspace import Workspace


def uploader(label: str, key: str, several: bool = False, help: str | None = None) -> list[Upload]:
    """The files just given. Deal with them inside `attempt`, which then empties the box."""
    key = f"{key}:{st.session_state.get('attempts', 0)}"
    if several:
        files = st.file_uploader(label, key=key, help=help, accept_multiple_files=True)
    else:
        files = [file] if (file := st.file_uploader(label, key=key, help=help)) else []
    return [Upload(file.name, file.getvalue()) for file in files]


@contextmanager
def attempt(space: Workspace) -> Iterator[None]:
    """Run the block, note why if it fails, and draw the page anew."""
    try:
        yield
        space.problem = ""
    except MorphError as error:
        space.problem = str(error)
    st.session_state["attempts"] = st.session_state.get("attempts", 0) + 1
    st.rerun()
