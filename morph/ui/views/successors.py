"""Bordag's letter successor variety for one word, and the allomorphs."""

import streamlit as st

from morph.charts.successor_variety import variety_chart
from morph.core.analysis import Analysis
from morph.core.notation import isolate, show_list, show_morphs
from morph.methods.bordag.detail import Place, Varieties
from morph.methods.bordag.morphemes import Rule
from morph.ui.controls import Kept, control
from morph.ui.drawing import show_chart
from morph.ui.listing import link_list, word_list
from morph.ui.navigation import go_to_stem
from morph.ui.search import word_box
from morph.ui.text import aside, heading, say
from morph.ui.workspace import Workspace


def show(space: Workspace, result: Analysis[Varieties]) -> None:
    found = result.detail
    left, right = st.columns([1, 2], gap="medium")
    with left:
        word = word_box(space, result)
        profile = found.profile(word)
        st.subheader("Similar words", anchor=False)
        if profile.similar:
            aside("Those that share most neighbours with it. Their letters give the scores.")
            word_list(profile.similar, result.corpus.counts, "similar", height=12)
        else:
            aside(f"There are none: {profile.unscored}.")
    with right:
        heading(show_morphs(profile.morphs))
        say(result.explain(word))
        if profile.places:
            show_chart(variety_chart(found, word), "successor-variety")
            link_list(profile.places, lambda page: list(map(_row, page)), "places")
    help = "Morphs with similar contexts and nearly one spelling."
    if control(st.toggle, "Show the morphemes and their allomorphs", Kept("allomorphs", False), help=help):
        say(f"The morphemes of {isolate(word)}: {show_list(result.segment(word).morphemes)}")
        _show_allomorphs(found)


def _show_allomorphs(found: Varieties) -> None:
    left, right = st.columns([3, 2], gap="medium")

    def row(rule: Rule) -> dict[str, object]:
        pairs = found.rules[rule]
        return {"rule": str(rule), "pairs": len(pairs), "examples": show_list(list(map(" ~ ".join, pairs[:3])))}

    with left:
        link_list(list(found.rules), lambda page: list(map(row, page)), "rules")
    with right:
        link_list(
            found.allomorph_groups,
            lambda page: [{"allomorphs": show_list(group, 12)} for group in page],
            "allomorphs",
            lambda group: go_to_stem(group[0]),
        )


def _row(place: Place) -> dict[str, object]:
    stage = f"{place.stage} ({place.round})" if place.round else place.stage
    position = isolate(f"{place.before}|{place.after}")
    return {"place": position, "left": place.left, "right": place.right, "sum": place.score, "cut by (round)": stage}
