"""Step 1: from each single suffix, climb greedily to schemes with more suffixes and fewer stems."""

import heapq
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from morph import progress
from morph.core.cache import stage
from morph.core.splits import Signature
from morph.corpus.corpus import Corpus
from morph.methods.paramor.network import Network, network
from morph.methods.paramor.schemes import Grid, Scheme, Step
from morph.methods.paramor.settings import ParamorSettings


@dataclass(frozen=True)
class Search:
    network: Network
    starts: int
    """The number of one-suffix schemes that began a path."""
    schemes: Sequence[Scheme]


@stage
def search(corpus: Corpus, settings: ParamorSettings) -> Search:
    found, moves = network(corpus, settings), best_moves(corpus, settings)
    min_ratio, min_stems = settings.stem_ratio, settings.min_stems
    visited: set[Signature] = set()
    schemes: list[Scheme] = []
    for start in sorted(found.suffixes, key=found.sizes.__getitem__, reverse=True):
        if found.sizes[start] < min_stems:
            break
        path, reached, move = [Step(start, found.sizes[start], 1.0)], None, moves.get((start,))
        while move and move[0].ratio > min_ratio:
            step, reached = move
            if reached.suffixes in visited:  # From here on, the path would repeat an earlier one.
                reached = None
                break
            visited.add(reached.suffixes)
            path.append(step)
            move = moves.get(reached.suffixes)
        if reached:
            schemes.append(Scheme(len(schemes) + 1, reached, tuple(path), move[0] if move else None))
    return Search(found, int((found.all_sizes >= min_stems).sum()), schemes)


@stage
def best_moves(corpus: Corpus, settings: ParamorSettings) -> Mapping[Signature, tuple[Step, Grid]]:
    """From each scheme that a path can reach, the best step and where it leads. Thresholds only stop a path."""
    found = network(corpus, settings)
    moves: dict[Signature, tuple[Step, Grid]] = {}
    for done, start in enumerate(found.suffixes):
        if done % 500 == 0:
            progress.report("Searching for schemes", done / len(found.suffixes))
        suffixes: Signature = (start,)
        size = found.sizes[start]
        for suffix, kept in _climb(found, start):
            larger = tuple(sorted((*suffixes, suffix)))
            moves[suffixes] = Step(suffix, len(kept), len(kept) / size), Grid(larger, kept, found)
            if larger in moves:
                break
            suffixes, size = larger, len(kept)
    return moves


def _climb(found: Network, start: str) -> Iterator[tuple[str, frozenset[str]]]:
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
