"""The position classes on one side of one word class, and each ending's path through them.

The lexicon cuts each word by itself, so one ending may be lar-ı here and ları there. The slots are sought among all
the cuts that are at all likely, and then have the last word on the endings that they explain.
"""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Container, Iterable, Iterator, Mapping, Sequence
from itertools import accumulate, chain, combinations
from typing import NamedTuple

import numpy as np

from morph.methods.consensus.evidence.lattice import Array
from morph.methods.consensus.evidence.slot_search import NONE, Endings, search
from morph.methods.consensus.grammar.phonology import Phonology
from morph.methods.consensus.lexicon.stems import CERTAIN

# In nats, and reasoned: a letter is one of about twelve likely ones, and a morph also needs an end and a place.
LETTER_COST, MORPH_COST = 2.5, 3.0
MOST_ENDINGS = 150
DAMPING, TOTAL_WEIGHT, MOST_SCALE = 0.7, 300, 1.8
"""An ending weighs its number of lexemes to this power, and all weigh at most so much. A large corpus is then read
as a table of that size, and a morph that few of its words have does not earn a place."""
TRUST = 0.25
"""How much the lexicon's odds of each cut count."""
SURE = 4.0
"""Log odds beyond this count as this, and a gap below its negative is never cut."""
FREE = 0.1
"""The share of a morph's lexemes that must show it after two different things."""
WITNESSES = 150
IMPLAUSIBLE, PART = 1.5, 0.4
"""In nats, for a morph that is two endings in a row, each with this share of its lexemes; and for padding taken as
an affix or as a fixed part of one."""
RESTARTS = 3
"""For a table so small that the search is quick and each ending matters."""


class Ending(NamedTuple):
    text: str
    """Without its harmony."""
    follows_vowel: bool


class Placed(NamedTuple):
    slot: int
    """From the stem outward, or NONE."""
    morph: str
    """As it is after a consonant."""
    length: int
    """Here."""


Path = tuple[Placed, ...]


class _Arc(NamedTuple):
    begin: int
    end: int
    morph: str
    shape: str
    """Its letters here, if it follows a vowel."""
    cost: float


def find_paths(
    lexemes: Sequence[Sequence[Ending]], odds: Mapping[Ending, Array], phonology: Phonology
) -> dict[Ending, Path]:
    """The morphs of those endings of these `lexemes` that the slots explain. `odds` are for the gaps inside each."""
    counts = Counter(chain.from_iterable(lexemes))
    common = dict(counts.most_common(MOST_ENDINGS))
    runs = {ending: _runs(ending.text, odds[ending]) for ending in common}
    free = _free_morphs(lexemes[:WITNESSES], runs)
    alone = Counter({text: count for (text, follows_vowel), count in common.items() if not follows_vowel})
    arcs = [list(_arcs(ending, runs[ending], odds[ending], free, alone, phonology)) for ending in common]
    if not (every := list(chain.from_iterable(arcs))):
        return {}
    parse = search(_weighed(common, arcs), 1 if len(counts) > len(common) else RESTARTS).tolist()
    found = ([(slot, every[arc]) for slot, arc in enumerate(row) if arc != NONE] for row in parse)
    paths = {
        ending: tuple(Placed(slot, arc.morph, arc.end - arc.begin) for slot, arc in path)
        for ending, path in zip(common, found, strict=True)
        if path
    }
    rarer = [ending for ending in counts if ending not in common]
    return paths | dict(_matched(rarer, paths, counts, odds))


def _runs(text: str, odds: Array) -> list[tuple[int, int]]:
    """Those between two gaps that may be cut, and with no cut of the user's inside."""
    gaps = [0, *(np.flatnonzero(odds > -SURE) + 1).tolist(), len(text)] if text else []
    certain = (np.flatnonzero(odds >= CERTAIN) + 1).tolist()
    return [(a, b) for a, b in combinations(gaps, 2) if not any(a < gap < b for gap in certain)]


def _free_morphs(lexemes: Iterable[Sequence[Ending]], runs: Mapping[Ending, Sequence[tuple[int, int]]]) -> set[str]:
    """The morphs that one stem takes after different things. The -mos of habl-a-mos and com-e-mos is not such."""
    seen, varied = Counter[str](), Counter[str]()
    for endings in lexemes:
        after = defaultdict(set)
        for ending in endings:
            for begin, end in runs.get(ending, ()):
                after[ending.text[begin:end]].add(ending.text[begin - 1 : begin])
        seen.update(list(after))
        varied.update([morph for morph, letters in after.items() if len(letters) > 1])
    return {morph for morph, count in varied.items() if count >= FREE * seen[morph]}


