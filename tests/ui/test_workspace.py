import tomllib

import pytest

import morph
from morph.bundled import bundled
from morph.project.autosave import KEPT_WITHOUT_CORRECTIONS, Autosave
from morph.ui.navigation import PAGES
from morph.ui.server import OPTIONS
from morph.ui.workspace import Workspace

OTHER = morph.Corpus.from_words(["one", "two"])


def correct(space, *morphs):
    space.correct(lambda corrections: corrections.with_analysis(morphs))


@pytest.fixture
def space(english):
    return Workspace(morph.Project(english, "uml"), Autosave())


def test_a_correction_is_on_disk_at_once(space):
    correct(space, "wal", "king")
    (work,) = Autosave().recent()
    assert Autosave().open(work.id).induce().segment("walking").morphs == ("wal", "king")


@pytest.mark.parametrize("served", [False, True])
def test_corrections_wait_for_their_corpus(space, english, served, tmp_path):
    space.autosave = None if served else space.autosave
    correct(space, "wal", "king")
    space.load(OTHER)
    assert not space.project.corrections
    space.load(english)
    assert list(space.project.corrections.words) == ["walking"]
    assert (tmp_path / "home").exists() != served


def test_two_windows_keep_each_others_corrections(space, english):
    correct(space, "cat", "s")
    second = Workspace(morph.Project(OTHER), Autosave())
    second.load(english)
    correct(space, "wal", "king")
    correct(second, "jum", "ping")
    space.undo()
    assert list(Autosave().open(space.work_id).corrections.words) == ["cats", "jumping"]


def test_undo_restores_an_earlier_correction(space):
    correct(space, "wal", "king")
    correct(space, "walk", "ing")
    space.undo()
    assert space.project.corrections.words["walking"] == ("wal", "king")


def test_opening_a_project_does_not_overwrite_earlier_work(space, english):
    correct(space, "wal", "king")
    space.open(morph.Project(english))
    assert sorted(work.corrections for work in Autosave().recent()) == [0, 1]


def test_only_work_without_corrections_is_ever_cleared_away(space):
    correct(space, "wal", "king")
    for number in range(KEPT_WITHOUT_CORRECTIONS + 5):
        space.load(morph.Corpus.from_words(["a" * (number + 1)]))
    assert sorted(work.corrections for work in Autosave().recent()) == [0] * KEPT_WITHOUT_CORRECTIONS + [1]


def test_a_folder_that_cannot_be_written_loses_nothing_in_the_window(english, tmp_path):
    (tmp_path / "file").touch()
    space = Workspace(morph.Project(english), Autosave(tmp_path / "file" / "home"))
    correct(space, "wal", "king")
    correct(space, "cat", "s")
    assert "MORPH_HOME" in space.unsaved and len(space.project.corrections.words) == 2


def test_the_command_and_the_config_file_set_the_same_options():
    def flat(table, prefix=""):
        for name, value in table.items():
            yield from flat(value, f"{prefix}{name}.") if isinstance(value, dict) else [(prefix + name, value)]

    assert dict(flat(tomllib.loads(bundled(".streamlit/config.toml").read_text()))) == OPTIONS


def test_every_page_script_is_in_the_navigation():
    scripts = {f"pages/{path.name}" for path in bundled("pages").glob("*.py")}
    assert scripts | {"app.py"} == {page.script for page in PAGES.values()}
