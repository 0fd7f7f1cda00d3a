"""Showing text that may hold users' words. Markdown would turn *kwe*ti into italics and fetch image links."""

from collections.abc import Callable
from html import escape

import regex
import streamlit as st

_PUNCTUATION = regex.compile(r"[!-/:-@\[-`{-~]")
# Streamlit rewrites arrows, dashes, :emoji: and addresses even when they are escaped. A word joiner hides them.
_REWRITTEN = regex.compile(r"(?<=[-<>~])(?=[-=>])|(?<=:)(?=\S)|(?<=www)(?=\.)|(?<=\S)(?=@)", regex.IGNORECASE)


def literal(text: str) -> str:
    """`text` for the few places that take only Markdown."""
    return _PUNCTUATION.sub(r"\\\g<0>", _REWRITTEN.sub("\u2060", " ".join(text.split())))


def alert(text: str, kind: Callable[[str], object] = st.warning) -> None:
    kind(literal(text))


def say(text: str) -> None:
    st.html(f"<p class='said'>{escape(text)}</p>")


def aside(text: str) -> None:
    st.html(f"<p class='said aside'>{escape(text)}</p>")


def heading(text: str, fill: bool = True) -> None:
    st.html(f"<h3 class='said'>{escape(text)}</h3>", width="stretch" if fill else "content")
