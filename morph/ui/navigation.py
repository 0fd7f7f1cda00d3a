"""The pages, in the order of a linguist's work, and the ways between them."""

from typing import NamedTuple

import streamlit as st

PROJECT = "project"
"""In an address, the id of the window's project."""


class Page(NamedTuple):
    title: str
    about: str
    """What the page shows, in plain words."""
    method: str = ""
    """The one method whose workings it shows."""

    @property
    def is_main(self) -> bool:
        """Whether it stands in the first row. The template is a result, though only one method has it."""
        return not self.method or self.title == "Template"

    @property
    def script(self) -> str:
        return "app.py" if self.title == "Start" else f"pages/{self.title.replace(' ', '_')}.py"


PAGES = {
    page.title: page
    for page in (
        Page("Start", "Find the stems, affixes and paradigms of any language from its words alone."),
        Page("Corpus", "Load your own files, paste text or pick a sample, and check how it was read."),
        Page("Text", "The corpus as interlinear text. Click a word to correct it, or to gloss its morphs."),
        Page("Paradigms", "The sets of affixes that the method found, each with the stems that take them."),
        Page("Template", "The slots of each word class in their order, with the morphemes of each.", "consensus"),
        Page("Lexicon", "Every word with its cuts, every affix, and the lexemes that group the forms of one word."),
        Page("Associations", "How many stems each two affixes share. Those of one paradigm keep company."),
        Page("Word", "One word under every method: where each cuts it, and why."),
        Page("Compare", "Two methods, or one method at two settings, side by side."),
        Page("Correct", "Accept or retype cuts and reject affixes. Consensus learns from your answers."),
        Page("Evaluate", "Score the methods against gold data, and see what a threshold does across its range."),
        Page("Save", "Keep your work as a project file, or take results into a spreadsheet, a paper or an analyser."),
        Page("Lessons", "Step through a method on a vocabulary small enough to take in whole."),
        Page("Exercises", "Work out the morphology of a small language yourself, or set a problem for a class."),
        Page("Alternations", "The regular changes in spelling where a stem meets an affix.", "consensus"),
        Page(
            "Merge graph", "How Zeman's method folds small paradigms into the larger ones that contain them.", "zeman"
        ),
        Page("Clusters", "ParaMor's schemes, how they merged into clusters, and which filter judged each.", "paramor"),
        Page("Word classes", "Can and Manandhar's classes of words with like contexts, and their endings.", "can"),
        Page("Successors", "Bordag's evidence for cutting one word: how varied its similar words are there.", "bordag"),
    )
}


def show_navigation() -> None:
    with st.container(key="navigation", gap=None):
        with st.container(horizontal=True, gap=None):
            for page in PAGES.values():
                if page.is_main:
                    page_link(page.title, page.title)
        with st.container(horizontal=True, gap=None, vertical_alignment="center", key="inside"):
            st.html("<span class='aside'>Inside the methods:</span>", width="content")
            for page in PAGES.values():
                if not page.is_main:
                    page_link(page.title, page.title)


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
