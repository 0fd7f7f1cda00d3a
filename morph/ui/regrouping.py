"""Correcting lexemes: taking a form out of one, and joining two."""

from collections.abc import Callable, Sequence
from typing import Any

import streamlit as st

from morph.core.analysis import Analysis
from morph.core.notation import isolate, show_list
from morph.errors import MorphError
from morph.ui.controls import Bound, entry
from morph.ui.correcting import undo_button
from morph.ui.listing import RowButton, link_list
from morph.ui.navigation import go_to_word
from morph.ui.search import cleaned
from morph.ui.workspace import Workspace

TAKE_OUT = "Take out"


def take_out(space: Workspace, form: str, forms: Sequence[str]) -> None:
    """`forms` are those of its lexeme, or of its row in a grid."""
    space.work.correct(lambda corrections: corrections.with_parted(form, forms), f"taking {isolate(form)} out")


def join(space: Workspace, first: str, second: str) -> None:
    label = f"joining {isolate(first)} and {isolate(second)}"
    space.work.correct(lambda corrections: corrections.with_joined(first, second), label)


def join_box(space: Workspace, result: Analysis[Any], key: str, word: Callable[[], str], **more: Any) -> None:
    """Joins the lexemes of the word typed and of `word()`, which is asked late as the user may be ahead of the page."""

    def join_typed(typed: str) -> None:
        own, other = word(), cleaned(typed, space.corpus)
        if not own:
            raise MorphError("First click a form in the row that you want to join it to.")
        if not other:
            raise MorphError(f"Type a word to join to {isolate(own)}, as went is joined to go.")
        if other not in space.corpus:
            raise MorphError(f"“{isolate(other)}” is not in the corpus. Check its spelling, or add a text that has it.")
        if other in result.lexeme_of(own):
            raise MorphError(f"{isolate(other)} is already in the lexeme of {isolate(own)}. Type a word of another.")
        join(space, own, other)

    label = "A word whose lexeme is the same"
    entry(label, Bound(f"{key}:join", "", join_typed), "Join", clear=True, label_visibility="collapsed", **more)


def show_lexeme(space: Workspace, result: Analysis[Any], word: str, key: str, height: int) -> None:
    """The forms of a word's lexeme, with the means to correct it."""
    forms, counts = result.lexeme_of(word), result.corpus.counts
    button = RowButton[str](TAKE_OUT, lambda form: take_out(space, form, forms)) if len(forms) > 1 else None
    link_list(forms, lambda page: [{"word": w, "count": counts[w]} for w in page], key, go_to_word, height, button)
    if forms:
        own = word if word in forms else forms[0]
        join_box(space, result, key, lambda: own, placeholder=f"Join a word to {isolate(own)}")
        with st.container(horizontal=True, vertical_alignment="center", wrap=False):
            undo_button(space, place=key, named=True)


def show_family(space: Workspace, family: Sequence[Sequence[str]], word: str) -> None:
    """The lexemes related to a word's by derivation or compounding, any of which the user may join to it."""
    link_list(
        family,
        lambda page: [{"lexeme": forms[0], "forms": show_list(forms, 8)} for forms in page],
        "family",
        lambda forms: go_to_word(forms[0]),
        height=6,
        button=RowButton("Join", lambda forms: join(space, word, forms[0])),
    )
