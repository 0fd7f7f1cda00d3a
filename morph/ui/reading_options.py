"""The options for reading files, for when a guess is wrong or an orthography is unusual."""

from collections.abc import Callable, Mapping
from typing import Any

import streamlit as st

from morph.core.notation import show_list
from morph.corpus.options import FORMATS, TABLE_FORMATS, ReadOptions
from morph.ui.acts import act
from morph.ui.controls import Bound, choice, control
from morph.ui.intake import Destination
from morph.ui.text import aside
from morph.ui.workspace import Workspace

_ENCODINGS = ("utf-8", "utf-16", "cp1252", "cp1250", "cp1251", "cp1253", "cp1254", "cp1256", "koi8-r", "mac-roman")
_SIGNS = {"auto": "Decide by position", "letter": "Are letters", "separator": "Separate words"}
_FOLDINGS = {"Detect": None, "ı, as in Turkish": True, "i": False}


def show_reading_options(space: Workspace) -> None:
    intake, defaults = space.intake, ReadOptions()
    options = ReadOptions.from_mapping(intake.options(space.work))

    def option(name: str, shown: Callable[[Any], Any] = lambda v: v, kept: Callable[[Any], Any] = lambda v: v) -> Any:
        def change(value: Any) -> None:
            # A tier for all the files takes the place of those chosen file by file.
            changed = {name: kept(value)} | ({"file_tiers": ()} if name == "tier" else {})
            new = ReadOptions.from_mapping({**space.intake.options(space.work), **changed})
            space.read_with({key: value for key, value in vars(new).items() if value != getattr(defaults, key)})

        return Bound(f"reading:{name}", shown(getattr(options, name)), change)

    def guessed(name: str, label: str, titles: Mapping[str, str], typed: bool = False, unset: str = "Detect") -> None:
        chosen = getattr(options, name)
        titles = {"": unset, **titles} | ({chosen: titles.get(chosen, chosen)} if chosen else {})
        choice(label, titles, option(name), accept_new_options=typed)

    is_own = not intake.refused and intake.destination(space.work) is not Destination.NEW
    readings = space.corpus.readings if is_own else ()
    names = [text.name for text in intake.refused or (space.project.texts if is_own else ())]
    st.subheader("How to read files", anchor=False)
    if names:
        aside(f"A change reads {show_list(names, 5)} again.")
    else:
        aside("These apply to the next files or text that you load.")
    st.button("Reset the options", on_click=act(space.read_with, {}), disabled=options == defaults)
    tiers = {tier: tier for one in readings for tier in one.tiers}
    guessed("tier", "Tier or column", tiers, True, "As chosen for each file" if options.file_tiers else "Detect")
    columns = {name: name for one in readings if one.format in TABLE_FORMATS for name in one.tiers if " + " not in name}
    guessed("count_column", "Column of counts", {"none": "None: each row counts once", **columns}, typed=True)
    guessed("language", "Language, if there are several", {n: n for one in readings for n in one.languages}, typed=True)
    guessed("encoding", "Encoding", {name: name for name in _ENCODINGS}, typed=True)
    guessed("format", "Format", FORMATS)
    control(st.checkbox, "Keep capitals", option("keep_case"))
    control(st.checkbox, "Split at white space only", option("whitespace_only"))
    for name in ("apostrophes", "hyphens"):
        choice(name.capitalize(), _SIGNS, option(name))
    letters, groups, least = option("extra_letters"), option("letter_groups", " ".join), option("min_count")
    control(st.text_input, "Extra letters", letters, placeholder="?!:", help="Signs that are letters here.")
    control(st.text_input, "Letter groups", groups, placeholder="ch ng", help="No method cuts inside these.")
    control(st.number_input, "Minimum count", least, min_value=1, help="Rarer words are left out.")
    titles = {value: title for title, value in _FOLDINGS.items()}
    choice("Capital I becomes", list(_FOLDINGS), option("dotless_i", titles.get, _FOLDINGS.get))
