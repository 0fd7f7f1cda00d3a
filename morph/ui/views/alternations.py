"""The alternations that consensus found."""

from typing import Any

import streamlit as st

from morph.core.analysis import Analysis
from morph.ui.listing import link_list, picker
from morph.ui.navigation import go_to_word
from morph.ui.text import aside, heading
from morph.ui.workspace import Workspace


def show(space: Workspace, result: Analysis[Any]) -> None:
    alternations = result.detail.alternations()
    if not alternations:
        st.info("No regular alternation was found. Each needs several words that show it, so try a larger corpus.")
        return
    left, right = st.columns([2, 1], gap="medium")
    with left:
        chosen = picker(
            alternations,
            lambda page: [
                {"alternation": a.rule, "cases": a.count, "in the": a.kind, "where": a.context} for a in page
            ],
            "alternations",
            lambda one: (one.rule, one.context),
        )
        aside("A stem that alternates still counts as one stem. Click an alternation for its examples.")
    with right:
        heading(chosen.rule)
        aside(f"In the {chosen.kind}, {chosen.context}")
        link_list(
            chosen.examples,
            lambda page: [{"one form": one, "another": other} for one, other in page],
            "examples",
            lambda pair: go_to_word(pair[1]),
        )
