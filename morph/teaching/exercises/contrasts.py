"""Minimal pairs: two forms of a problem that differ in one meaning. They are the hints."""

from collections import defaultdict
from functools import lru_cache
from itertools import chain
from typing import NamedTuple

from morph.core.notation import isolate
from morph.teaching.exercises.problem import Problem, ProblemItem


class Contrast(NamedTuple):
    having: ProblemItem
    lacking: ProblemItem
    meaning: str
    """What only the first has. In a problem without glosses, the morph stands for its meaning."""

    def __str__(self) -> str:
        return f"Compare {quoted(self.having)} with {quoted(self.lacking)}."


@lru_cache(maxsize=1_000)
def contrasts(problem: Problem, morph: str) -> list[Contrast]:
    """The pairs whose first form owes its one difference to `morph`, the plainest first."""
    found, index = [], _by_shared_meanings(problem)
    for having in problem.having(morph):
        own = zip(having.morphs, _meanings(having), strict=True)
        for meaning in dict.fromkeys(one for name, its in own if name == morph for one in its):
            shared = _all_but(having, meaning)
            for lacking, other in index[shared] if shared else ():  # Two bare stems show nothing.
                contrast = Contrast(having, lacking, meaning)
                if not other or (other != meaning and _replaces(problem, contrast, other)):
                    found.append(contrast)
    return sorted(found, key=_difficulty)


def quoted(item: ProblemItem) -> str:
    return f"{isolate(item.form)} ‘{isolate(item.translation)}’"


@lru_cache(maxsize=16)
def _by_shared_meanings(problem: Problem) -> dict[tuple[str, ...], list[tuple[ProblemItem, str]]]:
    """Under each set of meanings, the forms that have just those, or those and one other."""
    index = defaultdict(list)
    for item in problem.items:
        for other in dict.fromkeys(["", *chain(*_meanings(item))]):
            index[_all_but(item, other)].append((item, other))
    return index


def _replaces(problem: Problem, contrast: Contrast, other: str) -> bool:
    """Whether two meanings are of one category. If that is not known: they stand in one place, and never together."""
    if problem.categories:
        return problem.categories[contrast.meaning] == problem.categories[other]
    first, second = _meanings(contrast.having), _meanings(contrast.lacking)
    in_one_place = [contrast.meaning in one for one in first] == [other in one for one in second]
    return in_one_place and not any({contrast.meaning, other} <= set(chain(*_meanings(item))) for item in problem.items)


def _difficulty(contrast: Contrast) -> tuple[int, int]:
    """A pair is harder to read where other morphs change their shape, as by harmony, and where the words are long."""
    having, lacking, _ = contrast
    return len(set(having.morphs) ^ set(lacking.morphs)), len(having.form)


def _meanings(item: ProblemItem) -> tuple[tuple[str, ...], ...]:
    return item.meanings or tuple((morph,) for morph in item.morphs)


def _all_but(item: ProblemItem, meaning: str) -> tuple[str, ...]:
    meanings = sorted(chain(*_meanings(item)))
    if meaning:
        meanings.remove(meaning)
    return tuple(meanings)
