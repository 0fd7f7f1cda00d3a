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
    corpus = lesson.read("Alone.")
    assert {lesson.outcome(corpus, at)[2] for at, step in enumerate(lesson.steps) if step.predict == "cuts"} == {
        "The same"
    }


def test_uml_changes_its_mind_as_the_lesson_says():
    lesson = LESSONS["uml"]
    assert lesson.result(lesson.read(lesson.material), 4).segment("bother").morphs == ("bother",)
    assert lesson.result(lesson.read(lesson.material + " bothing bothed"), 4).segment("bother").morphs == ("both", "er")
