"""The pages, grouped by what a linguist is doing, and the ways between them."""

from enum import Enum, auto
from itertools import chain
from pathlib import Path
from typing import NamedTuple

import streamlit as st

PROJECT = "project"
"""In an address, the id of the window's project."""
_MENU_SCRIPT = Path(__file__).with_name("menus.js").read_text("utf-8")


class Figures(Enum):
    """What the strip above a page counts. It stands only where those counts are the page's own subject."""

    NONE = auto()
    CUTS = auto()
    ALL = auto()


class Page(NamedTuple):
    title: str
    about: str
    """What the page shows, in plain words."""
    method: str = ""
    """The one method whose workings it shows."""
    figures: Figures = Figures.NONE

    @property
    def script(self) -> str:
        return "app.py" if self is START else f"pages/{self.title.replace(' ', '_')}.py"


START = Page("Start", "Find the stems, affixes and paradigms of any language from its words alone.")
MENUS = {
    "Load and save": (
        Page("Corpus", "Load your own files, paste text or pick a sample, and check how it was read."),
        Page("Save", "Keep your work as a file, or export it to a spreadsheet, a paper or FLEx."),
    ),
    "See the grammar": (
        Page("Paradigms", "The sets of affixes that were found, each with the stems that take them.", "", Figures.ALL),
        Page("Template", "The slots of each word class in their order, with the morphemes of each.", "consensus"),
        Page("Cells", "The inflection classes of a word class side by side, and any word in full.", "consensus"),
        Page("Alternations", "Infixes, reduplication and other processes, and changes in spelling.", "consensus"),
    ),
    "Check words": (
        Page("Text", "The corpus as interlinear text. Click a word to correct it, or to gloss its morphs."),
        Page("Lexicon", "Every word with its cuts, every affix, and the forms of each lexeme.", "", Figures.CUTS),
        Page("Word", "One word under every method: where each cuts it, and why."),
        Page("Correct", "Accept or retype cuts and reject affixes. Consensus learns from you.", "", Figures.CUTS),
    ),
    "Test methods": (
        Page("Compare", "Two methods, or one method at two settings, side by side."),
        Page("Evaluate", "Score the methods against gold data, and sweep a threshold."),
        Page("Associations", "How many stems each two affixes have in common.", "", Figures.ALL),
        Page("Merge graph", "How Zeman's method folds small paradigms into larger ones.", "zeman", Figures.ALL),
        Page("Clusters", "ParaMor's schemes, their clusters, and the filter that judged each.", "paramor", Figures.ALL),
        Page("Word classes", "Can and Manandhar's classes of words with like contexts.", "can", Figures.ALL),
        Page("Successors", "Bordag's evidence for cutting one word, from the words like it.", "bordag"),
    ),
    "Learn": (
        Page("Lessons", "Step through a method on a vocabulary small enough to take in whole."),
        Page("Exercises", "Work out a small language yourself, or set a problem for a class."),
    ),
}
PAGES = {page.title: page for page in chain([START], *MENUS.values())}


def show_navigation(title: str) -> None:
    """`title` is that of the page being drawn, whose menu is marked."""
    with st.container(key="navigation", horizontal=True, gap=None, vertical_alignment="center"):
        page_link(START.title, START.title)
        for name, pages in MENUS.items():
            menu = st.popover(f"**{name}**" if PAGES[title] in pages else name, type="tertiary", key=f"menu-{name}")
            with menu.container(key=f"pages-{name}", gap=None):
                for page in pages:
                    page_link(page.title, f"{page.title} :small[{page.about}]")
        st.html(f"<script>{_MENU_SCRIPT}</script>", width="content", unsafe_allow_javascript=True)


def page_link(title: str, label: str, **query: str) -> None:
    st.page_link(PAGES[title].script, label=label, query_params=_in_project(query))


def go(title: str, **query: str) -> None:
    st.switch_page(PAGES[title].script, query_params=_in_project(query))


def go_to_word(word: str) -> None:
    go("Word", word=word)


def go_to_stem(stem: str) -> None:
    go("Lexicon", stem=stem)


def go_to_affix(affix: str) -> None:
    """`affix` is written with its hyphen."""
    go("Lexicon", affix=affix)


def _in_project(query: dict[str, str]) -> dict[str, str]:
    return query | {PROJECT: st.query_params[PROJECT]} if PROJECT in st.query_params else query