def _arcs(
    ending: Ending,
    runs: Iterable[tuple[int, int]],
    odds: Array,
    free: Container[str],
    alone: Counter[str],
    phonology: Phonology,
) -> Iterator[_Arc]:
    """`alone` counts the whole endings that follow a consonant."""
    inside, padding, whole = np.clip(odds, -SURE, SURE), phonology.padding, ending.text
    cut, uncut = [*np.maximum(-inside, 0).tolist(), 0], [0, *np.cumsum(np.maximum(inside, 0)).tolist()]
    for begin, end in runs:
        text = whole[begin:end]
        follows_vowel = any(padding) and (whole[begin - 1] in phonology.vowels if begin else ending.follows_vowel)
        is_sequence = _is_sequence(text, alone, phonology)
        is_padding = len(text) == 1 and text in padding.vowels and whole[end : end + 1] not in padding.consonants
        cost = TRUST * (cut[end - 1] + uncut[end - 1] - uncut[begin]) + IMPLAUSIBLE * (is_sequence or is_padding)
        for morph in phonology.sources(text, follows_vowel):
            if not begin or morph in free or odds[begin - 1] >= CERTAIN:
                is_padded = follows_vowel and morph[0] in padding.consonants and alone[morph[1:]] and not alone[morph]
                yield _Arc(begin, end, morph, text if follows_vowel else "", cost + IMPLAUSIBLE * bool(is_padded))


def _is_sequence(text: str, alone: Counter[str], phonology: Phonology) -> bool:
    """Whether it is two endings in a row, neither much rarer than itself, as -ları is. One letter may be chance."""
    for at in range(1, len(text)):
        is_padded = text[at - 1] in phonology.vowels and text[at] in phonology.padding.consonants and text[at + 1 :]
        second = max(alone[text[at:]] * (at > 1), alone[text[at + 1 :]] if is_padded else 0)
        if min(alone[text[:at]], second) > PART * alone[text]:
            return True
    return False


def _weighed(counts: Mapping[Ending, int], arcs: Sequence[Sequence[_Arc]]) -> Endings:
    every = list(chain.from_iterable(arcs))
    morphs = dict.fromkeys((arc.morph, arc.morph) for arc in every)
    numbers = {pair: at for at, pair in enumerate(morphs | dict.fromkeys(arc[2:4] for arc in every if arc.shape))}
    columns = ((arc.begin, arc.end, numbers[arc.morph, arc.morph], numbers.get(arc[2:4], NONE)) for arc in every)
    begin, end, morph, shape = np.array(list(columns), np.int32).T.copy()
    weight, length = np.array(list(counts.values())) ** DAMPING, np.array([len(text) for text, _ in counts])
    return Endings(
        weight * min(TOTAL_WEIGHT / weight.sum(), MOST_SCALE),
        length,
        MORPH_COST + LETTER_COST * (length + 1),
        np.cumsum([0, *map(len, arcs)]),
        begin,
        end,
        morph,
        shape,
        np.array([arc.cost for arc in every], float),
        np.array([MORPH_COST + LETTER_COST * len(text) for text, _ in morphs]),
    )


def _matched(
    endings: Iterable[Ending],
    known: Mapping[Ending, Path],
    counts: Mapping[Ending, int],
    odds: Mapping[Ending, Array],
) -> Iterator[tuple[Ending, Path]]:
    """The paths of further endings through the slots that the `known` ones have, the commoner morphs first."""
    shapes: defaultdict[int, Counter[tuple[str, str]]] = defaultdict(Counter)
    for ending, path in known.items():
        for placed, begin in zip(path, accumulate((one.length for one in path), initial=0), strict=False):
            shapes[placed.slot][ending.text[begin : begin + placed.length], placed.morph] += counts[ending]
    slots = [(slot, {text: morph for (text, morph), _ in shapes[slot].most_common()[::-1]}) for slot in sorted(shapes)]
    choices = ("|".join(map(re.escape, sorted(morphs, key=len, reverse=True))) for _, morphs in slots)
    match = re.compile("".join(f"({choice})?" for choice in choices)).fullmatch
    for ending in endings:
        if found := match(ending.text):
            texts = zip(slots, found.groups(), strict=True)
            path = tuple(Placed(slot, morphs[text], len(text)) for (slot, morphs), text in texts if text)
            if path and _agrees(list(accumulate(one.length for one in path[:-1])), odds[ending].tolist()):
                yield ending, path


def _agrees(cuts: Container[int], odds: Sequence[float]) -> bool:
    """Short morphs spell much by chance, so a match must not go far against the lexicon."""
    return all((one if gap in cuts else -one) > -SURE for gap, one in enumerate(odds, 1))
