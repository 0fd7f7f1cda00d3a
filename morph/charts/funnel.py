"""How many candidates each stage kept and removed."""

from typing import Any

import altair as alt

from morph.charts.style import DROPPED, GREY, KEPT, AnyChart
from morph.core.analysis import Analysis


def funnel_chart(result: Analysis[Any]) -> AnyChart:
    """Bars are scaled within each unit, as stages may count different things."""
    stages = result.stages
    stages["stage"] = [f"{number}. {name}" for number, name in enumerate(stages["stage"], 1)]
    most = stages.groupby("unit")["kept"].transform("max").clip(lower=1)
    stages["kept_share"], stages["end"] = stages["kept"] / most, (stages["kept"] + stages["removed"]) / most
    stages["label"] = [
        f"{unit}: {kept:,}" + (f" (−{removed:,})" if removed else "")
        for kept, unit, removed in zip(stages["kept"], stages["unit"], stages["removed"], strict=True)
    ]
    base = alt.Chart(stages).encode(
        alt.Y("stage:N", sort=None, title=None).axis(labelLimit=280), tooltip=["stage", "kept", "removed", "unit"]
    )
    scale = alt.Scale(domain=[0, 1.5], nice=False)

    def bars(field: str, name: str) -> alt.Chart:
        colour = alt.Color("part:N", title=None).scale(domain=["kept", "removed"], range=[KEPT, DROPPED])
        marks = base.transform_calculate(part=repr(name)).mark_bar()
        return marks.encode(alt.X(f"{field}:Q", axis=None, scale=scale), colour.legend(orient="bottom"))

    labels = base.mark_text(align="left", dx=6, color=GREY, fontSize=13).encode(x="end:Q", text="label:N")
    return alt.layer(bars("end", "removed"), bars("kept_share", "kept"), labels).properties(height=alt.Step(32))
