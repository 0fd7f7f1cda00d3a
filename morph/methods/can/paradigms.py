"""Algorithm 1 from step 4 on: capture paradigms (section 3) and merge them (section 4)."""

import heapq
from collections import Counter, defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations
from typing import NamedTuple

from morph import progress
from morph.core.cache import stage
from morph.core.side import Side
from morph.corpus.corpus import Corpus
from morph.methods.can.endings import ClassEnding, candidate_stems
from morph.methods.can.settings import CanSettings

EndingPair = tuple[ClassEnding, ClassEnding]


class Capture(NamedTuple):
    """Two morphemes of different classes, and the stems they still shared when their turn came."""

    pair: EndingPair
    stems: tuple[str, ...]


@dataclass(frozen=True, eq=False)
class ClassParadigm:
    """The paper's φ = {m1/c1, …, mn/cn}, with its stems."""

    morphemes: tuple[ClassEnding, ...]
    stems: frozenset[str]
    captures: tuple[Capture, ...]
    """More than one if it came of merging."""

    @property
    def endings(self) -> tuple[str, ...]:
        """Each once, though it may stand in two classes."""
        return tuple(sorted({morpheme.ending for morpheme in self.morphemes}))


def capture(morphemes_of: Mapping[str, Sequence[ClassEnding]], side: Side) -> list[Capture]:
    """Take the pair with most stems in common, remove its words, and repeat until no pair shares a stem."""
    shared: defaultdict[EndingPair, list[str]] = defaultdict(list)
    for stem, morphemes in morphemes_of.items():
        for first, second in combinations(morphemes, 2):
            if first.word_class != second.word_class:
                shared[first, second].append(stem)

    def turn(pair: EndingPair) -> tuple[int, int, EndingPair]:
        # On a tie the shorter endings win: walk + ed/ing, not wal + ked/king.
        return -len(shared[pair]), len(pair[0].ending) + len(pair[1].ending), pair

    queue = sorted(map(turn, shared))
    taken: set[str] = set()
    captures, attach, steps = [], side.attach, 0
    while queue:
        if (steps := steps + 1) % 10_000 == 0:
            progress.report("Capturing paradigms", 1 - len(queue) / len(shared))
        promised, _, pair = heapq.heappop(queue)
        one, other = pair[0].ending, pair[1].ending
        free = [stem for stem in shared[pair] if attach(stem, one) not in taken and attach(stem, other) not in taken]
        shared[pair] = free
        # Counts only fall, so a pair that has kept its count is the best that is left.
        if len(free) == -promised:
            captures.append(Capture(pair, tuple(sorted(free))))
            taken.update(attach(stem, ending) for stem in free for ending in (one, other))
        elif free:
            heapq.heappush(queue, turn(pair))
    return captures


def accuracy(first: Collection[str], second: Collection[str]) -> float:
    """Equation 4: the mean share that two paradigms' common stems have in each.

    >>> accuracy({"walk", "jump"}, {"walk", "jump", "play", "look"})
    0.75
    """
    return _accuracy(sum(stem in second for stem in first), len(first), len(second))


def _accuracy(common: int, first: int, second: int) -> float:
    # One division, so that a value equal to the threshold is not rounded above it.
    return common * (first + second) / (2 * first * second)


def merge(captures: Sequence[Capture], threshold: float) -> list[ClassParadigm]:
    """After each capture, merge while any Acc is above `threshold`, the highest first."""
    paradigms: dict[int, ClassParadigm] = {}
    holders: defaultdict[str, set[int]] = defaultdict(set)
    for number, captured in enumerate(captures):
        new = ClassParadigm(captured.pair, frozenset(captured.stems), (captured,))
        # The older paradigms were already compared with each other.
        while common := Counter(holder for stem in new.stems for holder in holders[stem]):
            scores = {old: _accuracy(n, len(new.stems), len(paradigms[old].stems)) for old, n in common.items()}
            best = max(sorted(scores), key=scores.__getitem__)
            if scores[best] <= threshold:
                break
            old = paradigms.pop(best)
            for stem in old.stems:
                holders[stem].remove(best)
            morphemes = tuple(sorted({*old.morphemes, *new.morphemes}))
            new = ClassParadigm(morphemes, old.stems | new.stems, old.captures + new.captures)
        paradigms[number] = new
        for stem in new.stems:
            holders[stem].add(number)
    return list(paradigms.values())


@stage
def captured(corpus: Corpus, settings: CanSettings) -> Sequence[Capture]:
    return capture(candidate_stems(corpus, settings), Side(settings.side))


@stage
def merged(corpus: Corpus, settings: CanSettings) -> Sequence[ClassParadigm]:
    fewest = settings.min_stems
    return merge([one for one in captured(corpus, settings) if len(one.stems) >= fewest], settings.merge_threshold)
