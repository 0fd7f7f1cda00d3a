"""Section 2.1.3: merge each paradigm into its closest superset, if there is exactly one."""

from collections import defaultdict
from collections.abc import Iterable
from itertools import groupby
from typing import NamedTuple

from morph import progress
from morph.core.splits import Signature


class Decision(NamedTuple):
    """What became of a paradigm that has supersets."""

    subset: Signature
    supersets: tuple[Signature, ...]
    """The closest ones. One is a merge; several block it."""

    @property
    def merged(self) -> bool:
        return len(self.supersets) == 1


def decide_merges(signatures: Iterable[Signature]) -> list[Decision]:
    """Go from large paradigms to small, so that one merged away no longer blocks its subsets.

    >>> decide_merges([("a", "b", "c"), ("a", "b")])
    [Decision(subset=('a', 'b'), supersets=(('a', 'b', 'c'),))]
    """
    ordered = sorted(signatures, key=lambda signature: (-len(signature), signature))
    # For each suffix, the surviving larger paradigms that hold it, by their place in `ordered`.
    holders: defaultdict[str, set[int]] = defaultdict(set)
    decisions = []
    for _, level in groupby(enumerate(ordered), key=lambda item: len(item[1])):
        survivors = []
        for place, signature in level:
            if place % 10_000 == 0:
                progress.report("Merging subsets", place / len(ordered))
            closest = _closest_supersets(signature, holders, ordered)
            if closest:
                decisions.append(Decision(signature, closest))
            if len(closest) != 1:
                survivors.append(place)
        for place in survivors:
            for suffix in ordered[place]:
                holders[suffix].add(place)
    return decisions


def _closest_supersets(
    signature: Signature, holders: dict[str, set[int]], ordered: list[Signature]
) -> tuple[Signature, ...]:
    if not all(map(holders.__contains__, signature)):
        return ()
    supersets = set.intersection(*sorted(map(holders.__getitem__, signature), key=len))
    if not supersets:
        return ()
    smallest = len(ordered[max(supersets)])
    return tuple(sorted(ordered[place] for place in supersets if len(ordered[place]) == smallest))
