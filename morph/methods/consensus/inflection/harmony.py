"""Affixes that differ in one letter, and between which the stem's sounds decide: -lar and -ler."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import combinations
from typing import NamedTuple

from morph.methods.consensus.inflection.alternations import EXAMPLES, Alternation, affix, beside, commonest, telling
from morph.methods.consensus.inflection.classes import Member, ending_counts
from morph.methods.consensus.inflection.vocabulary import Vocabulary

FEWEST_STEMS = 5
PREDICTED = 0.88
"""The share of each affix's stems that the conditioning letter must get right."""
SAME_COMPANY = 0.65
PER_LETTER_PAIR = 4


class Pair(NamedTuple):
    endings: tuple[str, str]
    letters: tuple[str, str]
    by_vowel: bool
    support: int
    triggers: tuple[list[str], ...]


def conditioned(members: Sequence[Member], coded: Vocabulary, vowels: frozenset[str]) -> Iterator[Alternation]:
    takers: defaultdict[str, list[Member]] = defaultdict(list)
    for member in members:
        for ending in member.words:
            takers[ending].append(member)
    last_vowel = {m.stem: next((letter for letter in m.stem[::-1] if letter in vowels), "") for m in members}
    pairs = [*_pairs(takers, last_vowel.__getitem__, True), *_pairs(takers, lambda stem: stem[-1], False)]
    # One pair of endings may fall apart by chance; vowel harmony apart, a real change of sound recurs.
    shown = Counter(letters for letters, _ in {(pair.letters, pair.endings) for pair in pairs})
    pairs = [
        pair
        for pair in pairs
        if (kinds := {letter in vowels for letter in pair.letters}) != {True, False}
        and ((True in kinds) if pair.by_vowel else shown[pair.letters] > 1)
        and _same_company(pair, takers, vowels)
    ]
    # Harmony sets -a against -i as well as against -e; but it is a ~ e that recurs.
    recurrence: Counter[tuple[str, str]] = Counter()
    for pair in pairs:
        recurrence[pair.letters] += pair.support
    paired: set[tuple[str, bool]] = set()
    listed: defaultdict[tuple[str, str], list[tuple[str, str]]] = defaultdict(list)
    for pair in sorted(pairs, key=lambda pair: (-recurrence[pair.letters], -pair.support)):
        keys = {(ending, pair.by_vowel) for ending in pair.endings}
        alike = listed[pair.letters]
        if paired.isdisjoint(keys) and len(alike) < PER_LETTER_PAIR and pair.endings not in alike:
            alike.append(pair.endings)
            yield _described(pair, takers, coded)
        paired |= keys


def _pairs(takers: Mapping[str, Sequence[Member]], trigger: Callable[[str], str], by_vowel: bool) -> Iterator[Pair]:
    frames: defaultdict[tuple[str, str], list[str]] = defaultdict(list)
    triggers = {}
    for ending in sorted(takers):
        if len(takers[ending]) >= FEWEST_STEMS:
            triggers[ending] = Counter(trigger(member.stem) for member in takers[ending])
            for at in range(len(ending)):
                frames[ending[:at], ending[at + 1 :]].append(ending)
    for (head, _), endings in frames.items():
        for one, other in combinations(endings, 2):
            sides = [_won(triggers[one], triggers[other]), _won(triggers[other], triggers[one])]
            sizes = triggers[one].total(), triggers[other].total()
            # A letter seen once predicts nothing.
            if all(won.total() - len(won) / 2 >= PREDICTED * size for won, size in zip(sides, sizes, strict=True)):
                letters = one[len(head)], other[len(head)]
                found = tuple([letter for letter in commonest(won.elements()) if letter] for won in sides)
                if all(found):
                    yield Pair((one, other), letters, by_vowel, min(sizes), found)


def _same_company(pair: Pair, takers: Mapping[str, Sequence[Member]], vowels: frozenset[str]) -> bool:
    """Whether the two affixes fill one cell: their stems' other affixes agree, vowels apart."""
    blind = str.maketrans({pair.letters[0]: pair.letters[1]} | dict.fromkeys(vowels, "\0"))
    shares = []
    for ending in pair.endings:
        company: Counter[str] = Counter()
        for other, count in ending_counts(takers[ending]).items():
            company[other.translate(blind)] += count
        shares.append({other: count / company.total() for other, count in company.items()})
    return sum(min(share, shares[1].get(other, 0)) for other, share in shares[0].items()) >= SAME_COMPANY


def _won(these: Counter[str], those: Counter[str]) -> Counter[str]:
    return Counter({one: n for one, n in these.items() if n * those.total() > 2 * those[one] * these.total()})


def _described(pair: Pair, takers: Mapping[str, Sequence[Member]], coded: Vocabulary) -> Alternation:
    affixes = [affix(ending, coded) for ending in pair.endings]
    context = "; ".join(f"{one} {beside(found, coded)}" for one, found in zip(affixes, pair.triggers, strict=True))
    forms = [
        [coded.spell(coded.words[word]) for word in (m.words[ending] for m in telling(takers[ending])[:EXAMPLES])]
        for ending in pair.endings
    ]
    return Alternation(
        " ~ ".join(affixes),
        f"by the stem's nearest vowel: {context}" if pair.by_vowel else context,
        "affix",
        sum(len(takers[ending]) for ending in pair.endings),
        tuple(zip(*forms, strict=False)),
    )
