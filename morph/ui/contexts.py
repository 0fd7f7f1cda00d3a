"""A word among its neighbours in the corpus."""

from html import escape

import streamlit as st

from morph.core.concordance import concordance
from morph.core.notation import is_right_to_left
from morph.corpus.corpus import Corpus
from morph.ui.text import aside

_EDGE = "·"
"""How a concordance writes the edge of a sentence or clause."""


def show_contexts(corpus: Corpus, word: str) -> None:
    if not (lines := concordance(corpus, word)):
        return
    st.subheader("In context", anchor=False)
    rows = (
        f"<tr><td><div>{escape(left)}</div></td><td style='width:{len(word) + 4}ch'>{escape(word)}</td>"
        f"<td>{escape(right)}{f' <span class=aside>× {times:,}</span>' * (times > 1)}</td></tr>"
        for left, right, times in lines
    )
    st.html(f"<table class='concordance' dir='{_direction(word)}'>{''.join(rows)}</table>")
    neighbours = "This corpus keeps only each word's two neighbours. " * (corpus.text is None)
    aside(f"{neighbours}A dot marks the edge of a sentence or clause.")


def example_html(corpus: Corpus, word: str) -> str:
    """The word in the fullest of its sentences, or between its commonest neighbours. Empty without contexts."""
    clauses = [
        (_to_edge(line.left.split()[::-1])[::-1], _to_edge(line.right.split())) for line in concordance(corpus, word)
    ]
    before, after = max(clauses, key=lambda sides: sum(map(_words, sides)), default=([], []))
    if not _words(before) + _words(after):
        return ""
    marked = " ".join([*map(escape, before), f"<mark>{escape(word)}</mark>", *map(escape, after)])
    return f"<span dir='{_direction(word)}'>{marked}</span>"


def _to_edge(tokens: list[str]) -> list[str]:
    """From the word outwards. An ellipsis says that the sentence may go on."""
    return tokens[: tokens.index(_EDGE)] if _EDGE in tokens else [*tokens, "…"] if tokens else []


def _words(tokens: list[str]) -> int:
    return sum(token != "…" for token in tokens)


def _direction(word: str) -> str:
    return "rtl" if is_right_to_left(word) else "ltr"
