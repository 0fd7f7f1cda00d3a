"""Stems that differ by a letter or two and never take the same ending: cerr-ar and cierr-a.

Look-alikes such as cat and cut clash: both take -s. A difference is an alternation if, over all the
pairs of stems that show it, the clashes that their class would lead one to expect stay away.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from math import prod
from typing import NamedTuple

import numpy as np

from morph import progress
from morph.methods.consensus.inflection.classes import Member, ending_counts
from morph.methods.consensus.inflection.edits import DOUBLED, Change, Edit
from morph.methods.consensus.inflection.vocabulary import Ints, Splits

LONGEST_TAIL = 3
"""The most letters that may stand between a change and the ending."""
SHORTEST = 3
DOUBT = 2.0
TRUSTED = 0.45


class Stem(NamedTuple):
    text: str
    words: dict[str, int]
    classes: int
    """One bit for each class that has all its endings."""
    rarity: float
    established: bool
    """Whether it is the stem that its lexeme was given."""


@dataclass
class Evidence:
    """For one difference."""

    missing: float = 0
    """The clashes that were to be expected of the pairs that have none."""
    clashes: float = 0
    pairs: list[tuple[Stem, Stem, int]] = field(default_factory=list)

    @property
    def trust(self) -> float:
        return (self.missing - self.clashes) / (self.missing + DOUBT)


def find_variants(
    words: Sequence[str], splits: Splits, lexeme_of: Ints, classes: Sequence[Sequence[Member]]
) -> dict[int, Edit]:
    """The edits of the words whose stem is a regular variant of another."""
    rates = [{e: count / len(members) for e, count in ending_counts(members).items()} for members in classes]
    known = set(words)
    found: defaultdict[tuple[str, str], Evidence] = defaultdict(Evidence)
    for one, other, at, difference in _neighbours(list(_stems(words, splits, lexeme_of, classes))):
        shared = one.classes & other.classes
        rate = rates[(shared & -shared).bit_length() - 1]
        evidence, weight = found[difference], min(one.rarity, other.rarity)
        if any(a.text + ending in known for a, b in ((one, other), (other, one)) for ending in b.words):
            evidence.clashes += weight
        elif set(one.words.values()).isdisjoint(other.words.values()):
            fewer = min(one.words, other.words, key=len)
            evidence.missing += weight * (1 - prod(1 - rate[ending] for ending in fewer))
            evidence.pairs.append((one, other, at))
    edits: dict[int, Edit] = {}
    bases: set[int] = set()
    for (old, new), evidence in sorted(found.items(), key=lambda item: -item[1].trust):
        if evidence.trust < TRUSTED:
            break
        pairs = evidence.pairs
        if new != DOUBLED and sum(_basic(one) - _basic(other) for one, other, _ in pairs) < 0:
            old, new, pairs = new, old, [(other, one, at) for one, other, at in pairs]
        for base, variant, at in sorted(pairs, key=lambda pair: -len(pair[0].words) - len(pair[1].words)):
            taken = any(word in edits for stem in (base, variant) for word in stem.words.values())
            if not taken and bases.isdisjoint(variant.words.values()):
                bases.update(base.words.values())
                edits.update({word: Edit(base.text, e, Change(old, new), at) for e, word in variant.words.items()})
    return edits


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
        if member is None or len(member.words) == len(forms):
            for ending in forms:
                shared &= bits[ending]
            if shared:
                yield Stem(text, forms, shared, rarity, member is not None and member.stem == text)


def _neighbours(stems: Sequence[Stem]) -> Iterator[tuple[Stem, Stem, int, tuple[str, str]]]:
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


def _difference(head: str, short: str, long: str, tail: str) -> tuple[str, str] | None:
    """The name of a difference, or None if it is too large or better named in another frame."""
    if short:
        return (short, long) if len(short) == 1 and short not in (long[0], long[-1]) else None
    if len(long) > 1 or long == tail[:1]:
        return None
    if long == head[-1:]:
        return "", DOUBLED
    # A letter added at the very end is an affix, not a change. Inside, it goes by the next letter: e ~ ie.
    return (tail[0], long + tail[0]) if tail else None
