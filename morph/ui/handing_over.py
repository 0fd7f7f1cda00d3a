"""Downloading the text or the lexicon for another tool, with a count of what is checked."""

from functools import partial
from typing import Any

import streamlit as st

from morph.core.analysis import Analysis
from morph.export.catalogue import render
from morph.export.handover.formats import describe
from morph.export.handover.request import Choices, Handover
from morph.ui.controls import Kept, control
from morph.ui.downloads import download
from morph.ui.search import cleaned
from morph.ui.sidebar import method_title
from morph.ui.text import aside, say
from morph.ui.workspace import Workspace


def show_handover(space: Workspace, result: Analysis[Any], part: str, format: str, name: str) -> None:
    guesses, codes, word = Kept(f"guesses:{part}", part != "text"), Kept("writing systems", ""), Kept("examples of", "")

    def chosen() -> Choices:
        return Choices(guesses.value, codes.value, cleaned(word.value, result.corpus) if part == "text" else "")

    with st.container(horizontal=True, vertical_alignment="bottom"):
        if format != "tex" and part != "sketch":
            usual = ",".join(Handover(result, Choices()).languages())
            help = "The codes of the language and of its glosses. For FLEx they must be those of your project."
            control(st.text_input, "Writing systems", codes, placeholder=usual, help=help, width=200)
        if part == "text":
            control(st.text_input, "Only sentences with the word", word, width=260)
        if part != "sketch":
            control(st.toggle, "Include guesses", guesses, help="Analyses that neither you nor your files vouch for.")
    choices = chosen()
    say(space.memo.get("handover", (result, part, choices), partial(describe, result, part, format, choices)))
    make = partial(render, result, part, format, choices=choices)
    download(f"Download, as {method_title(result.method)} has it", make, name)
    if format in ("flextext", "lift"):
        aside("In FLEx, import the LIFT lexicon first and then the text, so that its morphs find their entries.")
