"""A result in figures, and what the last move gained and lost."""

from collections.abc import Sequence, Sized
from dataclasses import dataclass
from typing import Any, NamedTuple

import streamlit as st

from morph.core.analysis import Analysis
from morph.core.notation import show_list
from morph.core.paradigm import Paradigm
from morph.core.settings import describe, show_value
from morph.corpus.corpus import Corpus
from morph.evaluation.comparison import Comparison, compare
from morph.lazy import lazy
from morph.ui.controls import Kept, control
from morph.ui.listing import difference_list
from morph.ui.text import aside, say
from morph.ui.workspace import Workspace

# Cutting every word again would cost more than the move itself.
WATCHED_WORDS = 2_000


class _Figure(NamedTuple):
    label: str
    value: int
    delta: str | None


@dataclass(frozen=True)
class _Strip:
    """Worked out once for each result, however often the page is drawn."""

    result: Analysis[Any]
    change: Comparison | None

    @lazy
    def cuts(self) -> _Figure:
        corpus = self.result.corpus
        words = corpus.words[:WATCHED_WORDS]
        top = f" of the top {len(words):,}" if len(words) < len(corpus) else ""
        cut = sum(len(analysis.morphs) > 1 for analysis in self.result.best_of(words))
        delta = f"{len(self.change.difference_list):,} cut anew" if self.change else None
        return _Figure(f"Words cut{top}", cut, delta)

    @lazy
    def paradigms(self) -> list[_Figure]:
        change, result = self.change, self.result
        paradigms = _gained_and_lost(change.only_second, change.only_first) if change else None
        words = _gained_and_lost(*self.moved_words) if change else None
        return [
            _Figure("Paradigms", len(result.paradigm_list), paradigms),
            _Figure("Words in a paradigm", len(result.covered), words),
        ]

    @lazy
    def moved_words(self) -> tuple[frozenset[str], frozenset[str]]:
        """Those that came into a paradigm, and those that left."""
        before, now = (self.change.first if self.change else self.result).covered, self.result.covered
        return now - before, before - now


def show_changes(space: Workspace, result: Analysis[Any], with_paradigms: bool) -> None:
    strip = _strip(space, result, with_paradigms)
    change, figures = strip.change, [*strip.paradigms, strip.cuts] if with_paradigms else [strip.cuts]
    with st.container(horizontal=True, vertical_alignment="center", border=True, wrap=False, key="figures"):
        for label, value, delta in figures:
            st.metric(label, f"{value:,}", delta, delta_color="off", delta_arrow="off")
        opened = control(
            st.toggle, "Show what changed", Kept("changes", False), disabled=not change, help="Since your last move."
        )
    with st.container():
        if change and opened:
            say(_describe_move(change))
            if with_paradigms:
                _list_moved("gained", change.only_second, strip.moved_words[0], result.corpus)
                _list_moved("lost", change.only_first, strip.moved_words[1], result.corpus)
            difference_list(change, "before", "now", "changed")


def _strip(space: Workspace, result: Analysis[Any], with_paradigms: bool) -> _Strip:
    """It compares with the last result that had such a strip, whose figures are therefore at hand."""
    name = "strip", result.method, with_paradigms
    strip = space.memo.get(name, None, lambda: _Strip(result, None))
    if strip.result is not result:
        space.memo.put(name, None, strip := _Strip(result, compare(strip.result, result, WATCHED_WORDS)))
    return strip


def _gained_and_lost(gained: Sized, lost: Sized) -> str:
    return f"{len(gained):,} gained, {len(lost):,} lost"


def _list_moved(verb: str, paradigms: Sequence[Paradigm], words: frozenset[str], corpus: Corpus) -> None:
    if paradigms:
        aside(f"Paradigms {verb}: {_names(paradigms)}")
    if words:
        aside(f"Words {verb}: {show_list(sorted(words, key=corpus.ids.__getitem__), 30)}")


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
