"""Step 2: merge the schemes that cut the same words at the same places, the most alike first."""

from __future__ import annotations

import heapq
import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import chain, takewhile
from operator import attrgetter

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

from morph import progress
from morph.core.cache import stage
from morph.core.notation import show_signature
from morph.core.paradigm import Paradigm
from morph.core.side import Side
from morph.core.splits import Signature
from morph.corpus.corpus import Corpus
from morph.lazy import lazy
from morph.methods.paramor.network import incidence
from morph.methods.paramor.schemes import Scheme, entropy
from morph.methods.paramor.search import search
from morph.methods.paramor.settings import ParamorSettings, scaled_size


@dataclass(frozen=True, eq=False, repr=False)
class Cluster:
    """A node of a merge tree: one scheme, or the merge of two `parts` at a cosine `similarity`."""

    schemes: tuple[Scheme, ...]
    parts: tuple[Cluster, ...] = ()
    similarity: float = 1.0

    @lazy
    def suffixes(self) -> Signature:
        return tuple(sorted({suffix for scheme in self.schemes for suffix in scheme.suffixes}))

    @lazy
    def stems(self) -> tuple[str, ...]:
        return tuple(sorted(frozenset().union(*(scheme.stems for scheme in self.schemes))))

    @lazy
    def size(self) -> int:
        """The number of different words that its schemes cover."""
        first, *others = (scheme.words for scheme in self.schemes)
        return len(first.union(*others) if others else first)

    @lazy
    def final_letters(self) -> Counter[str]:
        """How many of all its stems end in each letter. The filters look at each scheme's own."""
        return self.schemes[0].network.final_letters(self.stems)

    @property
    def entropy(self) -> float:
        return entropy(self.final_letters.values())

    @lazy
    def cuts(self) -> NDArray[np.intp]:
        """The rows of `Network.forms` that it gives a boundary."""
        return self.schemes[0].network.alternating(self.suffixes)

    @lazy
    def paradigm(self) -> Paradigm:
        """Its stems, each with those of its suffixes that the whole corpus has on it."""
        network, suffixes = self.schemes[0].network, self.suffixes
        words = network.corpus.counts
        if network.side is Side.SUFFIX:
            members = {stem: [suffix for suffix in suffixes if stem + suffix in words] for stem in self.stems}
        else:
            members = {stem: [prefix for prefix in suffixes if prefix + stem in words] for stem in self.stems}
        return Paradigm(suffixes, members, network.side)

    @property
    def name(self) -> str:
        return show_signature(self.suffixes, 12)

    def __repr__(self) -> str:
        return f"<Cluster {self.name}: {len(self.schemes):,} schemes>"


@dataclass(slots=True)
class _Growing:
    """A cluster while it may still merge. Sets of suffixes are bit masks."""

    cluster: Cluster
    cuts: frozenset[int]
    """Its (stem, suffix) pairs, numbered."""
    suffixes: int
    welcome: int
    """The suffixes that share a stem with each of its own."""
    spare: int
    """Large schemes less small ones."""
    shared: dict[int, int]
    """How many cuts it shares with each cluster whose suffixes are welcome."""


@stage
def clusters(corpus: Corpus, settings: ParamorSettings) -> Sequence[Cluster]:
    """The largest first."""
    found = search(corpus, settings)
    if settings.cluster_schemes and found.schemes:
        small = scaled_size(settings.small_scheme, found.network.words, settings.adapt)
        nodes, floor = _trees(corpus, settings, small), settings.min_similarity
        made = list(takewhile(lambda node: not node.parts or node.similarity > floor, nodes))
    else:
        made = [Cluster((scheme,)) for scheme in found.schemes]
    merged = {part for node in made for part in node.parts}
    return sorted((node for node in made if node not in merged), key=lambda node: (-node.size, node.schemes[0].rank))


@stage
def _trees(corpus: Corpus, settings: ParamorSettings, small: int) -> Sequence[Cluster]:
    return agglomerate(search(corpus, settings).schemes, small)


