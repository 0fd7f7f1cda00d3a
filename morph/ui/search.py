"""Search boxes. What is typed is normalised as the corpus was, so that it matches."""

from typing import Any

import streamlit as st

from morph.core.analysis import Analysis
from morph.core.notation import NULL
from morph.corpus.corpus import Corpus
from morph.files.limits import MAX_WORD_LENGTH
from morph.ui.controls import Kept, control
from morph.ui.examples import telling_words
from morph.ui.workspace import Workspace

# What the pages add to a word for display, and so what a copied word may carry.
_DISPLAY_SIGNS = dict.fromkeys(map(ord, "\u2068\u2069\u200e\u2060◌"))


def search_box(corpus: Corpus, label: str, key: str, placeholder: str = "", in_address: bool = False) -> str:
    """With `in_address`, the text is kept in the page's address under `key`."""
    if in_address:
        typed = st.text_input(label, key=key, placeholder=placeholder, bind="query-params")
    else:
        typed = control(st.text_input, label, Kept(key, ""), placeholder=placeholder)
    return cleaned(typed, corpus)[:MAX_WORD_LENGTH]


def cleaned(typed: str, corpus: Corpus) -> str:
    return corpus.spelling.normalise(typed.translate(_DISPLAY_SIGNS).strip())


def word_box(space: Workspace, result: Analysis[Any]) -> str:
    """The word in the address; failing that, the last one looked at, or a word with many relatives."""
    corpus = result.corpus

    def example() -> str:
        return next(iter(telling_words(result)), max(corpus.words[:50], key=len))

    last = space.memo.get("word", None, example)
    typed = search_box(corpus, "Any word, in the corpus or not", "word", last, in_address=True).split()
    if typed[1:] and " ".join(typed) not in corpus:
        st.caption("One word at a time: this is the first.")
        del typed[1:]
    space.memo.put("word", None, word := " ".join(typed) or last)
    return word


def typed_affixes(text: str) -> set[str]:
    """The affixes in `ed ing`, `-ed, -ing` or `Ø.s`."""
    parts = {part.strip("-") for part in text.replace(".", " ").replace(",", " ").split()}
    return {"" if part in (NULL, NULL.lower(), "∅") else part for part in parts}
