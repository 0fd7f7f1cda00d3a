"""Files and samples lead back to the work that was done on them."""

from dataclasses import replace

import numpy as np
import pytest

import morph
from morph.files.sources import Upload
from morph.project.file import pack
from morph.project.opening import open_sources
from morph.project.store import finding
from morph.project.store.store import Store
from morph.project.texts import as_texts


def correct(work, *morphs):
    work.correct(lambda corrections: corrections.with_analysis(morphs))


@pytest.fixture
def launch(home):
    return lambda *paths: finding.on_launch(Store(home), open_sources(paths, {}), paths)


def test_the_app_started_on_a_project_file_again_shows_its_corrections(launch, run, words_file, tmp_path):
    path, more = tmp_path / "work.morph", tmp_path / "more.txt"
    run("save", words_file, "--method", "uml", "-o", path)
    work = launch(path)
    correct(work, "wal", "king")
    work.adjust("uml", {"threshold": 9})
    work.change_texts(as_texts([Upload("pasted", b"otters")]))
    assert launch(path).project == work.project and not launch(path).notices

    more.write_text("badgers")
    run("texts", path, more)
    run("save", path, "--set", "min_stems=4", "-o", path)
    project = launch(path).project
    assert {"otters", "badgers", "cats"} <= set(project.corpus.words) and "walking" in project.corrections.words
    assert (project.id, project.values("uml")["threshold"], project.values("uml")["min_stems"]) == (work.id, 9, 4)


def test_the_app_started_on_texts_follows_their_changes(launch, words_file, tmp_path):
    work = launch(words_file)
    work.change_texts(options={"letter_groups": ["ng"]})
    correct(work, "wal", "king")
    words_file.write_text("walking talking")
    (more := tmp_path / "more.txt").write_text("badgers")
    project = launch(words_file, more).project
    assert set(project.corpus.words) == {"walking", "talking", "badgers"}
    assert project.corpus.spelling.letter_groups == ("ng",) and "walking" in project.corrections.words


def test_a_project_file_is_never_merged_into_other_work(work):
    handout = morph.open_project(Upload("p.morph", pack(work.whole())))
    assert finding.on_file(work.store, handout, "").id == work.id
    correct(work, "wal", "king")
    copy = finding.on_file(work.store, replace(handout, corrections=morph.Corrections.of([["cat", "s"]])), "")
    work.refresh()
    assert [list(one.project.corrections.words) for one in (work, copy)] == [["walking"], ["cats"]]
    assert copy.project.name == "story (2).txt" and "story.txt, has 1 correction" in copy.notices[0]


def test_corrections_wait_with_their_sample(home):
    correct(finding.on_sample(Store(home), "constructed@50", ""), "m", "o")
    assert not finding.on_sample(Store(home), "constructed@60", "").project.corrections
    assert list(finding.on_sample(Store(home), "constructed@50", "").project.corrections.words) == ["mo"]


def test_a_corpus_without_its_files_grows_as_if_it_had_them():
    first, second = Upload("a.txt", b"The cat walks. Cats walk 2 miles."), Upload("b.txt", b"The dog walks. A cat")
    grown = morph.Project(morph.read_corpus(first, letter_groups=["th"])).with_texts(as_texts([second]))
    together = morph.read_corpus([first, second], letter_groups=["th"])
    assert grown.corpus == together and np.array_equal(grown.corpus.text, together.text)
    assert grown.with_texts(remove=["b.txt"]).corpus == morph.read_corpus(first, letter_groups=["th"])


def test_a_folder_is_kept_without_its_recordings(tmp_path):
    (folder := tmp_path / "texts" / "2024").mkdir(parents=True)
    for name, content in {"a.txt": "one two", "b.txt": "two three", "a.wav": "RIFF" * 9}.items():
        (folder / name).write_text(content)
    project = open_sources([folder.parent], {})
    again = project.with_texts().corpus
    assert again == project.corpus and [reading.source for reading in again.readings][-1] == "texts/2024/b.txt"
    assert b"a.wav" not in project.texts[0].read()
