"""Each distinct ending of each word class, read as a row of morphs. Like endings are thereby cut alike."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

import numpy as np

from morph.methods.consensus.evidence.lattice import Array
from morph.methods.consensus.evidence.slot_search import NONE
from morph.methods.consensus.grammar.forms import Forms
from morph.methods.consensus.grammar.mixture import NO_CLASS
from morph.methods.consensus.grammar.phonology import Phonology
from morph.methods.consensus.grammar.slots import Ending, Path, Placed, find_paths
from morph.methods.consensus.lexicon.stems import CERTAIN

MOST_CLASSES = 6
"""Slots are sought for so many of the largest word classes."""
AFFIXED = 0.03
"""A side has slots if this share of a class's forms have an affix there."""
CHARTED = 1.5
"""Where the slots explain an ending, its log odds are at least so much for their cuts and against others."""


class Reading(NamedTuple):
    word_class: int
    ending: Ending
    path: Path


class Readings(NamedTuple):
    """Of one side."""

    distinct: Sequence[Reading]
    of_form: Array
    gaps: Array
    """Those inside the endings of all the forms."""
    odds: Array
    """For each of `gaps`."""


def read_endings(
    forms: Forms, side: int, word_class: Array, phonology: Phonology, odds: Array, cut_odds: float
) -> Readings:
    """`word_class` is each form's. An ending that no slots explain is cut where its mean odds reach `cut_odds`."""
    numbers: dict[tuple[int, str, bool], int] = {}
    levelled = {ending: phonology.harmony.level(ending) for ending in set(forms.endings[side])}
    vowels = phonology.vowels if any(phonology.padding) else frozenset()
    cases = zip(word_class.tolist(), forms.endings[side], forms.stems[side], strict=True)
    keys = ((own, levelled[ending], bool(ending) and stem[-1] in vowels) for own, ending, stem in cases)
    of_form = np.array([numbers.setdefault(key, len(numbers)) for key in keys], int)
    endings = [(own, Ending(text, follows_vowel)) for own, text, follows_vowel in numbers]
    sizes = np.array([max(len(ending.text) - 1, 0) for _, ending in endings], int)
    starts, own_sizes = np.append(0, np.cumsum(sizes)), sizes[of_form]
    step = np.arange(own_sizes.sum()) - np.repeat(np.cumsum(own_sizes) - own_sizes, own_sizes)
    gaps = np.repeat(forms.edge[side], own_sizes) + (step + 1) * (2 * side - 1)
    place = np.repeat(starts[of_form], own_sizes) + step
    pooled = _pooled(odds[gaps], place, starts[-1])
    inside = [pooled[start:end] for start, end in pairwise(starts.tolist())]
    paths = _paths(endings, inside, of_form, forms.lexeme, phonology)
    distinct = []
    for (own, ending), own_odds in zip(endings, inside, strict=True):
        if path := paths.get((own, ending)):
            _chart(own_odds, path)
        distinct.append(Reading(own, ending, path or _unplaced(ending.text, own_odds, cut_odds, phonology)))
    return Readings(distinct, of_form, gaps, pooled[place])


def _pooled(odds: Array, place: Array, size: int) -> Array:
    """The mean at each place, or the user's word where they have spoken with one voice."""
    said = np.sign(odds) * (np.abs(odds) >= CERTAIN)
    mean = np.bincount(place, np.clip(odds, -8, 8), size) / np.maximum(np.bincount(place, minlength=size), 1)
    votes = np.bincount(place, said, size)
    return np.where(
        (votes != 0) & (np.abs(votes) == np.bincount(place, said != 0, size)), np.sign(votes) * CERTAIN, mean
    )


def _paths(
    endings: Sequence[tuple[int, Ending]], odds: Sequence[Array], of_form: Array, lexeme: Array, phonology: Phonology
) -> dict[tuple[int, Ending], Path]:
    by_class: defaultdict[int, defaultdict[int, dict[Ending, None]]] = defaultdict(lambda: defaultdict(dict))
    for number, own_lexeme in zip(of_form.tolist(), lexeme.tolist(), strict=True):
        own, ending = endings[number]
        by_class[own][own_lexeme][ending] = None
    paths: dict[tuple[int, Ending], Path] = {}
    for own, lexemes in by_class.items():
        affixed = sum(bool(ending.text) for found in lexemes.values() for ending in found)
        if own != NO_CLASS and own < MOST_CLASSES and affixed >= AFFIXED * sum(map(len, lexemes.values())):
            own_odds = {ending: one for (other, ending), one in zip(endings, odds, strict=True) if other == own}
            found = find_paths([list(found) for found in lexemes.values()], own_odds, phonology)
            paths |= {(own, ending): path for ending, path in found.items()}
    return paths


def _chart(odds: Array, path: Path) -> None:
    sign = np.full(len(odds), -1)
    sign[[end - 1 for end in accumulate(placed.length for placed in path[:-1])]] = 1
    odds[:] = sign * np.maximum(sign * odds, CHARTED)


def _unplaced(text: str, odds: Array, cut_odds: float, phonology: Phonology) -> Path:
    gaps = [0, *(at for at, one in enumerate(odds.tolist(), 1) if one >= cut_odds), len(text)] if text else []
    return tuple(Placed(NONE, phonology.variants.get(text[a:b], text[a:b]), b - a) for a, b in pairwise(gaps))
