"""Zeman's subset merges, one family at a time."""

import networkx as nx
import streamlit as st

from morph.charts.merges import SELECTION, merge_chart
from morph.core.analysis import Analysis
from morph.core.notation import counted, show_signature
from morph.core.splits import Signature
from morph.methods.zeman.graph import family, family_heads, merge_graph
from morph.methods.zeman.paradigms import Acquisition
from morph.ui.controls import Kept, choice, control, first_of
from morph.ui.drawing import show_chart
from morph.ui.grid import show_grid
from morph.ui.search import search_box, typed_affixes
from morph.ui.text import aside, say
from morph.ui.workspace import Workspace

MOST_FAMILIES = 300


def show(space: Workspace, result: Analysis[Acquisition]) -> None:
    found = result.detail
    graph = space.memo.get("merge graph", result, lambda: merge_graph(found))
    if not graph:
        st.info("No paradigm is a subset of another here, or merging is off. Loosen the filters, or load more words.")
        return
    left, middle, right = st.columns([3, 2, 2])
    with middle:
        wanted = typed_affixes(search_box(result.corpus, "With the affixes", "family search", "ed ing"))
    heads = [head for head in family_heads(graph) if wanted.issubset(head)][:MOST_FAMILIES]
    if not heads:
        st.info("No family has all those affixes. Clear the search to see them all.")
        return
    with left:
        head = choice("Family", {one: show_signature(one, 12) for one in heads}, first_of("family", heads))
    with right:
        most = control(
            st.slider,
            "Paradigms shown",
            Kept("paradigms shown", 15),
            min_value=5,
            max_value=60,
            help="Those with the most stems.",
        )
    shown = family(graph, head, most)
    nodes = list(shown)
    story = st.container(key="story")
    clicked = show_chart(merge_chart(shown), "merge-graph", SELECTION, key=str(hash(tuple(nodes))))
    aside(
        f"Showing {len(nodes)} of the {len(nx.ancestors(graph, head) | set(nodes)):,} paradigms in this family. A "
        "subset merges into the nearest superset on its left, unless several are equally near. Click a paradigm."
    )
    node = nodes[int(clicked["node"])] if clicked else head
    with story:
        say(f"{_story(graph, node)} Its stems are under the graph.")
    show_grid(found.paradigm(node, found.fate(node)[1]), result.corpus, "node", height=6)


def _story(graph: nx.DiGraph, node: Signature) -> str:
    """What happened to a paradigm."""
    above = [show_signature(superset, 10) for superset in graph.successors(node)]
    if len(above) == 1:
        return f"{show_signature(node, 10)} was merged into {above[0]}, its only closest superset."
    taken = sum(merged for *_, merged in graph.in_edges(node, data="merged"))
    own = "has no superset"
    if above:
        rivals = ", ".join(above[:4]) + ", …" * (len(above) > 4)
        own = f"was blocked, as {len(above):,} supersets are equally close ({rivals})"
    end = f"It was dropped later: {fate}." if (fate := graph.nodes[node]["fate"]) else "It was kept."
    return f"{show_signature(node, 10)} {own}. It took in {counted(taken, 'subset')}. {end}"
