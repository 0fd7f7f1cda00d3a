"""Turkish nouns in three suffix slots, spelled by the textbook rules."""

from itertools import product

STEMS = ["ev", "el", "diş", "göz", "gül", "deniz", "at", "baş", "dal", "kız", "kuş", "yol"]
NUMBERS, POSSESSORS, CASES = ("", "lAr"), ("", "Im", "In"), ("", "DA", "DAn", "A")


def turkish(stem, *suffixes):
    for letter in "".join(suffixes):
        vowel = next(one for one in reversed(stem) if one in "aeıioöuü")
        choices = {
            "A": "a" if vowel in "aıou" else "e",
            "I": "ııuuiiüü"["aıoueiöü".index(vowel)],
            "D": "t" if stem[-1] in "tş" else "d",
        }
        stem += choices.get(letter, letter)
    return stem


def paradigm(stem):
    return [turkish(stem, *cell) for cell in product(NUMBERS, POSSESSORS, CASES)]


NOUNS = [word for stem in STEMS for word in paradigm(stem)]
HELD_OUT = NOUNS[3::7]
ATTESTED = [word for word in NOUNS if word not in HELD_OUT]
