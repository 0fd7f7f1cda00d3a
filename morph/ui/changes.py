"""A result in three figures, and what the last move gained and lost."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import streamlit as st

from morph.core.analysis import Analysis
from morph.core.notation import show_list
from morph.core.paradigm import Paradigm
from morph.core.settings import describe, show_value
from morph.evaluation.comparison import Comparison, compare
from morph.ui.controls import Kept, control
from morph.ui.listing import difference_list
from morph.ui.remedies import offer_remedy
from morph.ui.text import aside, say
from morph.ui.workspace import Workspace

# Cutting every word again would cost more than the move itself.
WATCHED_WORDS = 2_000


@dataclass
class _Shown:
    result: Analysis[Any]
    change: Comparison | None = None


def show_changes(space: Workspace, result: Analysis[Any]) -> None:
    paradigms, covered = result.paradigm_list, result.covered
    words = result.corpus.words[:WATCHED_WORDS]
    cut = sum(len(analysis.morphs) > 1 for analysis in result.best_of(words))
    change = _last_change(space, result)
    gained, lost = (covered - change.first.covered, change.first.covered - covered) if change else (set(), set())
    deltas: Sequence[str | None] = [None] * 3
    if change:
        deltas = [
            f"{len(change.only_second):,} gained, {len(change.only_first):,} lost",
            f"{len(gained):,} gained, {len(lost):,} lost",
            f"{len(change.difference_list):,} cut anew",
        ]
    top = f" of the top {len(words):,}" if len(words) < len(result.corpus) else ""
    figures = {"Paradigms": len(paradigms), "Words in a paradigm": len(covered), f"Words cut{top}": cut}
    with st.container(horizontal=True, vertical_alignment="center", border=True, wrap=False, key="figures"):
        for (label, figure), delta in zip(figures.items(), deltas, strict=True):
            st.metric(label, f"{figure:,}", delta, delta_color="off", delta_arrow="off")
        opened = control(
            st.toggle, "Show what changed", Kept("changes", False), disabled=not change, help="Since your last move."
        )
    with st.container():
        if change and opened:
            say(_describe_move(change))
            for verb, own, moved in (("gained", change.only_second, gained), ("lost", change.only_first, lost)):
                if own:
                    aside(f"Paradigms {verb}: {_names(own)}")
                if moved:
                    aside(f"Words {verb}: {show_list(sorted(moved, key=result.corpus.ids.__getitem__), 30)}")
            difference_list(change, "before", "now", "changed")
        offer_remedy(space, result)


def _last_change(space: Workspace, result: Analysis[Any]) -> Comparison | None:
    shown = space.memo.get(("shown", result.method), None, lambda: _Shown(result))
    if shown.result is not result:
        shown.result, shown.change = result, compare(shown.result, result, WATCHED_WORDS)
    return shown.change


def _describe_move(change: Comparison) -> str:
    before, now = change.first.settings.as_dict(), change.second.settings.as_dict()
    moves = [
        f"{setting.label}: {show_value(before[name])} → {show_value(now[name])}."
        for name, setting in describe(type(change.second.settings)).items()
        if before[name] != now[name]
    ]
    return " ".join(moves) or "Your corrections changed."


def _names(paradigms: Sequence[Paradigm], most: int = 12) -> str:
    names = [paradigm.short_name(30) for paradigm in paradigms[:most]]
    return ", ".join(names + ["…"] * (len(paradigms) > most))
