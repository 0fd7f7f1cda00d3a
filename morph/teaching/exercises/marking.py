"""Checking a student's answers. A mark says what kind of fault there is and where to look, but never the answer."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from typing import NamedTuple

from morph.core import leipzig
from morph.core.segmentation import Segmentation
from morph.errors import MorphError
from morph.teaching.exercises.contrasts import Contrast, contrasts, quoted
from morph.teaching.exercises.problem import Problem, ProblemItem, morph_names

_NOTATIONS = {
    "infix": "But a morph here is interrupted by another. Put what interrupts it in brackets, as in s<um>ulat.",
    "reduplicant": "But one part is a copy of another. Join it with a tilde, as in su~sulat.",
    "circumfix": "But two parts carry one meaning together. Mark them as in ge>sag<t.",
}
# So that `house` is found in `houses`, but `I` is not found in `in`.
_SHORTEST_BEGINNING = 3


@dataclass(frozen=True)
class Answers:
    analyses: Mapping[int, str] = field(default_factory=dict)
    """As typed, by the place of the form in the problem."""
    meanings: Mapping[str, Sequence[str]] = field(default_factory=dict)
    """By morph: those chosen, or the one text typed."""

    def typed(self, problem: Problem, at: int) -> str:
        """A form that the student has not touched is left whole."""
        return self.analyses.get(at) or problem.items[at].form

    def analysis(self, problem: Problem, at: int) -> Segmentation | None:
        try:
            return leipzig.parse(self.typed(problem, at), problem.items[at].form)
        except MorphError:
            return None


class AnswerVerdict(StrEnum):
    RIGHT = "right"
    WRONG = "wrong"
    MISSING = "missing"
    UNMARKED = "unmarked"
    """The translations neither bear a typed meaning out nor refute it."""


class Mark(NamedTuple):
    verdict: AnswerVerdict
    feedback: str = ""


class Marks(NamedTuple):
    analyses: list[Mark]
    meanings: dict[str, Mark]

    @property
    def is_solved(self) -> bool:
        return all(
            one.verdict in (AnswerVerdict.RIGHT, AnswerVerdict.UNMARKED)
            for one in (*self.analyses, *self.meanings.values())
        )


def mark(problem: Problem, answers: Answers) -> Marks:
    analyses = [
        _mark_analysis(problem, item, answers.typed(problem, at))
        if at in answers.analyses or _is_right_as_it_is(item)
        else Mark(AnswerVerdict.MISSING)
        for at, item in enumerate(problem.items)
    ]
    # Of the untried forms only the simplest gets a hint, to show where to go on. One on each would bury the page.
    if untried := [at for at, one in enumerate(analyses) if one.verdict is AnswerVerdict.MISSING]:
        simplest = min(untried, key=lambda at: len(problem.items[at].morphs))
        item = problem.items[simplest]
        analyses[simplest] = Mark(AnswerVerdict.MISSING, _mark_analysis(problem, item, item.form).feedback)
    morphs = found_morphs(problem, answers, analyses)
    return Marks(analyses, {one: _mark_meaning(problem, one, answers.meanings.get(one, ())) for one in morphs})


def found_morphs(problem: Problem, answers: Answers, marks: Sequence[Mark] = ()) -> list[str]:
    """The morphs of the student's own analyses. An uncut word counts only when a mark has said that it is right."""
    found: set[str] = set()
    for at, item in enumerate(problem.items):
        if analysis := answers.analysis(problem, at):
            is_cut = at in answers.analyses and analysis.cuts
            is_confirmed = marks and marks[at].verdict is AnswerVerdict.RIGHT and analysis.cuts == item.analysis.cuts
            found.update(morph_names(analysis) if is_cut or is_confirmed else ())
    return sorted(found)


def _is_right_as_it_is(item: ProblemItem) -> bool:
    """It may be of several morphs, if its own spelling parts them."""
    return len(item.morphs) == 1 or leipzig.show(item.analysis) == item.form


