"""The sounds of a made-up language, and the rules that change them. Each sound is one character."""

from dataclasses import dataclass
from random import Random

DEVOICED = {"b": "p", "d": "t", "g": "k"}
VOICELESS = "ptksfhšçxqθɬč"
_COMMON = "ptkmnsl"
_RARER = "rwyhfvzšžčŋñxqθɬj"
_VOWELS = ("aiu", "aeiou", "aeiou", "aeiouə", "aiuāīū", "aeiouɛɔ", "aeioɨ")
# Two sets, whose vowels pair off in order: by backness as in Finnish and Turkish, by tongue root, and by height.
_HARMONIES = (("aou", "äöü"), ("aıu", "eiü"), ("ɛɔɪʊ", "eoiu"), ("aeo", "əiu"))
# Spirantisation, voicing and nasalisation, as in the Celtic languages.
_MUTATIONS = (("ptkb", "fθxv"), ("ptks", "bdgz"), ("ptkl", "mnŋr"))


@dataclass(frozen=True)
class Sounds:
    consonants: str
    vowel_sets: tuple[str, ...]
    """Two if the language has vowel harmony, and otherwise one."""
    mutations: tuple[str, str]
    """The consonants that mutate, and what each becomes."""
    closed: bool
    """Whether stems end in a consonant."""

    @property
    def vowels(self) -> str:
        return "".join(self.vowel_sets)

    def fill(self, shape: str, random: Random, vowel_set: int = 0) -> str:
        """Random sounds for the C and V of a shape such as CVC. No consonant comes twice."""
        consonants = random.sample(self.consonants, shape.count("C"))
        return "".join(consonants.pop() if one == "C" else random.choice(self.vowel_sets[vowel_set]) for one in shape)

    def harmonise(self, affix: str, base: str) -> str:
        """`affix`, with the vowels of the set that `base` has."""
        wanted = next(one for one in self.vowel_sets if not set(one).isdisjoint(base))
        return affix.translate(str.maketrans(self.vowel_sets[0], wanted))

    def mutate(self, stem: str) -> str:
        return stem[0].translate(str.maketrans(*self.mutations)) + stem[1:]

    def change_vowel(self, stem: str) -> str:
        """The first vowel becomes the next of its set."""
        at = self.first_vowel(stem)
        vowels = next(one for one in self.vowel_sets if stem[at] in one)
        return stem[:at] + vowels[(vowels.index(stem[at]) + 1) % len(vowels)] + stem[at + 1 :]

    def first_vowel(self, text: str) -> int:
        return next(at for at, sound in enumerate(text) if sound in self.vowels)


def make_sounds(random: Random, harmony: bool, closed: bool) -> Sounds:
    """`closed` forces stems to end in a consonant; otherwise half of all languages have them so."""
    consonants = _COMMON + random.choice(("", "bdg", "bdg")) + "".join(random.sample(_RARER, random.randint(3, 6)))
    vowel_sets = random.choice(_HARMONIES) if harmony else (random.choice(_VOWELS),)
    return Sounds(consonants, vowel_sets, random.choice(_MUTATIONS), random.random() < 0.5 or closed)
