"""Affixes that differ in one letter, and between which the stem's sounds decide: -lar and -ler."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cache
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
SAMPLE = 300
"""Of an affix's stems, how many are looked at."""


class Pair(NamedTuple):
    endings: tuple[str, str]
    letters: tuple[str, str]
    by_vowel: bool
    support: int
    triggers: tuple[list[str], ...]


def conditioned(members: Sequence[Member], coded: Vocabulary, vowels: frozenset[str]) -> Iterator[Alternation]:
    takers: defaultdict[str, list[Member]] = defaultdict(list)
    for member in telling(members):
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
    ]
    company = cache(lambda ending: ending_counts(takers[ending][:SAMPLE]))
    # Harmony sets -a against -i as well as against -e; but it is a ~ e that recurs.
    recurrence: Counter[tuple[str, str]] = Counter()
    for pair in pairs:
        recurrence[pair.letters] += pair.support
    paired: set[tuple[str, bool]] = set()
    listed: defaultdict[tuple[str, str], list[tuple[str, str]]] = defaultdict(list)
    for pair in sorted(pairs, key=lambda pair: (-recurrence[pair.letters], -pair.support)):
        keys = {(ending, pair.by_vowel) for ending in pair.endings}
        alike = listed[pair.letters]
        if not paired.isdisjoint(keys) or pair.endings in alike:
            continue
        if len(alike) == PER_LETTER_PAIR:
            paired |= keys
        elif _same_company(pair, [company(ending) for ending in pair.endings], vowels):
            paired |= keys
            alike.append(pair.endings)
            yield _described(pair, takers, coded)


def _pairs(takers: Mapping[str, Sequence[Member]], trigger: Callable[[str], str], by_vowel: bool) -> Iterator[Pair]:
    frames: defaultdict[tuple[str, str], list[str]] = defaultdict(list)
    triggers = {}
    for ending in sorted(takers):
        if len(takers[ending]) >= FEWEST_STEMS:
            triggers[ending] = Counter(trigger(member.stem) for member in takers[ending][:SAMPLE])
            for at in range(len(ending)):
                frames[ending[:at], ending[at + 1 :]].append(ending)
    for (head, _), endings in frames.items():
        for one, other in combinations(endings, 2):
            sides = [_won(triggers[one], triggers[other]), _won(triggers[other], triggers[one])]
            sizes = triggers[one].total(), triggers[other].total()
            # Among so many final letters, one that is seen once predicts nothing.
            if all(
                won.total() - (0 if by_vowel else len(won) / 2) >= PREDICTED * size
                for won, size in zip(sides, sizes, strict=True)
            ):
                letters = one[len(head)], other[len(head)]
                found = tuple([letter for letter in commonest(won.elements()) if letter] for won in sides)
                if all(found):
                    yield Pair((one, other), letters, by_vowel, min(len(takers[one]), len(takers[other])), found)


def _same_company(pair: Pair, companies: Sequence[Counter[str]], vowels: frozenset[str]) -> bool:
    """Whether the two affixes fill one cell: their stems' other affixes agree, vowels apart."""
    blind = str.maketrans({pair.letters[0]: pair.letters[1]} | dict.fromkeys(vowels, "\0"))
    shares = []
    for others in companies:
        company: Counter[str] = Counter()
        for other, count in others.items():
            company[other.translate(blind)] += count
        shares.append({other: count / company.total() for other, count in company.items()})
    return sum(min(share, shares[1].get(other, 0)) for other, share in shares[0].items()) >= SAME_COMPANY


def _won(these: Counter[str], those: Counter[str]) -> Counter[str]:
    return Counter({one: n for one, n in these.items() if n * those.total() > 2 * those[one] * these.total()})


def _described(pair: Pair, takers: Mapping[str, Sequence[Member]], coded: Vocabulary) -> Alternation:
    affixes = [affix(ending, coded) for ending in pair.endings]
    context = "; ".join(f"{one} {beside(found, coded)}" for one, found in zip(affixes, pair.triggers, strict=True))
    forms = [
        [coded.spell(coded.words[word]) for word in (m.words[ending] for m in takers[ending][:EXAMPLES])]
        for ending in pair.endings
    ]
    return Alternation(
        " ~ ".join(affixes),
        f"by the stem's nearest vowel: {context}" if pair.by_vowel else context,
        "affix",
        sum(len(takers[ending]) for ending in pair.endings),
        tuple(zip(*forms, strict=False)),
    )
