"""Invented languages with exact answers, on which the networks of `consensus` are trained beside real ones.

Real sets with gold are few, and hold no classroom tables and little prefixing. Nothing here is fitted: the ranges only
aim to be wider than what natural languages do.
"""

import random
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import accumulate, product
from typing import NamedTuple

Morphs = list[tuple[str, bool]]
"""Each morph, and whether it is part of a root."""
PROCESSES = ("infix", "partial copy", "full copy", "circumfix", "ablaut", "mutation", "pattern")


class Word(NamedTuple):
    morphs: Morphs
    lexeme: int
    times: int


@dataclass
class Slot:
    is_prefix: bool
    affixes: list[list[str]]
    """For each value, its shape in each inflection class. The empty affix may be one of them."""
    weights: list[float]


class Sounds:
    def __init__(self, chance: random.Random) -> None:
        self.chance = chance
        self.consonants = chance.sample("ptkbdgmnlrsfvzhjwcqxšŋ", chance.randint(9, 20))
        self.vowels = chance.sample("aeiouyäö", chance.randint(3, 7))
        self.skew, self.closed = chance.uniform(0, 1), chance.choice([0, 0.2, 0.5])
        self.root_end = chance.choice(["", "C", None])
        self.harmonises = chance.random() < 0.25

    def spell(self, shape: str) -> str:
        pools = (self.vowels if kind == "V" else self.consonants for kind in shape)
        return "".join(
            self.chance.choices(pool, [(n + 1) ** -self.skew for n in range(len(pool))])[0] for pool in pools
        )

    def root(self, syllables: int) -> str:
        shapes = ["CVC" if self.chance.random() < self.closed else "CV" for _ in range(syllables - 1)]
        end = self.chance.choice(["", "C"]) if self.root_end is None else self.root_end
        return self.spell(("".join(shapes) + "CV" + end)[self.chance.random() < 0.12 and syllables > 1 :])

    def affix(self) -> str:
        shapes = {"V": 2, "C": 1.5, "CV": 4, "VC": 3, "CVC": 2, "VCV": 1, "CVCV": 0.5, "VCVC": 0.4, "CCV": 0.2}
        return self.spell(self.chance.choices(list(shapes), list(shapes.values()))[0])

    def agreeing(self, affix: str, stem: str) -> str:
        """Under harmony, the affix's vowels come from the same half of the vowels as the stem's last."""
        last = [self.vowels.index(letter) for letter in stem if letter in self.vowels][-1:]
        if not self.harmonises or not last:
            return affix
        places = {vowel: at - at % 2 + last[0] % 2 for at, vowel in enumerate(self.vowels)}
        return "".join(self.vowels[min(places[one], len(places) - 1)] if one in places else one for one in affix)


class WordClass:
    def __init__(self, sounds: Sounds, slots: int, prefixing: float, process: str) -> None:
        self.sounds, self.process, chance = sounds, process, sounds.chance
        self.classes = chance.choice([1, 1, 2, 3])
        self.slots = [self._slot(chance.random() < prefixing, 8 if slots == 1 else 5) for _ in range(slots)]
        self.marks = sounds.spell(chance.choice(["VC", "VC", "CV"])), sounds.affix(), sounds.affix()
        self.changed = dict(zip(sounds.vowels, sounds.vowels[1:] + sounds.vowels[:1], strict=True))
        self.changed |= {one: chance.choice([one + "h", "n" + one, sounds.spell("C")]) for one in sounds.consonants[:7]}
        self.patterns = [
            [sounds.spell(chance.choice(of)) for of in (["", "", "CV"], ["", "V", "V"], ["V"], ["", "V"])]
            for _ in range(4)
        ]
        self.softens = chance.random() < 0.25
        self.grades = {"": 1, "pattern": 4, "ablaut": 3}.get(process, 2)

    def _slot(self, is_prefix: bool, most: int) -> Slot:
        sounds, chance = self.sounds, self.sounds.chance
        themes = chance.sample(sounds.vowels, self.classes) if chance.random() < 0.4 and self.classes > 1 else [""] * 3
        shapes = sorted({sounds.affix() for _ in range(chance.randint(1, most))})
        affixes = [[shape + theme if is_prefix else theme + shape for theme in themes] for shape in shapes]
        if len(shapes) == 1 or chance.random() < 0.65:
            affixes.insert(0, [""] * 3)
        return Slot(is_prefix, affixes, [chance.uniform(0.5, 1) / (at + 1) ** 1.3 for at in range(len(affixes))])

    def cells(self) -> Iterator[tuple[int, ...]]:
        return product(range(self.grades), *(range(len(slot.affixes)) for slot in self.slots))

    def draw_cell(self) -> tuple[int, ...]:
        chance = self.sounds.chance
        values = (chance.choices(range(len(slot.affixes)), slot.weights)[0] for slot in self.slots)
        return chance.randrange(self.grades), *values

    def inflect(self, stem: Morphs, lexeme: int, cell: tuple[int, ...]) -> Morphs:
        morphs = self._graded(stem, cell[0])
        for slot, value in zip(self.slots, cell[1:], strict=True):
            affix = self.sounds.agreeing(slot.affixes[value][lexeme % self.classes], "".join(m for m, _ in stem))
            last, is_root = morphs[-1]
            if self.softens and is_root and not slot.is_prefix and affix[:1] in self.sounds.vowels and len(last) > 2:
                morphs = [
                    *morphs[:-1],
                    (last[:-1] + ("" if last[-1] in self.sounds.vowels else self._soft(last[-1])), True),
                ]
            morphs = [(affix, False), *morphs] if slot.is_prefix else [*morphs, (affix, False)]
        return [morph for morph in morphs if morph[0]]

    def _soft(self, letter: str) -> str:
        return self.changed[letter][-1] if letter in self.sounds.consonants[:3] else letter

    def _graded(self, stem: Morphs, grade: int) -> Morphs:
        (text, is_root), rest, vowels = stem[0], stem[1:], self.sounds.vowels
        first = next((at for at, letter in enumerate(text) if letter in vowels), 0)
        if self.process == "pattern":
            (before, *inner), root = self.patterns[grade], [one for one in text if one not in vowels][:3]
            return [
                (before, False),
                ("".join(a + b for a, b in zip(root, inner, strict=False)) or text, is_root),
                *rest,
            ]
        for _ in range(grade if self.process == "ablaut" else 0):
            text = text[:first] + self.changed.get(text[first], text[first]) + text[first + 1 :]
        marked = {
            "infix": [(text[:first], is_root), (self.marks[0], False), (text[first:], is_root), *rest],
            "partial copy": [(text[: first + 1], False), *stem],
            "full copy": [*stem, (text, False)],
            "circumfix": [(self.marks[1], False), *stem, (self.marks[2], False)],
            "mutation": [(text if first == 0 else self.changed.get(text[0], text[0]) + text[1:], is_root), *rest],
        }
        return marked[self.process] if grade and self.process in marked else [(text, is_root), *rest]


