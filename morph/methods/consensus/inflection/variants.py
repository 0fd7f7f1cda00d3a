"""Stems that differ by a letter or two and never take the same ending: cerr-ar and cierr-a.

Look-alikes such as cat and cut clash: both take -s. A difference is an alternation if, over all the
pairs of stems that show it, the clashes that their class would lead one to expect stay away.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence, Set
from math import prod
from typing import NamedTuple

import numpy as np

from morph import progress
from morph.methods.consensus.inflection.classes import Member, ending_counts
from morph.methods.consensus.inflection.edits import DOUBLED, Change, Edit, sound_alike
from morph.methods.consensus.inflection.vocabulary import Ints, Splits

LONGEST_TAIL = 3
"""The most letters that may stand between a change and the ending."""
SHORTEST = 3
COMMONEST = 100_000
"""A stem needs a form among so many words, since pairs of stems grow faster than the vocabulary."""
CLASH = 0.5
"""What a clash counts against a change. True ones clash too, with derived words: Schutz, schützen."""
DOUBT = 3.0
TRUSTED = 0.35


Difference = tuple[str, str]


class Stem(NamedTuple):
    text: str
    words: dict[str, int]
    classes: int
    """One bit for each class that has all its endings."""
    rarity: float
    established: bool
    """Whether it is the stem that its lexeme was given."""


class Pair(NamedTuple):
    """Two stems that do not clash."""

    base: Stem
    variant: Stem
    at: int
    surprise: float
    """The chance that they would have clashed, were they two words, weighed by their rarity."""


def find_variants(
    words: Sequence[str],
    splits: Splits,
    lexeme_of: Ints,
    classes: Sequence[Sequence[Member]],
    earlier: Mapping[int, Edit],
    vowels: Set[str],
) -> dict[int, Edit]:
    """The edits of the words whose stem is a regular variant of another, and that have no `earlier` edit."""
    pairs, clashes = _weigh(_stems(words, splits, lexeme_of, classes), set(words), classes, vowels)
    doubt = DOUBT * (max(len(words), 1000) / 10_000) ** 0.5  # More words give chance more tries.
    edits = dict(earlier)
    bases: set[int] = set()
    for old, new in sorted(pairs, key=lambda name: clashes[name] - sum(pair.surprise for pair in pairs[name])):
        found, change = pairs[old, new], Change(old, new)
        if new != DOUBLED and sum(_basic(pair.base) - _basic(pair.variant) for pair in found) < 0:
            found, change = [pair._replace(base=pair.variant, variant=pair.base) for pair in found], Change(new, old)
        # Once chatt- is known as chat, it is no evidence for a change from chase.
        found = [
            pair
            for pair in found
            if not any(word in edits for word in pair.base.words.values())
            and all(word not in edits or edits[word].change == change for word in pair.variant.words.values())
        ]
        missing = sum(pair.surprise for pair in found)
        if missing - clashes[old, new] < TRUSTED * (missing + doubt):
            continue
        for base, variant, at, _ in sorted(found, key=lambda pair: -len(pair.base.words) - len(pair.variant.words)):
            if not any(word in edits or word in bases for word in variant.words.values()):
                bases.update(base.words.values())
                edits.update({word: Edit(base.text, ending, change, at) for ending, word in variant.words.items()})
    return {word: edit for word, edit in edits.items() if word not in earlier}


def _weigh(
    stems: Iterable[Stem], known: Set[str], classes: Sequence[Sequence[Member]], vowels: Set[str]
) -> tuple[dict[Difference, list[Pair]], dict[Difference, float]]:
    """For each difference, the pairs that do not clash, and the weight of those that do."""
    rates = [{e: count / len(members) for e, count in ending_counts(members).items()} for members in classes]
    pairs: defaultdict[Difference, list[Pair]] = defaultdict(list)
    clashes: defaultdict[Difference, float] = defaultdict(float)
    for one, other, at, difference in _neighbours(list(stems)):
        weight = min(one.rarity, other.rarity)
        if any(a.text + ending in known for a, b in ((one, other), (other, one)) for ending in b.words):
            clashes[difference] += CLASH * weight
        elif set(one.words.values()).isdisjoint(other.words.values()):
            shared = one.classes & other.classes
            rate = rates[(shared & -shared).bit_length() - 1]  # Of the largest class that could hold both.
            chance = 1 - prod(1 - rate[ending] for ending in min(one.words, other.words, key=len))
            pairs[difference].append(Pair(one, other, at, weight * chance))
    return {name: found for name, found in pairs.items() if sound_alike(*name, vowels)}, clashes


def _basic(stem: Stem) -> int:
    """The basic variant is the one that stands alone, or else the one with more forms."""
    return len(stem.words) + 100 * ("" in stem.words)


def _stems(
    words: Sequence[str], splits: Splits, lexeme_of: Ints, classes: Sequence[Sequence[Member]]
) -> Iterator[Stem]:
    """Each stem that explains all of a member's words, or only words that no member explains."""
    bits: defaultdict[str, int] = defaultdict(int)
    member_of: dict[int, Member] = {}
    for number, members in enumerate(classes):
        for ending in ending_counts(members):
            bits[ending] |= 1 << number
        member_of.update((word, member) for member in members for word in member.words.values())
    _, examples = np.unique(splits.ending, return_index=True)
    examples = examples[np.bincount(splits.ending)[splits.ending[examples]] > 1]
    usable = [splits.ending[row] for row in examples if words[splits.word[row]][splits.cut[row] :] in bits]
    rows = splits.take(np.isin(splits.ending, usable) & (splits.cut >= SHORTEST))
    groups: dict[tuple[str, int, bool], tuple[dict[str, int], float]] = {}
    columns = rows.word.tolist(), rows.cut.tolist(), lexeme_of[rows.word].tolist(), rows.rarity.tolist()
    for word, cut, lexeme, rarity in zip(*columns, strict=True):
        groups.setdefault((words[word][:cut], lexeme, word in member_of), ({}, rarity))[0][words[word][cut:]] = word
    for (text, _, _), (forms, rarity) in groups.items():
        member, shared = member_of.get(next(iter(forms.values()))), -1
        if min(forms.values()) < COMMONEST and (member is None or len(member.words) == len(forms)):
            for ending in forms:
                shared &= bits[ending]
            if shared:
                yield Stem(text, forms, shared, rarity, member is not None and member.stem == text)


