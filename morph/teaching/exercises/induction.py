"""How each method cuts the words of a problem, given neither the translations nor the key."""

from collections.abc import Sequence
from itertools import accumulate
from typing import NamedTuple

from morph.core.leipzig import JOINERS
from morph.core.segmentation import Segmentation
from morph.corpus.corpus import Corpus
from morph.methods import METHODS, induce, suits
from morph.teaching.exercises.problem import Problem


class CutCounts(NamedTuple):
    """Only the places of the cuts count, since most methods know no infixes or copies."""

    right_words: int
    found_cuts: int
    wrong_cuts: int


def induced_analyses(problem: Problem) -> dict[str, list[Segmentation]]:
    """By method, at its defaults. Those that need running text are left out."""
    forms = [item.form for item in problem.items]
    corpus = Corpus.from_words(forms, "the problem")
    return {
        name: [analyses[0] for analyses in induce(corpus, name).analyses(forms)]
        for name in METHODS
        if suits(name, corpus)
    }


def tally(problem: Problem, analyses: Sequence[Segmentation | None]) -> CutCounts:
    """`None` stands for an answer that could not be read."""
    pairs = [(_cuts(item.analysis), _cuts(one)) for item, one in zip(problem.items, analyses, strict=True) if one]
    return CutCounts(
        sum(key == given for key, given in pairs),
        sum(len(key & given) for key, given in pairs),
        sum(len(given - key) for key, given in pairs),
    )


def has_same_cuts(first: Segmentation, second: Segmentation) -> bool:
    return _cuts(first) == _cuts(second)


def _cuts(analysis: Segmentation) -> set[int]:
    """Counted in letters, so that it is all one on which side of a word's own hyphen a cut falls."""
    lengths = [sum(letter not in JOINERS for letter in morph) for morph in analysis.morphs]
    return set(accumulate(lengths)) - {0, sum(lengths)}
