"""Lists of any length. Only the rows on show are built and sent, and a click leads somewhere."""

import math
import zlib
from collections.abc import Callable, Hashable, Mapping, Sequence
from typing import Any, TypeVar

import pandas as pd
import streamlit as st

from morph.core.notation import isolate, show_morphs
from morph.evaluation.comparison import Comparison
from morph.ui.controls import Kept, selection
from morph.ui.navigation import go_to_word

T = TypeVar("T")
Rows = Callable[[Sequence[T]], Sequence[Mapping[str, Any]]]
PAGE = 50
ROW_HEIGHT = 30
_CHOSEN = "background-color: #56B4E955"


def paged(items: Sequence[T], key: str, size: int = PAGE) -> tuple[Sequence[T], Any]:
    """One page of `items`, and the place above its pager in which to show them."""
    place, pages = st.container(), math.ceil(len(items) / size)
    # With the length in its key, a new search starts on page 1.
    page = st.pagination(pages, key=f"{key}:page of {len(items)}", max_visible_pages=5) if pages > 1 else 1
    return items[(page - 1) * size : page * size], place


def link_list(
    items: Sequence[T], rows: Rows[T], key: str, on_click: Callable[[T], None] | None = None, height: int = 12
) -> None:
    """`rows` builds a page of rows at once; `height` is in rows."""
    if not items:
        st.caption("There are none.")
        return
    shown, place = paged(items, key)
    table = pd.DataFrame(rows(shown))
    with place:
        clicked = show_table(table, key, height, ["single-cell"] if on_click else [])
    if on_click and clicked.get("cells"):
        on_click(shown[clicked["cells"][0][0]])


def picker(items: Sequence[T], rows: Rows[T], key: str, identity: Callable[[T], Hashable], height: int = 12) -> T:
    """A list with one chosen item, which stays chosen when a threshold reorders the list. It must not be empty."""
    shown, place = paged(items, key)

    def pick(row: int) -> None:
        namesakes = _named(items, identity(shown[row]), identity)
        _choice(key).change((identity(shown[row]), [item is shown[row] for item in namesakes].index(True)))

    chosen = picked(items, key, identity, shown[0])
    table = pd.DataFrame(rows(shown))
    styles = [[_CHOSEN if item is chosen else ""] * table.shape[1] for item in shown]
    with place:
        show_table(table, key, height, ["single-cell"], styles, on_row=pick)
    return chosen


def picked(items: Sequence[T], key: str, identity: Callable[[T], Hashable], otherwise: T) -> T:
    """The item last clicked in the picker with this key. An act asks this, as the click may be newer than the page."""
    name, which = _choice(key).value
    namesakes = [] if name is None else _named(items, name, identity)
    return namesakes[min(which, len(namesakes) - 1)] if namesakes else otherwise


def show_table(
    table: pd.DataFrame,
    key: str,
    height: int = 12,
    modes: Sequence[Any] = (),
    styles: Sequence[Sequence[str]] | None = None,
    columns: Mapping[str, Any] | None = None,
    on_row: Callable[[int], object] | None = None,
) -> Mapping[str, Any]:
    """Returns what is selected, if `modes` allows selecting. `on_row` is given the row of a clicked cell, as an act."""
    formats = {
        name: st.column_config.NumberColumn(format="localized" if kind.kind == "i" else "%.1f")
        for name, kind in table.dtypes.items()
        if kind.kind in "if"
    }
    key = _widget_key(table, key)
    on_select = selection(key, lambda chosen: [on_row(row) for row, _ in chosen["cells"]]) if on_row else "rerun"
    arguments: dict[str, Any] = {"on_select": on_select, "selection_mode": modes} if modes else {}
    event: Any = st.dataframe(
        table.style.apply(lambda _: pd.DataFrame(styles, columns=table.columns), axis=None) if styles else table,
        height=ROW_HEIGHT * min(len(table), height) + 38,
        row_height=ROW_HEIGHT,
        hide_index=True,
        placeholder="",
        column_config={**formats, **(columns or {})},
        key=key,
        **arguments,
    )
    return event.selection if modes else {}


def word_list(words: Sequence[str], counts: Mapping[str, int], key: str, height: int = 8) -> None:
    link_list(words, lambda page: [{"word": w, "count": counts.get(w, 0)} for w in page], key, go_to_word, height)


def difference_list(comparison: Comparison, first: str, second: str, key: str, height: int = 6) -> None:
    if comparison.difference_list:
        link_list(
            comparison.difference_list,
            lambda page: [{"word": isolate(w), first: show_morphs(a), second: show_morphs(b)} for w, a, b in page],
            key,
            lambda difference: go_to_word(difference.word),
            height,
        )


def _choice(key: str) -> Kept[tuple[Hashable, int]]:
    return Kept(f"{key}:chosen", (None, 0))


def _named(items: Sequence[T], name: Hashable, identity: Callable[[T], Hashable]) -> list[T]:
    """There may be several: one set of endings can be a paradigm of several word classes."""
    return [item for item in items if identity(item) == name]


def _widget_key(table: pd.DataFrame, key: str) -> str:
    """A selection is a row number, which must not outlive the rows."""
    return f"{key}:{zlib.crc32(repr(table.to_numpy().tolist()).encode()):08x}"
