"""UML's suffix association matrix as a heatmap."""

from collections.abc import Sequence
from typing import Any

import altair as alt
import numpy as np
import pandas as pd
from numpy.typing import NDArray

from morph.charts.style import GREY, THRESHOLD, AnyChart
from morph.core.notation import show_affix
from morph.methods.uml.pruning import Pruning

SELECTION = "cell"
"""A clicked cell reports `row` and `column`: places in the list of suffixes."""


def association_chart(found: Pruning, suffixes: Sequence[str]) -> AnyChart:
    """Related suffixes sit together. A cell under the threshold has a cross; one with no shared stem is blank."""
    entries = found.matrix.entries(suffixes).toarray()
    names = np.array([show_affix(suffix, found.matrix.pairs.side) for suffix in suffixes], dtype=object)
    order = names[related_together(entries)].tolist()
    rows, columns = np.nonzero(entries)
    cells = pd.DataFrame({"row": rows, "column": columns, "stems": entries[rows, columns]})
    cells = cells.assign(first=names[rows], second=names[columns], weak=cells["stems"] < found.threshold)
    step = max(10, min(34, 520 // len(suffixes)))
    axis: dict[str, Any] = {
        "labelFontSize": min(13, step),
        "labelOverlap": False,
        "labelFlush": False,
        "labelPadding": 6,
        "ticks": False,
        "domain": False,
    }
    base = alt.Chart().encode(
        alt.X("second:N", title=None)
        .scale(domain=order)
        .axis(orient="top", labelAngle=-60, labelAlign="left", minExtent=44, **axis),
        alt.Y("first:N", title=None).scale(domain=order).axis(**axis),
        tooltip=[alt.Tooltip("first:N", title="affix"), alt.Tooltip("second:N", title="with"), "stems:Q"],
    )
    clicked = alt.selection_point(SELECTION, fields=["row", "column"], toggle=False, empty=False)
    scale = alt.Scale(type="log", scheme="viridis", reverse=True, domain=[1, max(int(entries.max()), 10)])
    squares = base.mark_rect(cursor="pointer").encode(
        alt.Color("stems:Q", title="Shared stems", scale=scale).legend(orient="bottom", gradientLength=260),
        stroke=alt.condition(clicked, alt.value(THRESHOLD), alt.value(GREY)),
        strokeWidth=alt.condition(clicked, alt.value(3), alt.value(0.2)),
    )
    crosses = base.transform_filter(alt.datum.weak).mark_text(
        text="×", fontSize=step * 0.9, cursor="pointer", aria=False
    )
    crosses = crosses.encode(
        color=alt.condition(alt.datum.stems**2 > int(entries.max()), alt.value("white"), alt.value("black"))
    )
    layers = alt.layer(squares.add_params(clicked), crosses, data=cells)
    return layers.properties(width=alt.Step(step), height=alt.Step(step))


def related_together(entries: NDArray[np.int64]) -> list[int]:
    """An order of the suffixes from hierarchical clustering on the cosine of their stem sets."""
    from scipy.cluster.hierarchy import leaves_list, linkage
    from scipy.spatial.distance import squareform

    if len(entries) < 3:
        return list(range(len(entries)))
    sizes = np.sqrt(np.maximum(entries.diagonal(), 1))
    distances = squareform(np.clip(1 - entries / np.outer(sizes, sizes), 0, 1), checks=False)
    return leaves_list(linkage(distances, "average", optimal_ordering=True)).tolist()
