"""Accepting or retyping one word's cuts, and taking an act back."""

from collections.abc import Sequence

import streamlit as st

from morph.core.notation import show_morph
from morph.core.segmentation import cuts_of
from morph.corpus.corpus import Corpus
from morph.errors import MorphError
from morph.evaluation.analysis_notation import parse_analysis
from morph.project.store.database import Topic
from morph.ui.acts import act
from morph.ui.controls import Bound, entry
from morph.ui.search import cleaned
from morph.ui.text import aside, literal
from morph.ui.workspace import Workspace


def correction_box(space: Workspace, word: str, proposed: Sequence[str], label: str) -> None:
    """A box that holds the proposed morphs. Pressing Enter or the button keeps what it holds."""

    def accept(typed: str) -> None:
        morphs = typed_morphs(word, typed, space.corpus)
        space.work.correct(lambda corrections: corrections.with_analysis(morphs))

    written = (" " if "-" in word else "-").join(map(show_morph, proposed))
    entry(literal(label), Bound(f"cuts:{word}", written, accept), "Accept")


def typed_morphs(word: str, typed: str, corpus: Corpus) -> tuple[str, ...]:
    morphs = parse_analysis(word, cleaned(typed, corpus)).morphs
    if not morphs:
        raise MorphError(
            f"“{typed}” does not spell “{word}”. Keep its letters, and put a hyphen or a space at each cut."
        )
    if not set(cuts_of(morphs)).issubset(corpus.spelling.cut_points(word)):
        raise MorphError(f"“{typed}” cuts inside a letter group or before a diacritic. Move that cut.")
    return morphs


def undo_button(space: Workspace, topic: Topic = Topic.CORRECTIONS, place: str = "", named: bool = False) -> None:
    """`place` tells a page's buttons apart. If `named`, the step is written beside the button."""
    step = space.work.undoable(topic)
    help = literal(f"Undo {step.label}.") if step else "There is nothing to undo."
    undo = act(space.work.undo, topic)
    st.button("Undo", f"undo {topic} {place}", help, undo, disabled=not step, icon=":material/undo:")
    if named and step:
        aside(step.label)
