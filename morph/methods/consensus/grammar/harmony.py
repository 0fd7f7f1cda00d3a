"""Harmony and assimilation: sets of letters in affixes between which an earlier letter decides.

For vowels that is the vowel before, as with a ~ e in -lar ~ -ler. For consonants it is the letter just before, as with
d ~ t in ev-de and at-ta. Two letters are tried as a set if many endings differ only in them, and further letters join
while the set holds.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Container, Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations
from math import log2
from typing import NamedTuple

from morph.lazy import lazy

# Reasoned. Loans and invariant affixes break any harmony in about one vowel of twenty.
OBEYED, EACH_OBEYED = 0.88, 0.75
NEUTRAL = 0.8
"""A vowel that decides less than this share of what follows it is transparent, as i and e are in Finnish."""
EVIDENCE = 3.0
"""In bits: what knowing the rule must save over listing each stem's vowel, so that no inflection class passes."""
SUPPORT = 0.015
"""The share of the forms that must show a difference."""
MOST_ENDINGS, TRIED, REACH = 1000, 20, 4


class Agreement(NamedTuple):
    """One set of letters."""

    letters: str
    """The commonest first, which stands for them all."""
    after: Mapping[str, str]
    """The choice after each letter that is not transparent, and after none of them (the empty string)."""
    is_vocalic: bool

    def choose(self, before: str) -> str:
        return self.after.get(_trigger(before if self.is_vocalic else before[-1:], self.after), self.letters[0])


@dataclass(frozen=True)
class Harmony:
    agreements: Sequence[Agreement] = ()

    @lazy
    def of_letter(self) -> Mapping[str, Agreement]:
        return {letter: one for one in self.agreements for letter in one.letters}

    @lazy
    def _levelling(self) -> Mapping[int, str]:
        return {ord(letter): one.letters[0] for letter, one in self.of_letter.items()}

    def level(self, affix: str) -> str:
        """The same for all the variants of an affix."""
        return affix.translate(self._levelling) if self.agreements else affix


Contexts = defaultdict[str, Counter[str]]
"""For each letter, how often it follows each run of letters that may decide it."""


def find_harmony(forms: Iterable[tuple[int, str, str]], vowels: frozenset[str]) -> Harmony:
    """From the lexeme, stem and ending of each form that has an ending."""
    endings = Counter[str]()
    in_words: Contexts = defaultdict(Counter)
    firsts: dict[tuple[int, str, str], None] = {}
    for lexeme, stem, ending in forms:
        endings[ending] += 1
        if ending[0] not in vowels:
            in_words[ending[0]][stem[-1]] += 1
            firsts[lexeme, ending[0], stem[-1]] = None
        before = "".join([letter for letter in stem if letter in vowels])[-REACH:]
        for number, vowel in enumerate([letter for letter in ending if letter in vowels]):
            in_words[vowel][before] += 1
            if not number:
                firsts[lexeme, vowel, before] = None
            before = (before + vowel)[-REACH:]
    in_lexemes: Contexts = defaultdict(Counter)
    for _, letter, before in firsts:
        in_lexemes[letter][before] += 1
    found: dict[str, Agreement] = {}
    for pair in _alternating(endings, vowels):
        united = {letter for one in pair for letter in (found[one].letters if one in found else one)}
        ordered = "".join(sorted(united, key=lambda letter: (-in_words[letter].total(), letter)))
        agreement = _agreement(ordered, in_words, vowels)
        if agreement and _saving(agreement, in_lexemes) >= EVIDENCE:
            found |= dict.fromkeys(ordered, agreement)
    return Harmony(list({one.letters: one for one in found.values()}.values()))


def _alternating(endings: Counter[str], vowels: frozenset[str]) -> list[tuple[str, str]]:
    """The pairs of first vowels, and of first consonants, by which endings differ; the best attested first."""
    blind = dict.fromkeys(map(ord, vowels), "\0")
    frames: defaultdict[tuple[bool, str], Counter[str]] = defaultdict(Counter)
    for ending, count in endings.most_common(MOST_ENDINGS):
        if "\0" in (frame := ending.translate(blind)):
            frames[True, frame][ending[frame.index("\0")]] += count
        if ending[0] not in vowels and len(ending) > 1:
            frames[False, frame[1:]][ending[0]] += count
    support = Counter[tuple[str, str]](), Counter[tuple[str, str]]()
    for (is_vocalic, _), counts in frames.items():
        for one, other in combinations(sorted(counts), 2):
            support[is_vocalic][one, other] += min(counts[one], counts[other])
    fewest = SUPPORT * endings.total()
    return [pair for pairs in support for pair, count in pairs.most_common(TRIED) if count >= fewest]


def _agreement(letters: str, in_words: Contexts, vowels: frozenset[str]) -> Agreement | None:
    def tally(triggers: Iterable[str]) -> dict[str, Counter[str]]:
        known, table = set(triggers), defaultdict[str, Counter[str]](Counter)
        for letter in letters:
            for before, count in in_words[letter].items():
                table[_trigger(before, known)][letter] += count
        return table

    table = tally(one for letter in letters for before in in_words[letter] for one in before)
    if is_vocalic := letters[0] in vowels:
        table = tally(one for one, n in table.items() if one in letters or max(n.values()) >= NEUTRAL * n.total())
    after = {trigger: max(counts, key=counts.__getitem__) for trigger, counts in table.items()}
    obeyed = [sum(table[one][letter] for one in after if after[one] == letter) for letter in letters]
    totals = [in_words[letter].total() for letter in letters]
    holds = all(right >= EACH_OBEYED * total for right, total in zip(obeyed, totals, strict=True))
    holds &= not is_vocalic or all(after.get(letter, letter) == letter for letter in letters)
    after_consonant = [sum(table[one][letter] for one in table.keys() - vowels) for letter in letters]
    # A consonant that seldom follows another is padding, and no variant of one that always does.
    holds &= is_vocalic or all(4 * count >= total for count, total in zip(after_consonant, totals, strict=True))
    return Agreement(letters, after, is_vocalic) if holds and sum(obeyed) >= OBEYED * sum(totals) else None


def _saving(agreement: Agreement, in_lexemes: Contexts) -> float:
    """A letter that calls for itself costs nothing to state."""
    counts = [in_lexemes[letter].total() for letter in agreement.letters]
    listed = sum(count * log2(sum(counts) / count) for count in counts if count)
    cases = ((letter, *case) for letter in agreement.letters for case in in_lexemes[letter].items())
    wrong = sum(count for letter, before, count in cases if agreement.choose(before) != letter)
    stated = sum(trigger != letter for trigger, letter in agreement.after.items()) * log2(len(counts))
    return listed - stated - wrong * (log2(sum(counts) / max(wrong, 1) + 1) + 2)


def _trigger(before: str, triggers: Container[str]) -> str:
    return next((letter for letter in reversed(before) if letter in triggers), "")
