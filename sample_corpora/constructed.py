"""The grammar of Keluma, a constructed language that nobody speaks, and a generator of its sentences.

Noun       stem + (plural) + case      the plural depends on the noun's class
Adjective  stem + class agreement
Verb       (negative) + stem + tense + person
A stem's final k becomes ch before i: varuk-em, but varuch-il.
The order is subject, object, place, verb. A possessor precedes its noun and an adjective follows it.
"""

import random
from dataclasses import dataclass

ANIMATE = """hilan torev sumak nadel borim pelut varuk gomer tisan lurod kavem ronak mesul dovar
falen jurat zemik holup wirad bantor""".split()  # noqa: SIM905
INANIMATE = """dolam serut kimal vonek purad telom ganis murek labon risev hadul pontak semor valut norip
kudan feral jolik zabur wentol gilam bresk tumar oskel""".split()  # noqa: SIM905
TRANSITIVE = "palt senk dorv kulm rast nemb firn golk tarp lisk hurm vend jant borz malk".split()  # noqa: SIM905
INTRANSITIVE = "somp kelv nurd wask timb zorn halp grun pirk lomd".split()  # noqa: SIM905
ADJECTIVES = "brav olm tesk harn gluv pon drel suvr jem krot".split()  # noqa: SIM905
ADVERBS = ["nu", "heja", "toro", "zai", "welu"]

PLURAL = {"animate": "ur", "inanimate": "osh"}
AGREEMENT = {"animate": "a", "inanimate": "o"}
CASE = {"nominative": "", "accusative": "em", "genitive": "il", "dative": "ava", "locative": "ot"}
TENSE = {"present": "a", "past": "is", "future": "ule"}
PERSON = {"1sg": "mo", "2sg": "te", "3sg": "", "3pl": "nu"}
PRONOUN = {"1sg": "mo", "2sg": "te"}
NEGATIVE = "mi"


@dataclass(frozen=True)
class Word:
    lemma: str
    morphs: tuple[str, ...]

    @property
    def form(self) -> str:
        return "".join(self.morphs)


def inflect(stem: str, *suffixes: str, prefix: str = "") -> Word:
    lemma = stem
    if stem.endswith("k") and "".join(suffixes).startswith("i"):
        stem = stem[:-1] + "ch"
    return Word(lemma, tuple(filter(None, (prefix, stem, *suffixes))))


class Speaker:
    """Says random grammatical sentences. It draws on `random()` alone, which is the same in every Python."""

    def __init__(self, seed: int) -> None:
        self.random = random.Random(seed).random

    def pick(self, choices: list[str]) -> str:
        """Earlier choices are commoner, so that paradigms have gaps as they do in real text."""
        draw = self.random()
        return choices[int(len(choices) * draw * draw)]

    def noun_phrase(self, noun_class: str, case: str, plural: bool | None = None) -> list[Word]:
        plural = self.random() < 0.3 if plural is None else plural
        stem = self.pick(ANIMATE if noun_class == "animate" else INANIMATE)
        words = [inflect(stem, PLURAL[noun_class] * plural, CASE[case])]
        if case != "genitive" and self.random() < 0.2:
            words = self.noun_phrase(self.pick(list(PLURAL)), "genitive") + words
        if self.random() < 0.25:
            words.append(inflect(self.pick(ADJECTIVES), AGREEMENT[noun_class]))
        return words

    def clause(self) -> list[Word]:
        person = self.pick(["3sg", "3pl", "1sg", "2sg"])
        words = [inflect(self.pick(ADVERBS))] if self.random() < 0.15 else []
        if person in PRONOUN:
            words.append(inflect(PRONOUN[person]))
        else:
            words += self.noun_phrase(self.pick(list(PLURAL)), "nominative", person == "3pl")
        if self.random() < 0.2:
            words += self.noun_phrase(self.pick(list(PLURAL)), "dative")
        if transitive := self.random() < 0.6:
            words += self.noun_phrase(self.pick(["inanimate", "animate"]), "accusative")
        if self.random() < 0.3:
            words += self.noun_phrase(self.pick(["inanimate", "animate"]), "locative")
        stem = self.pick(TRANSITIVE if transitive else INTRANSITIVE)
        prefix = NEGATIVE if self.random() < 0.2 else ""
        return [*words, inflect(stem, TENSE[self.pick(list(TENSE))], PERSON[person], prefix=prefix)]

    def sentence(self) -> list[Word]:
        return [*self.clause(), inflect("ke"), *self.clause()] if self.random() < 0.15 else self.clause()


def files() -> dict[str, str]:
    """The text, its segmentations and its lemmas, by file name."""
    speaker = Speaker(seed=1)
    sentences = [speaker.sentence() for _ in range(4000)]
    words = sorted({word for sentence in sentences for word in sentence}, key=lambda word: word.form)
    if len({word.form for word in words}) < len(words):
        raise ValueError("Two analyses share a form, so the gold would not be exact.")
    return {
        "constructed.txt": "".join(" ".join(word.form for word in line).capitalize() + ".\n" for line in sentences),
        "constructed-gold.tsv": "".join(f"{word.form}\t{' '.join(word.morphs)}\n" for word in words),
        "constructed-lemmas.tsv": "".join(f"{word.form}\t{word.lemma}\n" for word in words),
    }
