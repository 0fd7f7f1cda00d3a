"""Accepting or retyping one word's cuts."""

import streamlit as st

from morph.core.notation import show_morph
from morph.core.segmentation import Segmentation, cuts_of
from morph.corpus.corpus import Corpus
from morph.errors import MorphError
from morph.evaluation.analysis_notation import parse_analysis
from morph.ui.search import cleaned
from morph.ui.text import alert, literal
from morph.ui.workspace import Workspace


def correction_box(space: Workspace, word: str, proposed: Segmentation, label: str) -> None:
    """A box that holds the proposed cuts. Pressing Enter or the button keeps what it holds."""
    written = (" " if "-" in word else "-").join(map(show_morph, proposed.morphs))
    with st.form(f"correction:{word}", border=False), st.container(horizontal=True, vertical_alignment="bottom"):
        typed = st.text_input(literal(label), written, key=f"cuts:{word}:{written}")
        accepted = st.form_submit_button("Accept")
    if accepted:
        try:
            morphs = typed_morphs(word, typed, space.corpus)
        except MorphError as error:
            alert(str(error), st.error)
        else:
            space.correct(lambda corrections: corrections.with_analysis(morphs))
            st.rerun()


def typed_morphs(word: str, typed: str, corpus: Corpus) -> tuple[str, ...]:
    morphs = parse_analysis(word, cleaned(typed, corpus)).morphs
    if not morphs:
        raise MorphError(
            f"“{typed}” does not spell “{word}”. Keep its letters, and put a hyphen or a space at each cut."
        )
    if not set(cuts_of(morphs)).issubset(corpus.spelling.cut_points(word)):
        raise MorphError(f"“{typed}” cuts inside a letter group or before a diacritic. Move that cut.")
    return morphs


def undo_button(space: Workspace) -> None:
    st.button("Undo", on_click=space.undo, disabled=not space.history, icon=":material/undo:")