def agglomerate(schemes: Sequence[Scheme], small: int) -> list[Cluster]:
    """Greedy clustering by the cosine |X ∩ Y| / √(|X| |Y|) of (stem, suffix) pairs. Ties go to older clusters.

    Gives every node in the order made, the leaves first, so that a similarity threshold only says where to stop.
    """
    live = dict(enumerate(_leaves(schemes, small)))
    nodes = [leaf.cluster for leaf in live.values()]
    # Clusters never change, they only merge away. So each ranks its older partners once, when it
    # is made, and the heap holds just the best of them that was still there when last looked at.
    partners: dict[int, list[tuple[float, int, int]]] = {}
    heap: list[tuple[float, int, int]] = []
    # By number, as flat lists are much quicker to read than the clusters themselves.
    sizes: list[int] = []
    spares: list[int] = []

    def rank_partners(newer: int) -> None:
        one = live[newer]
        sizes.append(size := len(one.cuts))
        spares.append(spare := one.spare)
        offers = [
            (-shared / math.sqrt(size * sizes[older]), older, newer)
            for older, shared in one.shared.items()
            if older < newer and spare + spares[older] >= 0
        ]
        partners[newer] = sorted(offers, reverse=True)
        offer_best(newer)

    def offer_best(newer: int) -> None:
        offers = partners[newer]
        while offers and offers[-1][1] not in live:
            offers.pop()
        if offers:
            heapq.heappush(heap, offers.pop())

    for number in live:
        rank_partners(number)
    while heap:
        negated, older, newer = heapq.heappop(heap)
        if newer in live and older in live:
            number += 1
            if number % 100 == 0:
                progress.report("Clustering schemes", 1 + negated)
            _merge(live, older, newer, number, -negated)
            nodes.append(live[number].cluster)
            rank_partners(number)
        elif newer in live:
            offer_best(newer)
    return nodes


def _merge(live: dict[int, _Growing], older: int, newer: int, number: int, similarity: float) -> None:
    """Replace two clusters by their union, under a new `number`."""
    one, two = live.pop(older), live.pop(newer)
    del one.shared[newer], two.shared[older]
    small, large = sorted((one, two), key=lambda growing: len(growing.cuts))
    of_small, of_large = (older, newer) if small is one else (newer, older)
    added = small.cuts - large.cuts
    welcome, shared = one.welcome & two.welcome, {}
    for neighbour in one.shared.keys() | two.shared.keys():
        other = live[neighbour]
        count, with_small = other.shared.pop(of_large, 0), other.shared.pop(of_small, 0)
        # A neighbour of both parts is welcome to both already.
        if (count and with_small) or welcome & other.suffixes == other.suffixes:
            shared[neighbour] = other.shared[number] = count + (len(added & other.cuts) if with_small else 0)
    schemes = tuple(sorted(one.cluster.schemes + two.cluster.schemes, key=attrgetter("rank")))
    cluster = Cluster(schemes, (one.cluster, two.cluster), similarity)
    live[number] = _Growing(
        cluster, large.cuts | added, one.suffixes | two.suffixes, welcome, one.spare + two.spare, shared
    )


def _leaves(schemes: Sequence[Scheme], small: int) -> list[_Growing]:
    progress.report("Finding the schemes that share a cut")
    leaves = []
    for scheme in schemes:
        grid = scheme.grid
        spare = 1 if len(grid.cuts) > small and len(grid.words) > small else -1
        leaves.append(_Growing(Cluster((scheme,)), grid.cuts, *grid.masks, spare, {}))
    progress.report("Finding the schemes that share a cut", 0.5)
    every, columns = np.unique(np.fromiter(chain(*(leaf.cuts for leaf in leaves)), np.int64), return_inverse=True)
    holds = incidence(columns, [len(leaf.cuts) for leaf in leaves], len(every))
    pairs = sparse.tril(holds @ holds.T, -1)
    # Two schemes that share a cut share a stem, which takes the suffixes of both: each welcomes the other's.
    for newer, older, shared in zip(pairs.row.tolist(), pairs.col.tolist(), pairs.data.tolist(), strict=True):
        leaves[newer].shared[older] = leaves[older].shared[newer] = shared
    return leaves
