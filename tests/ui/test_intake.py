"""Where uploads go."""

import pytest

from morph.files.sources import Upload
from morph.project.store import finding
from morph.project.store.store import Store
from morph.ui.intake import Destination
from morph.ui.workspace import Workspace

STORY = Upload("story.txt", b"They were singing and walking.")
TABLE = Upload("table.csv", b"form,gloss\nkuku,Chicken\nmbwa,Dog\n")


@pytest.fixture
def space():
    space = Workspace(finding.on_sample(Store(), "constructed@50", "window"))
    space.read_with({"letter_groups": ("ng",)})
    space.upload([STORY])
    space.work.correct(lambda corrections: corrections.with_analysis(["wal", "king"]))
    return space


def names(space):
    return [text.name for text in space.project.texts]


@pytest.mark.parametrize("by_way_of_a_sample", [False, True])
def test_the_same_file_again_finds_its_letter_groups_and_corrections(space, by_way_of_a_sample):
    space = Workspace(finding.resume(space.work.store, space.work.id, "after a reload"))
    if by_way_of_a_sample:
        space.use_sample("constructed@50")
    space.upload([STORY])
    assert (
        space.project.corrections and space.corpus.spelling.letter_groups == ("ng",) and names(space) == ["story.txt"]
    )


def test_texts_are_added_unless_told_otherwise(space):
    space.paste("one")
    space.paste("two")
    assert names(space) == ["story.txt", "pasted text", "pasted text (2)"]
    space.intake.send_to(Destination.REPLACE)
    space.upload([TABLE])
    assert names(space) == ["table.csv"] and space.project.corrections
    assert space.intake.destination(space.work) is Destination.ADD


def test_a_new_project_tells_of_the_earlier_one(space):
    space.intake.send_to(Destination.NEW)
    space.upload([Upload(STORY.name, STORY.data + b" More.")])
    assert not space.project.corrections and "story.txt, has 1 correction" in space.work.notices[0]


def test_a_refused_file_is_tried_again_under_other_options(space):
    space.intake.send_to(Destination.NEW)
    space.read_with({"tier": "no such column"})
    space.perform(lambda: space.upload([TABLE]))
    assert space.problem and names(space) == ["story.txt"]
    space.perform(lambda: space.read_with({"tier": "gloss"}))
    assert not space.problem and set(space.corpus.words) == {"chicken", "dog"}
