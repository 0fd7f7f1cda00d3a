"""A list that is a table, such as a classroom problem or an elicited paradigm: a few stems, each in many cells.

There every difference between two stems recurs in every cell, so that w/t in walk and talk looks as regular as an
affix. The list is therefore also read whole as position classes, with the stem as one of them. If that explains it,
words with one stem are mates, and stems that fill the same cells are different lexemes.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Container, Iterator, Sequence
from difflib import SequenceMatcher
from itertools import chain, combinations, pairwise
from typing import NamedTuple

import numpy as np

from morph.methods.consensus.evidence.gathering import Evidence
from morph.methods.consensus.evidence.lattice import Array
from morph.methods.consensus.evidence.slot_search import NONE, Endings, search, spelling_cost

# All reasoned, and checked on made-up languages.
FEWEST_WORDS, MOST_WORDS = 6, 1000
"""In a longer list the stems outnumber the cells, and the support of contrasts tells them apart."""
TRUST, SURE, LIKELY = 0.15, 6.0, 2.0
"""How much the grammars' log odds count, up to SURE. A morph of one word only may cost LIKELY of them."""
EXPLAINED = 0.8
"""The share of the words that a table must explain, at two or more to a stem."""
MATES, RIVALS, EDGE = 1.5, -8.0, 2.0
"""The log odds of a pair with one stem, and with rival stems; for a cut at a stem's edge, and against one inside it."""

LetterRun = tuple[int, ...]
AffixFrame = tuple[tuple[bool, LetterRun], ...]
"""A word's affixes, each with whether it follows the stem."""


class _Arc(NamedTuple):
    begin: int
    end: int
    morph: LetterRun
    cost: float


class _Parse(NamedTuple):
    word: int
    stem: _Arc
    frame: AffixFrame


class SmallTable(NamedTuple):
    stem: Array
    """A number for each word's stem, or NONE."""
    are_rivals: Array
    """Stems × stems, with a last row and column for NONE."""
    inside: Array
    edges: Array
    """The gaps inside stems, and those at their edges."""

    def links(self, pairs: Array, odds: Array) -> Array:
        one, other = self.stem[pairs]
        odds = np.where((one == other) & (one != NONE), np.maximum(odds, MATES), odds)
        return np.where(self.are_rivals[one, other], RIVALS, odds).astype(np.float32)

    def boundaries(self, odds: Array) -> Array:
        odds = odds.copy()
        odds[self.inside] = np.minimum(odds[self.inside], -EDGE)
        odds[self.edges] = np.maximum(odds[self.edges], EDGE)
        return odds


def find_table(evidence: Evidence, left_out: Container[int] = ()) -> SmallTable | None:
    """None if the list, less the words that are `left_out`, is no table."""
    starts, size = evidence.strings.starts, evidence.strings.words
    if not FEWEST_WORDS <= size <= MOST_WORDS or not _repeats_itself(evidence):
        return None
    words = [tuple(evidence.strings.letters[start:end].tolist()) for start, end in pairwise(starts.tolist())]
    read, odds = [word for word in range(size) if word not in left_out], np.split(evidence.gaps.odds, starts[1:-1])
    if len(read) < FEWEST_WORDS:
        return None
    parses = _parse([words[word] for word in read], [odds[word] for word in read])
    parses = [one._replace(word=read[one.word]) for one in parses]
    numbers = {stem: at for at, stem in enumerate(dict.fromkeys(one.stem.morph for one in parses))}
    hosts = Counter(affix for affix, _ in {(affix, one.stem.morph) for one in parses for affix in one.frame})
    explained = [one for one in parses if all(hosts[affix] > 1 for affix in one.frame)]
    if len(explained) < max(EXPLAINED * len(read), 2 * len(numbers)):
        return None
    stem = np.full(size, NONE)
    stem[[one.word for one in parses]] = [numbers[one.stem.morph] for one in parses]
    inside = [starts[word] + gap for word, arc, _ in explained for gap in range(arc.begin + 1, arc.end)]
    edges = [starts[word] + gap for is_right in (False, True) for word, gap in _edges(explained, words, is_right)]
    return SmallTable(stem, _rivals(parses, numbers), np.array(inside, int), np.array(edges, int))


def _repeats_itself(evidence: Evidence) -> bool:
    """A quick test that spares most lists the search: in a table, most words have a partner by a recurring contrast."""
    pairs = evidence.pairs
    recurs = np.bincount(pairs.kind[0])[pairs.kind[0]] > 1
    return len(np.unique(pairs.word[:, recurs & (pairs.rarity > 0.5)])) >= EXPLAINED / 2 * evidence.strings.words


