"""The record of the subset merge as a graph."""

from collections import deque

import networkx as nx

from morph.core.splits import Signature
from morph.methods.zeman.paradigms import Acquisition

RIVALS = 2


def merge_graph(found: Acquisition) -> nx.DiGraph:
    """An edge leads from a paradigm to each of its closest supersets, and is `merged` or else blocked.

    A node is a tuple of suffixes, with its number of `stems` and its `fate` ("" if it was kept).
    """
    graph = nx.DiGraph()
    for decision in found.decisions:
        graph.add_edges_from(((decision.subset, above) for above in decision.supersets), merged=decision.merged)
    for signature, facts in graph.nodes(data=True):
        fate, stems = found.fate(signature)
        facts.update(fate=fate, stems=len(stems))
    return graph


def family_heads(graph: nx.DiGraph) -> list[Signature]:
    """The paradigms that have subsets, those that took in most of them first."""

    def order(head: Signature) -> tuple[int, int, Signature]:
        merged = sum(merged for *_, merged in graph.in_edges(head, data="merged"))
        return -merged, -graph.nodes[head]["stems"], head

    return sorted((node for node in graph if graph.in_degree(node)), key=order)


def family(graph: nx.DiGraph, head: Signature, most: int = 30) -> nx.DiGraph:
    """`head`, the subsets under it, and a few of the rival supersets that blocked them: about `most` nodes."""

    def largest(nodes: list[Signature]) -> list[Signature]:
        return sorted(nodes, key=lambda node: (-graph.nodes[node]["stems"], node))

    members, waiting = {head: None}, deque([head])
    while waiting:
        for subset in largest(list(graph.predecessors(waiting.popleft()))):
            if subset not in members and len(members) < most:
                rivals = largest([above for above in graph.successors(subset) if above not in members])
                members |= dict.fromkeys([subset, *rivals[:RIVALS]])
                waiting.append(subset)
    shown = nx.DiGraph()
    shown.add_nodes_from((node, graph.nodes[node]) for node in members)
    shown.add_edges_from(edge for edge in graph.out_edges(members, data=True) if edge[1] in members)
    return shown
