"""Accepting or retyping one word's cuts, and taking an act back."""

import streamlit as st

from morph.core import leipzig
from morph.core.notation import show_morph
from morph.core.segmentation import Kind, Segmentation, cuts_of
from morph.corpus.corpus import Corpus
from morph.errors import MorphError
from morph.evaluation.analysis_notation import parse_analysis
from morph.project.store.database import Topic
from morph.ui.acts import act
from morph.ui.controls import Bound, entry
from morph.ui.search import cleaned
from morph.ui.text import aside, literal
from morph.ui.workspace import Workspace


def correction_box(space: Workspace, word: str, proposed: Segmentation, label: str) -> None:
    """A box that holds the proposed morphs. Pressing Enter or the button keeps what it holds."""
    has_processes = leipzig.has_processes(proposed)
    plain = (" " if "-" in word else "-").join(map(show_morph, proposed.morphs))
    written = leipzig.show(proposed) if has_processes else plain

    def accept(typed: str) -> None:
        is_kept = has_processes and typed.strip() == written
        morphs, kinds = proposed[:2] if is_kept else typed_analysis(word, typed, space.corpus, proposed.stem)
        space.work.correct(lambda corrections: corrections.with_analysis(morphs, kinds))

    entry(literal(label), Bound(f"cuts:{word}", written, accept), "Accept")


def typed_analysis(word: str, typed: str, corpus: Corpus, stem: str = "") -> tuple[tuple[str, ...], tuple[Kind, ...]]:
    """The morphs, and their kinds if they are typed in Leipzig notation. `stem` is the likeliest stem."""
    kinds: tuple[Kind, ...] = ()
    if leipzig.has_signs(typed, word):
        morphs, kinds = leipzig.parse(cleaned(leipzig.interleaved(typed), corpus), word, stem)[:2]
    elif not (morphs := parse_analysis(word, cleaned(typed, corpus)).morphs):
        raise MorphError(
            f"“{typed}” does not spell “{word}”. Keep its letters, and put a hyphen or a space at each cut."
        )
    if not set(cuts_of(morphs)).issubset(corpus.spelling.cut_points(word)):
        raise MorphError(f"“{typed}” cuts inside a letter group or before a diacritic. Move that cut.")
    return morphs, kinds


def undo_button(space: Workspace, topic: Topic = Topic.CORRECTIONS, place: str = "", named: bool = False) -> None:
    """`place` tells a page's buttons apart. If `named`, the step is written beside the button."""
    step = space.work.undoable(topic)
    help = literal(f"Undo {step.label}.") if step else "There is nothing to undo."
    undo = act(space.work.undo, topic)
    st.button("Undo", f"undo {topic} {place}", help, undo, disabled=not step, icon=":material/undo:")
    if named and step:
        aside(step.label)