def _word_classes(sounds: Sounds, number: int, most_slots: int, with_process: float) -> list[WordClass]:
    chance = sounds.chance
    prefixing = chance.choice([0, 0, 0.3, 0.6, 1])
    processes = [chance.choice(PROCESSES) if chance.random() < with_process else "" for _ in range(number)]
    return [WordClass(sounds, chance.randint(not process, most_slots), prefixing, process) for process in processes]


def table(seed: int) -> dict[str, Word]:
    """A classroom problem: a few stems, with all or most of their forms."""
    chance = random.Random(seed)
    sounds, words, lexeme = Sounds(chance), {}, 0
    syllables, share = chance.choice([[1, 1, 2], [1, 2, 2], [2], [2, 3]]), chance.choice([1, 1, 0.9, 0.7])
    for word_class in _word_classes(sounds, chance.choice([1, 1, 2, 3]), chance.choice([1, 1, 2, 3]), 0.4):
        cells = list(word_class.cells())
        for _ in range(chance.randint(3, 16)):
            length = 3 if word_class.process == "pattern" else chance.choice(syllables)
            stem, lexeme = [(sounds.root(length), True)], lexeme + 1
            for cell in chance.sample(cells, min(max(round(share * len(cells)), 2), 24)):
                morphs = word_class.inflect(stem, lexeme, cell)
                words["".join(text for text, _ in morphs)] = Word(morphs, lexeme, 1)
    return words


def text(seed: int) -> dict[str, Word]:
    """The vocabulary of a text, in which derived words, compounds and uninflected words are lexemes of their own."""
    chance = random.Random(seed)
    sounds, syllables = Sounds(chance), chance.choice([[1, 1, 2], [1, 2, 2], [2, 2, 3]])
    classes = _word_classes(sounds, chance.randint(2, 3), chance.choice([1, 2, 3, 5, 7]), 0.15)
    derivations = [
        (sounds.affix() + sounds.spell("C"), chance.random() < 0.25, chance.choice(classes)) for _ in range(12)
    ]
    derived, compounded = chance.uniform(0.1, 0.4), chance.choice([0, 0.05, 0.25])
    lexemes: list[tuple[Morphs, WordClass | None]] = []
    for rank in range(chance.choice([300, 1000, 3000])):
        bases, roll = (
            [stem for stem, inflects in chance.choices(lexemes, k=9 * bool(lexemes)) if inflects],
            chance.random(),
        )
        if chance.random() < (0.7 if rank < 40 else 0.15):
            lexemes.append(([(sounds.root(chance.randint(1, 2 if rank < 40 else 3)), True)], None))
        elif bases and roll < derived:
            affix, is_prefix, word_class = derivations[int(len(derivations) * chance.random() ** 2)]
            lexemes.append(([(affix, False), *bases[0]] if is_prefix else [*bases[0], (affix, False)], word_class))
        elif bases and roll < derived + compounded:
            lexemes.append(([*min(bases, key=len), *bases[0]], chance.choice(classes)))
        else:
            lexemes.append(([(sounds.root(chance.choice(syllables) + (rank > 500)), True)], chance.choice(classes)))
    weights = list(accumulate(1 / (rank + 3) for rank in range(len(lexemes))))
    drawn = chance.choices(range(len(lexemes)), cum_weights=weights, k=len(lexemes) * chance.choice([2, 4]))
    words: dict[str, Word] = {}
    tokens = Counter((lexeme, inflects.draw_cell() if (inflects := lexemes[lexeme][1]) else ()) for lexeme in drawn)
    for (lexeme, cell), times in tokens.most_common():
        stem, inflects = lexemes[lexeme]
        morphs = inflects.inflect(stem, lexeme, cell) if inflects else stem
        words.setdefault("".join(part for part, _ in morphs), Word(morphs, lexeme, times))
    return words
