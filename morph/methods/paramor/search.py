"""Step 1: from each single suffix, climb greedily to schemes with more suffixes and fewer stems."""

import heapq
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from morph import progress
from morph.core.cache import stage
from morph.corpus.corpus import Corpus
from morph.methods.paramor.network import Network, network
from morph.methods.paramor.schemes import Scheme, Step
from morph.methods.paramor.settings import ParamorSettings


@dataclass(frozen=True)
class Search:
    network: Network
    starts: int
    """The number of one-suffix schemes that began a path."""
    schemes: Sequence[Scheme]


@stage
def search(corpus: Corpus, settings: ParamorSettings) -> Search:
    found = network(corpus, settings)
    starts = sorted(found.suffixes, key=found.sizes.__getitem__, reverse=True)
    min_ratio, min_stems = settings.stem_ratio, settings.min_stems
    visited: set[frozenset[str]] = set()
    schemes: list[Scheme] = []
    for done, start in enumerate(starts):
        if done % 500 == 0:
            progress.report("Searching for schemes", done / len(starts))
        if found.sizes[start] < min_stems:
            break
        path, stems, refused = [Step(start, found.sizes[start], 1.0)], found.stems_of[start], None
        suffixes = frozenset([start])
        for suffix, kept in _climb(found, start):
            step = Step(suffix, len(kept), len(kept) / path[-1].stems)
            if step.ratio <= min_ratio:
                refused = step
                break
            suffixes |= {suffix}
            if suffixes in visited:  # From here on, the path would repeat an earlier one.
                path.clear()
                break
            visited.add(suffixes)
            path.append(step)
            stems = kept
        if len(path) > 1:
            schemes.append(Scheme(len(schemes) + 1, tuple(sorted(suffixes)), stems, tuple(path), refused, found))
    return Search(found, sum(size >= min_stems for size in found.sizes.values()), schemes)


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
