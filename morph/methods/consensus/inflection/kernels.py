"""The compiled loops: counting contrasts, listing links, and average linkage."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from morph.compiling import kernel

Array = NDArray[Any]


@kernel
def _doubled(array: Array) -> Array:
    return np.concatenate((array, array))


@kernel
def count_contrasts(
    ending: Array, rarity: Array, partners: Array, by_ending: Array, ending_starts: Array
) -> tuple[Array, Array, Array, Array]:
    """Each pair of endings that share two stems or more, with the number of those and their summed rarity.

    Row r is set against the rows from partners[r, 0] up to partners[r, 1].
    """
    endings = len(ending_starts) - 1
    stems, total, met = np.zeros(endings, np.int32), np.zeros(endings), np.empty(endings, np.int32)
    first, second, shared = np.empty(64, np.int32), np.empty(64, np.int32), np.empty(64, np.int32)
    support, found = np.empty(64), 0
    for this in range(endings):
        others = 0
        for row in by_ending[ending_starts[this] : ending_starts[this + 1]]:
            for partner in range(partners[row, 0], partners[row, 1]):
                other = ending[partner]
                if stems[other] == 0:
                    met[others] = other
                    others += 1
                stems[other] += 1
                total[other] += rarity[row]
        while found + others > len(first):
            first, second, shared, support = _doubled(first), _doubled(second), _doubled(shared), _doubled(support)
        for other in met[:others]:
            if stems[other] > 1:
                first[found], second[found], shared[found], support[found] = this, other, stems[other], total[other]
                found += 1
            stems[other], total[other] = 0, 0.0
    return first[:found], second[:found], shared[:found], support[:found]


@kernel
def list_links(
    ending: Array, partners: Array, by_ending: Array, ending_starts: Array, second: Array, first_starts: Array
) -> tuple[Array, Array, Array]:
    """Each pair of rows that shows one of the given contrasts, and which."""
    contrast_with = np.full(len(ending_starts) - 1, -1, np.int32)
    one, other, contrast, found = np.empty(64, np.int32), np.empty(64, np.int32), np.empty(64, np.int32), 0
    for this in range(len(contrast_with)):
        if first_starts[this] == first_starts[this + 1]:
            continue
        for at in range(first_starts[this], first_starts[this + 1]):
            contrast_with[second[at]] = at
        for row in by_ending[ending_starts[this] : ending_starts[this + 1]]:
            while found + partners[row, 1] - partners[row, 0] > len(one):
                one, other, contrast = _doubled(one), _doubled(other), _doubled(contrast)
            for partner in range(partners[row, 0], partners[row, 1]):
                if contrast_with[ending[partner]] >= 0:
                    one[found], other[found], contrast[found] = row, partner, contrast_with[ending[partner]]
                    found += 1
        for at in range(first_starts[this], first_starts[this + 1]):
            contrast_with[second[at]] = -1
    return one[:found], other[:found], contrast[:found]


@kernel
def average_linkage(starts: Array, to: Array, weight: Array, floor: float) -> tuple[Array, Array]:
    """Merge groups while their mean link is above `floor`, by following chains of nearest neighbours.

    The graph is a symmetric CSR matrix, which is overwritten. A group goes by its lowest node.
    Returns for each node the group that its own was merged into, and at what mean (0 if never).
    """
    nodes = len(starts) - 1
    # Each group's edges are a linked list, so that a merge only joins two lists.
    following = np.arange(1, len(to) + 1, dtype=np.int32)
    head, tail = np.full(nodes, -1, np.int32), np.full(nodes, -1, np.int32)
    for node in range(nodes):
        if starts[node] < starts[node + 1]:
            head[node], tail[node] = starts[node], starts[node + 1] - 1
            following[tail[node]] = -1
    group, into, height = np.arange(nodes), np.arange(nodes), np.zeros(nodes)
    size, finished = np.ones(nodes), np.zeros(nodes, np.bool_)
    edge_to, chain = np.full(nodes, -1, np.int32), np.empty(nodes + 1, np.int64)
    for origin in range(nodes):
        depth = 0
        while depth or (group[origin] == origin and not finished[origin]):
            if depth == 0:
                chain[0], depth = origin, 1
            this = chain[depth - 1]
            # Sum the edges that lead to one group into one edge.
            edge, head[this], last = head[this], -1, -1
            while edge >= 0:
                other, after = to[edge], following[edge]
                while group[other] != other:
                    group[other] = group[group[other]]
                    other = group[other]
                if edge_to[other] >= 0:
                    weight[edge_to[other]] += weight[edge]
                elif other != this and not finished[other]:
                    edge_to[other], to[edge], following[edge] = edge, other, -1
                    if last < 0:
                        head[this] = edge
                    else:
                        following[last] = edge
                    last = edge
                edge = after
            tail[this] = last
            previous = chain[depth - 2] if depth > 1 else -1
            nearest, best, back, edge = -1, floor, 0.0, head[this]
            while edge >= 0:
                other = to[edge]
                edge_to[other] = -1
                mean = weight[edge] / (size[this] * size[other])
                if mean > best:
                    nearest, best = other, mean
                if other == previous:
                    back = mean
                edge = following[edge]
            if nearest < 0:
                finished[this] = True
                depth -= 1
            elif back >= best * (1 - 1e-9):  # Rounding must not send the chain round in a circle.
                low, high = min(this, previous), max(this, previous)
                group[high], into[high], height[high] = low, low, best
                size[low] += size[high]
                following[tail[low]], tail[low] = head[high], tail[high]
                depth -= 2
            else:
                chain[depth] = nearest
                depth += 1
    return into, height
