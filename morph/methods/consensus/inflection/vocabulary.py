"""The words as one character a letter, read from either end, with every split numbered.

Prefixes are the suffixes of words read backwards. The rest of the package therefore speaks only of
stems and endings, and cannot favour a side or cut inside a letter.
"""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import count, pairwise

import numpy as np
from numpy.typing import NDArray

from morph.core.cache import stage
from morph.core.side import Side
from morph.corpus.corpus import Corpus

Ints = NDArray[np.signedinteger]
Floats = NDArray[np.floating]

LONGEST_ENDING = 12
SHORTEST_STEM = 2
VOWEL_SAMPLE = 5000
_PRIVATE_USE = 0xF0000


@dataclass(frozen=True)
class Vocabulary:
    side: Side
    words: Sequence[str]
    """In the corpus's order, each running from its stem to its affix."""
    long_letters: Mapping[int, str]
    """The letters of several characters, by the code that stands for each."""

    def spell(self, text: str) -> str:
        """`text` as the corpus writes it."""
        text = text if self.side is Side.SUFFIX else text[::-1]
        return text.translate(self.long_letters) if self.long_letters else text

    def code(self, letters: Sequence[str]) -> str:
        """The inverse of `spell`."""
        codes = {letter: chr(code) for code, letter in self.long_letters.items()}
        text = "".join(codes.get(letter, letter) for letter in letters)
        return text if self.side is Side.SUFFIX else text[::-1]


@dataclass(frozen=True)
class Splits:
    """One row for each way to split a word, by stem and then by word. Ending 0 is the empty one."""

    word: Ints
    cut: Ints
    stem: Ints
    ending: Ints
    next_letter: Ints
    """The first letter of the ending, or 0."""
    rarity: Floats
    """Of the stem, from 0 to 1: how unlikely a word is to begin like this by chance."""

    def take(self, rows: NDArray[np.generic]) -> "Splits":
        return Splits(*(column[rows] for column in vars(self).values()))


@stage
def vocabulary(corpus: Corpus, side: Side) -> Vocabulary:
    if side is Side.PREFIX:
        forwards = vocabulary(corpus, Side.SUFFIX)
        return Vocabulary(side, [word[::-1] for word in forwards.words], forwards.long_letters)
    spelled = list(map(corpus.spelling.letters, corpus.words))
    long = sorted({letter for word in spelled if not isinstance(word, str) for letter in word if len(letter) > 1})
    if not long:
        return Vocabulary(side, corpus.words, {})
    used = set("".join(corpus.words))
    codes = dict(zip(long, (chr(code) for code in count(_PRIVATE_USE) if chr(code) not in used), strict=False))
    words = [word if isinstance(word, str) else "".join(codes.get(one, one) for one in word) for word in spelled]
    return Vocabulary(side, words, {ord(code): letter for letter, code in codes.items()})


@stage
def vowels(corpus: Corpus) -> frozenset[str]:
    """Sukhotin's algorithm: vowels are the letters that stand mostly beside the others."""
    words = vocabulary(corpus, Side.SUFFIX).words[:VOWEL_SAMPLE]
    beside: defaultdict[str, Counter[str]] = defaultdict(Counter)
    for (one, other), times in Counter(pair for word in words for pair in pairwise(word)).items():
        if one != other:
            beside[one][other] += times
            beside[other][one] += times
    surplus, found = {letter: beside[letter].total() for letter in sorted(beside)}, set()
    while surplus and surplus[vowel := max(surplus, key=surplus.__getitem__)] > 0:
        found.add(vowel)
        surplus = {letter: left - 2 * beside[letter][vowel] for letter, left in surplus.items() if letter != vowel}
    # In a very short list it may find the consonants instead.
    return frozenset(found if len(found) <= len(surplus) else surplus)


def split_words(words: Sequence[str]) -> Splits:
    """Every split that leaves a long enough stem and a short enough ending."""
    lengths = np.fromiter(map(len, words), np.int32, len(words))
    codes = np.frombuffer("".join(words).encode("utf-32-le", "surrogatepass"), np.uint32)
    _, letters, frequency = np.unique(codes, return_inverse=True, return_counts=True)
    # Position p stands for the split after letter p.
    ends = np.cumsum(lengths)
    word = np.repeat(np.arange(len(words), dtype=np.int32), lengths)
    start = (ends - lengths)[word]
    cut = (np.arange(len(letters)) - start + 1).astype(np.int32)
    left_over = lengths[word] - cut
    stem = _number_runs(letters, ends - lengths, lengths, 1)
    ending = np.where(left_over > 0, np.roll(_number_runs(letters, ends - 1, lengths, -1), -1), 0)
    next_letter = np.where(left_over > 0, np.roll(letters, -1) + 1, 0).astype(np.int32)
    # In whole numbers, so that a stem's sum is the same wherever its word stands.
    surprise = np.concatenate([[0], np.cumsum(np.rint(-1000 * np.log(frequency / len(letters)))[letters])])
    by_chance = len(words) * np.exp((surprise[start] - surprise[1:]) / 1000)
    rows = np.flatnonzero((cut >= SHORTEST_STEM) & (left_over <= LONGEST_ENDING))
    splits = Splits(word, cut, stem, ending, next_letter, rarity(by_chance))
    return splits.take(rows[np.argsort(stem[rows], kind="stable")])


def starts_of(ordered: Ints, values: int) -> Ints:
    """Where each of so many `values` begins in a sorted array, and where the last one ends."""
    return np.searchsorted(ordered, np.arange(values + 1)).astype(np.int32)


def rarity(by_chance: Floats) -> Floats:
    """The weight of a string that so many words would begin with, were their letters drawn at random."""
    return 1 / (1 + 2 * by_chance**0.67)


def _number_runs(letters: NDArray[np.intp], origins: NDArray[np.integer], lengths: Ints, step: int) -> Ints:
    """At each position, a number from 1 up for the string that runs there from its word's origin."""
    numbers = np.zeros(len(letters), np.int32)
    at, so_far, taken, alphabet = origins, np.zeros(len(origins), np.int64), 1, int(letters.max()) + 1
    while len(at):
        distinct, so_far = np.unique(so_far * alphabet + letters[at], return_inverse=True)
        numbers[at] = so_far + taken
        taken += len(distinct)
        going_on = lengths > 1
        at, so_far, lengths = at[going_on] + step, so_far[going_on], lengths[going_on] - 1
    return numbers
