import pytest

import morph
from morph.teaching.lessons import LESSONS


@pytest.mark.parametrize("lesson", LESSONS.values(), ids=LESSONS)
def test_every_step_has_something_to_show(lesson):
    corpus = lesson.read(lesson.material)
    assert len(corpus) < 70
    for at, step in enumerate(lesson.steps):
        assert not step.predict or lesson.outcome(corpus, at)[2] != "The same"
        if step.chart:
            word = step.words[0] if step.words else ""
            assert morph.chart(lesson.result(corpus, at), step.chart, word=word, rank=step.rank).to_dict()


@pytest.mark.parametrize("lesson", LESSONS.values(), ids=LESSONS)
def test_answers_follow_the_students_words(lesson):
    corpus = lesson.read("A.")
    assert {lesson.outcome(corpus, at)[2] for at, step in enumerate(lesson.steps) if step.predict == "cuts"} == {
        "The same"
    }


def test_uml_changes_its_mind_as_the_lesson_says():
    lesson = LESSONS["uml"]
    assert lesson.result(lesson.read(lesson.material), 4).segment("bother").morphs == ("bother",)
    assert lesson.result(lesson.read(lesson.material + " bothing bothed"), 4).segment("bother").morphs == ("both", "er")


def test_the_corrections_in_the_lesson_on_consensus_reach_another_word():
    lesson = LESSONS["consensus"]
    corpus, at = lesson.read(lesson.material), next(at for at, step in enumerate(lesson.steps) if step.corrections)
    before, after = (dict(lesson.result(corpus, step).detail.boundary_confidences("string")) for step in (at - 1, at))
    assert after[len("str")] < before[len("str")]
    assert lesson.result(corpus, len(lesson.steps) - 1).segment("spring").morphs == ("spring",)
