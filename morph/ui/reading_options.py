"""The options for reading files, for when a guess is wrong or an orthography is unusual."""

from collections.abc import Callable, Mapping
from typing import Any

import streamlit as st

from morph.corpus.options import FORMATS, ReadOptions
from morph.ui.controls import bound
from morph.ui.text import aside
from morph.ui.workspace import Workspace

FOR_ONE_FILE = ("format", "encoding", "tier", "language")
"""These start afresh with each upload. The others describe an orthography, and stay."""
_ENCODINGS = ("utf-8", "utf-16", "cp1252", "cp1250", "cp1251", "cp1253", "cp1254", "cp1256", "koi8-r", "mac-roman")
_SIGNS = {"auto": "Decide by position", "letter": "Are letters", "separator": "Separate words"}
_CHANGED = "reading options changed"


def show_reading_options(space: Workspace) -> bool:
    """Returns whether the user has just changed one."""
    defaults, options = ReadOptions(), space.read_options

    def field(name: str, shown: Callable[[Any], Any] = lambda v: v, kept: Callable[[Any], Any] = lambda v: v) -> Any:
        def change(value: Any) -> None:
            options[name] = kept(value)
            if options[name] == getattr(defaults, name):
                del options[name]
            st.session_state[_CHANGED] = True

        return bound(f"reading:{name}", shown(options.get(name, getattr(defaults, name))), change)

    def choice(name: str, label: str, titles: Mapping[str, str], typed: bool = False) -> None:
        chosen = options.get(name, "")
        titles = {"": "Detect", **titles} | ({chosen: titles.get(chosen, chosen)} if chosen else {})
        arguments = field(name, kept=lambda value: value or "")
        st.selectbox(label, list(titles), format_func=lambda v: titles.get(v, v), accept_new_options=typed, **arguments)

    def reset() -> None:
        options.clear()
        st.session_state[_CHANGED] = True

    readings = space.corpus.readings if space.sources and not space.refused else ()
    st.subheader("How to read files", anchor=False)
    names = ", ".join(source.name for source in (space.refused or space.sources)[:5])
    aside(f"A change reads {names} again." if names else "These apply to the next files or text that you load.")
    if options:
        st.button("Reset the options", on_click=reset)
    choice("tier", "Tier or column", {tier: tier for one in readings for tier in one.tiers}, typed=True)
    choice("language", "Language, if there are several", {n: n for one in readings for n in one.languages}, typed=True)
    choice("encoding", "Encoding", {name: name for name in _ENCODINGS}, typed=True)
    choice("format", "Format", FORMATS)
    st.checkbox("Keep capitals", **field("keep_case"))
    st.checkbox("Split at white space only", **field("whitespace_only"))
    for name in ("apostrophes", "hyphens"):
        st.selectbox(name.capitalize(), list(_SIGNS), format_func=_SIGNS.__getitem__, **field(name))
    st.text_input("Extra letters", placeholder="?!:", help="Signs that are letters here.", **field("extra_letters"))
    groups = field("letter_groups", " ".join, lambda text: tuple(text.replace(",", " ").split()))
    st.text_input("Letter groups", placeholder="ch ng", help="No method cuts inside these.", **groups)
    st.number_input("Minimum count", 1, 1_000_000, help="Rarer words are left out.", **field("min_count"))
    folding = {"Detect": None, "ı, as in Turkish": True, "i": False}
    by_value = {value: title for title, value in folding.items()}
    st.selectbox("Capital I becomes", list(folding), **field("dotless_i", by_value.get, folding.get))
    return bool(st.session_state.pop(_CHANGED, False))