def _parse(words: Sequence[LetterRun], odds: Sequence[Array]) -> list[_Parse]:
    """The stems are in the slot with the most varied morphs, by their pairs of letters."""
    uses = Counter(run for word in words for run in {word[a:b] for a, b in combinations(range(len(word) + 1), 2)})
    arcs = [list(_arcs(word, own, uses)) for word, own in zip(words, odds, strict=True)]
    every = list(chain.from_iterable(arcs))
    numbers = {morph: at for at, morph in enumerate(dict.fromkeys(arc.morph for arc in every))}
    begin, end, morph = np.array([(arc.begin, arc.end, numbers[arc.morph]) for arc in every], np.int32).T.copy()
    length = np.array([len(word) for word in words])
    problem = Endings(
        np.ones(len(words)),
        length,
        spelling_cost(length + 1),
        np.cumsum([0, *map(len, arcs)]),
        begin,
        end,
        morph,
        np.full(len(every), NONE, np.int32),
        np.array([arc.cost for arc in every]),
        np.array([spelling_cost(len(one)) for one in numbers]),
    )
    rows = [{slot: every[arc] for slot, arc in enumerate(row) if arc != NONE} for row in search(problem, 1).tolist()]
    pairs = {(slot, pair) for row in rows for slot, arc in row.items() for pair in pairwise((0, *arc.morph, 0))}
    variety = Counter(sorted(slot for slot, _ in pairs))
    stems = max(variety, key=variety.__getitem__, default=NONE)
    taken = Counter(arc.morph for row in rows for arc in row.values())
    parses = []
    for word, row in enumerate(rows):
        # The search may put a few stems in another slot, and a single letter in their place.
        is_placed = stems in row and len(row[stems].morph) > 1
        if stem := row[stems] if is_placed else min(row.values(), key=lambda arc: taken[arc.morph], default=None):
            frame = tuple((arc.begin > stem.begin, arc.morph) for arc in row.values() if arc is not stem)
            parses.append(_Parse(word, stem, frame))
    return _without_fused_affixes(parses)


def _without_fused_affixes(parses: Sequence[_Parse]) -> list[_Parse]:
    """The search may leave an allomorph that few stems take in those stems, as -ta in atta and başta beside at, baş."""
    stems = {one.stem.morph for one in parses}
    splits = [
        (stem, (is_after, stem[at:] if is_after else stem[:at]), (0, at) if is_after else (at, len(stem)))
        for stem in sorted(stems)
        for at in range(1, len(stem))
        for is_after in (False, True)
        if (stem[:at] if is_after else stem[at:]) in stems
    ]
    hosts = Counter(affix for _, affix, _ in splits)
    fused = {stem: (affix, span) for stem, affix, span in splits if hosts[affix] > 1}

    def mended(word: int, stem: _Arc, frame: AffixFrame) -> _Parse:
        affix, (begin, end) = fused[stem.morph]
        prefixes = sum(not is_after for is_after, _ in frame)
        arc = _Arc(stem.begin + begin, stem.begin + end, stem.morph[begin:end], stem.cost)
        return _Parse(word, arc, (*frame[:prefixes], affix, *frame[prefixes:]))

    return [mended(*one) if one.stem.morph in fused else one for one in parses]


def _arcs(word: LetterRun, odds: Array, uses: Counter[LetterRun]) -> Iterator[_Arc]:
    inside = np.clip(odds[1:], -SURE, SURE).astype(float)
    cut, uncut = [0, *np.maximum(-inside, 0).tolist(), 0], [0, *np.cumsum(np.maximum(inside, 0)).tolist()]
    for begin, end in combinations([gap for gap, cost in enumerate(cut) if cost < SURE], 2):
        if uses[word[begin:end]] > 1 or cut[begin] + cut[end] < LIKELY:
            yield _Arc(begin, end, word[begin:end], TRUST * (cut[end] + uncut[end - 1] - uncut[begin]))


def _edges(parses: Sequence[_Parse], words: Sequence[LetterRun], is_right: bool) -> Iterator[tuple[int, int]]:
    """Each word and gap at which the forms of its stem part, unless a letter of the stem only alternates there.

    It does if what follows that letter is what other stems take, as in tr-y-ing and tr-i-ed beside walk-ing.
    """
    endings: defaultdict[LetterRun, dict[tuple[int, int], LetterRun]] = defaultdict(dict)
    for word, (begin, end, stem, _), _ in parses:
        endings[stem][word, end if is_right else begin] = words[word][end:] if is_right else words[word][:begin][::-1]
    every = {ending for own in endings.values() for ending in own.values()}
    for own in endings.values():
        alternates = 2 * sum(ending[1:] in every for ending in own.values() if ending) > len(own)
        if len({ending[:1] for ending in own.values()}) > 1 and not alternates:
            yield from (place for place, ending in own.items() if ending)


def _rivals(parses: Sequence[_Parse], numbers: dict[LetterRun, int]) -> Array:
    """Two stems may be of one lexeme only if they are alike and keep to different cells, as cont and cuent do."""
    frames: defaultdict[LetterRun, set[AffixFrame]] = defaultdict(set)
    for one in parses:
        frames[one.stem.morph].add(one.frame)
    affixes = {stem: set(chain.from_iterable(own)) for stem, own in frames.items()}
    found = np.zeros((len(numbers) + 1, len(numbers) + 1), bool)
    for first, second in combinations(numbers, 2):
        found[numbers[first], numbers[second]] = (
            not frames[first].isdisjoint(frames[second])
            or 2 * len(affixes[first] & affixes[second]) > len(affixes[first] | affixes[second])
            or SequenceMatcher(None, first, second).ratio() <= 0.5
        )
    return found | found.T
