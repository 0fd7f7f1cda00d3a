"""A chart on a page, with its downloads and its clicks."""

from collections.abc import Mapping
from functools import partial
from typing import Any

import streamlit as st

from morph.charts.style import KEEP_HEIGHT, AnyChart
from morph.export.images import FORMATS, as_image


def show_chart(chart: AnyChart, name: str, selection: str = "", key: str = "", fill: bool = True) -> Mapping[str, Any]:
    """Returns the fields of the clicked mark, if there is a `selection`. A new `key` forgets the click."""
    arguments: dict[str, Any] = {"on_select": "rerun", "selection_mode": selection} if selection else {}
    if fill:
        chart = chart.properties(autosize=KEEP_HEIGHT)
    with st.container(gap=None, key=f"chart-{name}"):
        event: Any = st.altair_chart(chart, width="stretch" if fill else "content", key=f"{name}:{key}", **arguments)
        with st.container(horizontal=True, horizontal_alignment="right"):
            for format in FORMATS:
                st.download_button(
                    f":small[{format.upper()}]",
                    partial(as_image, chart, format),
                    f"{name}.{format}",
                    key=f"{name}.{format}",
                    on_click="ignore",
                    type="tertiary",
                    icon=":material/download:",
                )
    return next(iter(event.selection.get(selection) or [{}])) if selection else {}