def _neighbours(stems: Sequence[Stem]) -> Iterator[tuple[Stem, Stem, int, Difference]]:
    """The stems that could share a class and differ in one place; one of each pair is established."""
    frames: defaultdict[tuple[str, str], list[tuple[str, Stem]]] = defaultdict(list)
    for stem in stems:
        if stem.established:
            for head, gap, tail in _frames(stem.text):
                frames[head, tail].append((gap, stem))
    for done, stem in enumerate(stems):
        if done % 10_000 == 0:
            progress.report("Looking for stems that alternate", done / len(stems))
        for head, gap, tail in _frames(stem.text):
            for other_gap, other in frames.get((head, tail), ()):
                if gap == other_gap or not stem.classes & other.classes:
                    continue
                in_order = (len(gap), gap) < (len(other_gap), other_gap)
                if in_order and (difference := _difference(head, gap, other_gap, tail)):
                    yield stem, other, len(head), difference
                elif not in_order and not stem.established and (difference := _difference(head, other_gap, gap, tail)):
                    yield other, stem, len(head), difference


def _frames(text: str) -> Iterator[tuple[str, str, str]]:
    for end in range(len(text), max(len(text) - LONGEST_TAIL, 0) - 1, -1):
        for start in range(end, max(end - 2, 0) - 1, -1):
            if len(text) - end + start >= 2:
                yield text[:start], text[start:end], text[end:]


def _difference(head: str, short: str, long: str, tail: str) -> Difference | None:
    """The name of a difference, or None if it is too large or better named in another frame."""
    if short:
        return (short, long) if len(short) == 1 and short not in (long[0], long[-1]) else None
    if len(long) > 1 or long == tail[:1]:
        return None
    if long == head[-1:]:
        return "", DOUBLED
    # A letter added at the very end is an affix, not a change. Inside, it goes by the next letter: e ~ ie.
    return (tail[0], long + tail[0]) if tail else None
