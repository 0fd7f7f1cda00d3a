"""Step 1: from each single suffix, climb greedily to schemes with more suffixes and fewer stems."""

import heapq
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from morph import progress
from morph.core.cache import stage
from morph.core.splits import Signature
from morph.corpus.corpus import Corpus
from morph.methods.paramor.network import SchemeNetwork, network
from morph.methods.paramor.schemes import Grid, Scheme, Step
from morph.methods.paramor.settings import ParamorSettings


@dataclass(frozen=True)
class Search:
    network: SchemeNetwork
    starts: int
    """The number of one-suffix schemes that began a path."""
    schemes: Sequence[Scheme]


class Moves(NamedTuple):
    """From each scheme that a path can reach, the best step and where it leads. Thresholds only stop a path."""

    first: Sequence[tuple[Step, tuple[Step, Grid]]]
    """Each suffix that can take a step, with that step; the suffix with most stems first."""
    later: Mapping[Grid, tuple[Step, Grid]]


@stage
def search(corpus: Corpus, settings: ParamorSettings) -> Search:
    found, moves = network(corpus, settings), best_moves(corpus, settings)
    min_ratio, min_stems = settings.stem_ratio, settings.min_stems
    visited: set[Grid] = set()
    schemes: list[Scheme] = []
    move: tuple[Step, Grid] | None
    for start, move in moves.first:
        if start.stems < min_stems:
            break
        path, reached = [start], None
        while move and move[0].ratio > min_ratio:
            step, reached = move
            if reached in visited:  # From here on, the path would repeat an earlier one.
                reached = None
                break
            visited.add(reached)
            path.append(step)
            move = moves.later.get(reached)
        if reached:
            schemes.append(Scheme(len(schemes) + 1, reached, tuple(path), move[0] if move else None))
    return Search(found, int((found.all_sizes >= min_stems).sum()), schemes)


@stage
def best_moves(corpus: Corpus, settings: ParamorSettings) -> Moves:
    found = network(corpus, settings)
    grids: dict[Signature, Grid] = {}
    first, later = [], {}
    for done, start in enumerate(sorted(found.suffixes, key=found.sizes.__getitem__, reverse=True)):
        if done % 500 == 0:
            progress.report("Searching for schemes", done / len(found.suffixes))
        grid: Grid | None = None
        size = found.sizes[start]
        for suffix, kept in _climb(found, start):
            larger = tuple(sorted((*(grid.suffixes if grid else [start]), suffix)))
            known = larger in grids
            move = Step(suffix, len(kept), len(kept) / size), grids.setdefault(larger, Grid(larger, kept, found))
            if grid:
                later[grid] = move
            else:
                first.append((Step(start, size, 1.0), move))
            if known:
                break
            grid, size = move[1], len(kept)
    return Moves(first, later)


def _climb(found: SchemeNetwork, start: str) -> Iterator[tuple[str, frozenset[str]]]:
    """Again and again the suffix that keeps most stems, while stems outnumber suffixes.

    A suffix's count of shared stems can only fall along a path, so an old count is an upper
    bound, and only the suffix on top of the heap needs recounting.
    """
    suffixes, stems_of, total = found.suffixes, found.stems_of, len(found.suffixes)
    stems, size, heap = stems_of[start], 2, found.companions[found.numbers[start]].tolist()
    while heap:
        bound, number = divmod(heap[0], total)
        if -bound <= size:
            return
        kept = stems & stems_of[suffixes[number]]
        if len(kept) <= size:
            heapq.heappop(heap)
        elif len(kept) < -bound:
            heapq.heapreplace(heap, number - len(kept) * total)
        else:
            heapq.heappop(heap)
            yield suffixes[number], kept
            stems, size = kept, size + 1
