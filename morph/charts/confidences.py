"""The confidence of `consensus` in each possible boundary of one word."""

from collections.abc import Sequence

import altair as alt

from morph.charts.style import GREY, KEPT, THRESHOLD, AnyChart
from morph.core.notation import isolate, show_morph


def confidence_chart(word: str, confidences: Sequence[tuple[int, float]], threshold: float) -> AnyChart:
    rows = [
        {"place": isolate(f"{word[:cut]}|{show_morph(word[cut:])}"), "confidence": value, "cut": value >= threshold}
        for cut, value in confidences
    ]
    bars = (
        alt.Chart(alt.InlineData(rows))
        .mark_bar()
        .encode(
            alt.X("confidence:Q", title="Confidence (the line is the threshold)").scale(domain=[0, 1]).axis(format="%"),
            alt.Y("place:N", sort=None, title=None).axis(labelFontSize=13, labelLimit=260),
            color=alt.condition(alt.datum.cut, alt.value(KEPT), alt.value(GREY)),
            tooltip=["place:N", alt.Tooltip("confidence:Q", format=".0%")],
        )
    )
    line = alt.Chart(alt.InlineData([{"at": threshold}])).mark_rule(color=THRESHOLD, strokeDash=[5, 4], strokeWidth=2)
    return alt.layer(bars, line.encode(x="at:Q")).properties(height=alt.Step(22))
