"""One family of Zeman's merge graph, in layers by number of suffixes."""

from collections import defaultdict

import altair as alt
import networkx as nx

from morph.charts.style import DROPPED, GREEN, GREY, KEPT, AnyChart
from morph.core.notation import counted, fitting, show_signature
from morph.core.splits import Signature
from morph.methods.zeman.paradigms import MERGED

SELECTION = "node"
"""A clicked node reports `node`: its place in the family's list of nodes."""
ROW = 46
_FATES = {"kept": (KEPT, "circle"), "merged away": (GREEN, "diamond"), "dropped later": (GREY, "square")}


def merge_chart(family: nx.DiGraph) -> AnyChart:
    places = _layout(family)
    sizes = sorted({len(node) for node in family}, reverse=True)
    longest = max(14, 130 // len(sizes))
    nodes = [
        {
            "node": number,
            "layer": counted(len(node), "affix"),
            "y": places[node],
            "paradigm": show_signature(node, 30),
            "label": show_signature(node, fitting(node, longest)),
            "stems": facts["stems"],
            "fate": {"": "kept", MERGED: "merged away"}.get(facts["fate"], "dropped later"),
        }
        for number, (node, facts) in enumerate(family.nodes(data=True))
    ]
    edges = [
        {
            "edge": number,
            "layer": counted(len(end), "affix"),
            "y": places[end],
            "kind": "merged" if merged else "blocked",
        }
        for number, (*ends, merged) in enumerate(family.edges(data="merged"))
        for end in ends
    ]
    layers = alt.Scale(domain=[counted(size, "affix") for size in sizes], padding=0.6)
    x = alt.X("layer:N", title=None, scale=layers).axis(orient="top", labelAngle=0, ticks=False, domain=False)
    y = alt.Y("y:Q", axis=None).scale(domain=[1, 0])
    kinds = ["merged", "blocked"]
    legend = alt.Legend(orient="bottom", title=None)
    lines = (
        alt.Chart(alt.InlineData(edges))
        .mark_line(strokeWidth=1.5, opacity=0.5, aria=False)
        .encode(
            x,
            y,
            alt.Stroke("kind:N", legend=legend).scale(domain=kinds, range=[GREEN, DROPPED]),
            alt.StrokeDash("kind:N", legend=legend).scale(domain=kinds, range=[[1, 0], [5, 4]]),
            detail="edge:N",
        )
    )
    clicked = alt.selection_point(SELECTION, fields=["node"], toggle=False, empty=False)
    base = alt.Chart(alt.InlineData(nodes)).encode(x, y, tooltip=["paradigm:N", "stems:Q", "fate:N"])
    colours, shapes = (list(values) for values in zip(*_FATES.values(), strict=True))
    points = base.mark_point(filled=True, opacity=1, cursor="pointer").encode(
        alt.Fill("fate:N", legend=legend).scale(domain=list(_FATES), range=colours),
        alt.Shape("fate:N", legend=legend).scale(domain=list(_FATES), range=shapes),
        size=alt.condition(clicked, alt.value(520), alt.value(200)),
    )
    labels = base.mark_text(dy=-16, color=GREY, fontSize=13, fontWeight="bold", aria=False).encode(text="label:N")
    tallest = max(sum(len(node) == size for node in family) for size in sizes)
    return alt.layer(lines, points.add_params(clicked), labels).properties(height=ROW * tallest + 20)


def _layout(family: nx.DiGraph) -> dict[Signature, float]:
    """Heights from 0 to 1. Each node moves towards its neighbours, which untangles most edges."""
    layers = defaultdict(list)
    for node in family:
        layers[len(node)].append(node)
    places: dict[Signature, float] = {}

    def pull(node: Signature) -> float:
        near = [places[other] for other in nx.all_neighbors(family, node) if other in places]
        return sum(near) / len(near) if near else places.get(node, 0.5)

    for size in sorted(layers, reverse=True) * 4:
        layers[size].sort(key=pull)
        places |= {node: (row + 0.6) / len(layers[size]) for row, node in enumerate(layers[size])}
    return places
