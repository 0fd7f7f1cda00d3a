"""The offer to build on the analyses in the corpus's own files."""

import streamlit as st

from morph.core.glossing.own_analyses import own_analyses
from morph.ui.acts import act
from morph.ui.text import aside, say
from morph.ui.workspace import Workspace


def offer_own_analyses(space: Workspace) -> None:
    def take(taken: bool) -> None:
        label = f"{'building' if taken else 'no longer building'} on the files' analyses"
        space.work.correct(lambda corrections: corrections.with_own_analyses(taken), label)

    with st.container(horizontal=True, vertical_alignment="center", wrap=False):
        if not (own := own_analyses(space.corpus)):
            return
        if space.project.corrections.own_analyses:
            aside(f"{own.describe()} Morph builds on the analyses. Your own corrections come first.")
            st.button("Set them aside", on_click=act(take, False))
        else:
            say(
                f"{own.describe()} Morph can take the analyses as corrections, with their glosses, and learn from them."
            )
            st.button("Build on them", on_click=act(take, True), type="primary")