def _mark_analysis(problem: Problem, item: ProblemItem, typed: str) -> Mark:
    try:
        given = leipzig.parse(typed, item.form)
    except MorphError as error:
        return Mark(AnswerVerdict.WRONG, str(error))
    if leipzig.show(given) == leipzig.show(item.analysis):
        return Mark(AnswerVerdict.RIGHT)
    cuts, wanted = set(given.cuts), set(item.analysis.cuts)
    morphs = _miscut(item, given)
    if cuts == wanted:
        units = zip(leipzig.units(item.analysis), item.morphs, strict=True)
        morphs = [morph for unit, morph in units if unit.kind in _NOTATIONS] or morphs
        missed = (
            text for kind, text in _NOTATIONS.items() if item.analysis.kinds.count(kind) > given.kinds.count(kind)
        )
        fault = "The cuts are right. " + next(missed, "But check the signs: a plain affix takes a hyphen.")
    elif cuts < wanted:
        fault = "There is more to cut." if cuts else "This word has more than one morph."
    elif cuts > wanted:
        fault = "There are too many cuts."
        if any(len(meanings) > 1 for meanings in item.meanings):
            fault += " A morph that changes a sound stays whole, and has both meanings."
    else:
        fault = "A cut is in the wrong place."
    return Mark(AnswerVerdict.WRONG, f"{fault} {_hint(problem, morphs, item)}".strip())


def _miscut(item: ProblemItem, given: Segmentation) -> list[str]:
    """The morphs of the key that `given` does not have in their places, the shortest first, as affixes mostly are."""
    theirs = set(_spans(given))
    spans = zip(_spans(item.analysis), item.morphs, strict=True)
    return [morph for span, morph in sorted(spans, key=lambda one: len(one[0])) if span not in theirs] or [*item.morphs]


def _spans(analysis: Segmentation) -> list[frozenset[int]]:
    edges = (0, *analysis.cuts, sum(map(len, analysis.morphs)))
    return [
        frozenset(letter for at in unit.pieces for letter in range(edges[at], edges[at + 1]))
        for unit in leipzig.units(analysis)
    ]


def _hint(problem: Problem, morphs: Sequence[str], item: ProblemItem | None = None, known: Sequence[str] = ()) -> str:
    """A minimal pair for one of the morphs: if possible with `item` in it, and on a meaning that is not `known`."""
    pairs = [pair for morph in morphs for pair in contrasts(problem, morph) if pair.meaning not in known]
    if pairs:
        return str(next((pair for pair in pairs if pair.having is item), pairs[0]))
    for morph in morphs:
        if len(sharing := problem.having(morph)) > 1:
            first = item or sharing[0]
            return f"What do {quoted(first)} and {quoted(next(one for one in sharing if one is not first))} share?"
    return ""


def _mark_meaning(problem: Problem, morph: str, given: Sequence[str]) -> Mark:
    if morph not in problem.lexicon:
        return Mark(AnswerVerdict.WRONG, "This is not one of the morphs. Look again at the words that you cut it from.")
    if not given:
        return Mark(AnswerVerdict.MISSING)
    if not problem.meanings:
        return _mark_by_translations(problem, morph, " ".join(given))
    chosen, wanted = set(given), set(problem.lexicon[morph])
    if chosen == wanted:
        return Mark(AnswerVerdict.RIGHT)
    fault = "That is not what it means."
    if chosen & wanted:
        fault = "It means that, and more." if chosen < wanted else "Only part of that is its meaning."
    return Mark(
        AnswerVerdict.WRONG, f"{fault} {_hint(problem, [morph], known=given if chosen < wanted else ())}".strip()
    )


def _mark_by_translations(problem: Problem, morph: str, given: str) -> Mark:
    """Without glosses, a meaning can be marked only if it is put in the translations' own words."""
    words = _words(given)

    def said(item: ProblemItem) -> set[str]:
        own = _words(item.translation)
        return {w for w in words if any(o == w or (len(w) >= _SHORTEST_BEGINNING and o.startswith(w)) for o in own)}

    def differ(pair: Contrast) -> bool:
        return bool(said(pair.having) - said(pair.lacking))

    having = [said(item) for item in problem.having(morph)]
    telling = [pair for pair in contrasts(problem, morph) if said(pair.having)]
    belongs_elsewhere = not any(having) and any(map(said, problem.items))
    if belongs_elsewhere or (telling and not any(map(differ, telling))):
        return Mark(AnswerVerdict.WRONG, f"The translations speak against that. {_hint(problem, [morph])}".strip())
    if all(having) and (telling or not all(map(said, problem.items))):
        return Mark(AnswerVerdict.RIGHT)
    return Mark(
        AnswerVerdict.UNMARKED, f"The translations cannot confirm this wording. {_hint(problem, [morph])}".strip()
    )


def _words(text: str) -> set[str]:
    return set(re.split(r"[\s,;:./()‘’“”\"!?-]+", text.casefold())) - {""}
