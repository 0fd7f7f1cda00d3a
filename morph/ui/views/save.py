"""Project files and exports."""

from functools import partial

import regex
import streamlit as st

from morph.export.catalogue import PARTS, render
from morph.export.spreadsheets import XLSX_ROWS
from morph.project.file import ENDING, open_project, pack
from morph.ui.frame import current_result
from morph.ui.sidebar import method_title
from morph.ui.text import aside
from morph.ui.uploads import attempt, uploader
from morph.ui.workspace import Workspace

_PARTS = {
    "segmentations": "Segmentations",
    "paradigms": "Paradigms",
    "lexemes": "Lexemes",
    "associations": "Association matrix (UML)",
    "merge-graph": "Merge graph (Zeman)",
}
_FORMATS = {
    "xlsx": "Excel workbook, with the settings",
    "csv": "CSV",
    "tsv": "Tab-separated table",
    "json": "JSON, with the settings",
    "txt": "Plain lines, as the commands print them",
    "tex": "LaTeX table of one paradigm",
    "lexc": "lexc lexicon, for foma or HFST",
    "graphml": "GraphML, for Gephi or yEd",
}


def show(space: Workspace) -> None:
    name = regex.sub(r"[^\w-]+", "-", space.corpus.name.rsplit(".", 1)[0]).strip("-")[:60] or "corpus"
    st.subheader("Project", anchor=False)
    left, right = st.columns(2, gap="large", vertical_alignment="center")
    with left:
        aside("One file holds the corpus, how it was read, every method's settings, your corrections and the gold.")
        st.download_button("Download the project", partial(pack, space.project), name + ENDING, type="primary")
    with right:
        for file in uploader("Open a project", "project"):
            with attempt(space):
                space.open(open_project(file))
    st.subheader("Export", anchor=False)
    _show_export(space, name)
    aside("Every chart has its own SVG and PNG buttons, under its right corner.")


def _show_export(space: Workspace, name: str) -> None:
    with st.container(horizontal=True):
        part = st.selectbox("What", list(_PARTS), format_func=_PARTS.__getitem__, key="part")
        formats = [format for format in _FORMATS if format in PARTS[part].formats]
        format = st.selectbox("Format", formats, format_func=_FORMATS.__getitem__, key="format")
    if (result := current_result(space, PARTS[part].method)) is None:
        return
    paradigms, rank = (result.paradigm_list if part == "paradigms" else ()), 1
    if part == "paradigms" and not paradigms:
        return
    if format == "xlsx" and max(len(space.corpus), sum(paradigm.support for paradigm in paradigms)) > XLSX_ROWS:
        st.info(f"An Excel sheet holds only {XLSX_ROWS:,} rows. Choose another format.")
        return
    if format == "tex":
        names = {at: f"{at}. {one.short_name(60)}" for at, one in enumerate(paradigms[:500], 1)}
        rank = st.selectbox("Paradigm", list(names), format_func=names.__getitem__)
    st.download_button(
        f"Download, as {method_title(result.method)} has it",
        partial(render, result, part, format, rank),
        f"{name}-{result.method}-{part}.{format}",
        on_click="ignore",
    )
    if format in ("csv", "tsv"):
        aside("A cell that begins with -, =, + or @ gets an apostrophe before it, or a spreadsheet would calculate it.")
