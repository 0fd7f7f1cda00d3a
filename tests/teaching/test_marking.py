import pytest

from morph.core import leipzig
from morph.teaching.exercises.generated import Choice, generate
from morph.teaching.exercises.induction import induced_analyses, tally
from morph.teaching.exercises.marking import Answers, AnswerVerdict, found_morphs, mark
from morph.teaching.exercises.problem import ProblemRow, make_problem
from morph.teaching.languages import Phenomenon


def problem_of(text, glossed=True):
    rows = [ProblemRow(*line.strip().split(", ")[: 3 + glossed]) for line in text.strip().splitlines()]
    return make_problem("test", enumerate(rows), "test")


SWAHILI = """
    ninapenda, I love, ni-na-penda, I-PRS-love
    nitapenda, I will love, ni-ta-penda, I-FUT-love
    unapenda, you love, u-na-penda, you-PRS-love
    unanipenda, you love me, u-na-ni-penda, you-PRS-me-love
    utapiga, you will hit, u-ta-piga, you-FUT-hit
    unapiga, you hit, u-na-piga, you-PRS-hit
"""
PROCESSES = """
    sulat, write, sulat, write
    sumulat, wrote, s<um>ulat, write<PFV>
    susulat, will write, su~sulat, FUT~write
    kasulatan, document, ka>sulat<an, NMLZ>write<NMLZ
    sulat-sulat, scribble, sulat~sulat, DIM~write
    silat, written, silat, write\\PTCP
"""


def key(problem):
    return Answers(dict(enumerate(row.analysis for row in problem.rows)), problem.lexicon)


def test_the_key_solves_a_problem_and_an_empty_sheet_does_not():
    made_up = [generate(Choice(2, "easy", frozenset({one}))) for one in Phenomenon]
    for problem in (problem_of(SWAHILI), problem_of(PROCESSES), *made_up):
        marks = mark(problem, key(problem))
        assert marks.is_solved and set(marks.meanings) == set(problem.lexicon)
        assert not mark(problem, Answers()).is_solved
        assert not mark(problem, Answers(key(problem).analyses)).is_solved


@pytest.mark.parametrize(
    ("text", "at", "typed", "feedback"),
    [
        (SWAHILI, 1, "nita-penda", "There is more to cut. Compare nitapenda ‘I will love’ with ninapenda ‘I love’."),
        (SWAHILI, 0, "ni-na-pend-a", "There are too many cuts. Compare unapenda ‘you love’ with unapiga ‘you hit’."),
        (SWAHILI, 2, "un-a-penda", "A cut is in the wrong place. Compare unapenda ‘you love’ with ninapenda ‘I love’."),
        (SWAHILI, 2, "u-na-pinda", "“u-na-pinda” does not spell unapenda."),
        (PROCESSES, 1, "s-um-ulat", "The cuts are right. But a morph here is interrupted"),
        (PROCESSES, 2, "su-sulat", "The cuts are right. But one part is a copy"),
        (PROCESSES, 3, "ka-sulat-an", "The cuts are right. But two parts carry one meaning"),
        (PROCESSES, 4, "sulat-sulat", "The cuts are right. But one part is a copy"),
        (PROCESSES, 5, "s<i>lat", "There are too many cuts. A morph that changes a sound stays whole"),
    ],
)
def test_feedback_on_an_analysis_names_the_fault_and_a_minimal_pair(text, at, typed, feedback):
    given = mark(problem_of(text), Answers({at: typed})).analyses[at]
    assert given.verdict is AnswerVerdict.WRONG and given.feedback.startswith(feedback)


@pytest.mark.parametrize(
    ("morph", "chosen", "feedback"),
    [
        ("ni", ["I"], "It means that, and more. Compare unanipenda ‘you love me’ with unapenda ‘you love’."),
        ("ta", ["PRS"], "That is not what it means. Compare utapiga ‘you will hit’ with unapiga ‘you hit’."),
        ("u", ["you", "me"], "Only part of that is its meaning. Compare unapenda ‘you love’ with ninapenda ‘I love’."),
    ],
)
def test_feedback_on_a_meaning(morph, chosen, feedback):
    problem = problem_of(SWAHILI)
    assert mark(problem, Answers(key(problem).analyses, {morph: chosen})).meanings[morph] == (
        AnswerVerdict.WRONG,
        feedback,
    )


@pytest.mark.parametrize(
    ("morph", "typed", "verdict"),
    [
        ("ta", "Will", "right"),
        ("ni", "I, me", "right"),
        ("penda", "to love", "right"),
        ("ta", "future", "unmarked"),
        ("ta", "you", "wrong"),
        ("piga", "love", "wrong"),
    ],
)
def test_without_glosses_a_meaning_is_held_against_the_translations(morph, typed, verdict):
    problem = problem_of(SWAHILI, glossed=False)
    assert mark(problem, Answers(key(problem).analyses, {morph: [typed]})).meanings[morph].verdict == verdict


def test_of_the_untried_forms_only_the_simplest_gets_a_hint():
    marks = mark(problem_of(SWAHILI), Answers()).analyses
    assert {one.verdict for one in marks} == {AnswerVerdict.MISSING}
    assert [at for at, one in enumerate(marks) if "Compare" in one.feedback] == [0]


def test_the_list_of_morphs_is_the_students_own_and_does_not_betray_a_bare_stem():
    problem, answers = problem_of(PROCESSES), Answers({1: "sum-ulat"})
    assert found_morphs(problem, answers) == ["sum", "ulat"]
    marks = mark(problem, answers)
    assert list(marks.meanings) == ["silat", "sulat", "sum", "ulat"]
    assert marks.meanings["sum"].feedback.startswith("This is not one of the morphs")


def test_methods_see_only_the_forms_and_are_scored_on_the_places_of_their_cuts():
    problem = problem_of(PROCESSES)
    typed = ["su-lat", "s-um-ulat", "susulat", "ka-sulatan", "sulat-sulat"]
    given = [leipzig.parse(text, item.form) for text, item in zip(typed, problem.items, strict=False)]
    assert tally(problem, [*given, None]) == (2, 4, 1)
    induced = induced_analyses(problem_of(SWAHILI))
    assert {"consensus", "zeman"} <= set(induced) and "can" not in induced
    blind = make_problem("", enumerate(ProblemRow(row.form, "?", row.form) for row in problem_of(SWAHILI).rows), "")
    assert induced_analyses(blind) == induced
