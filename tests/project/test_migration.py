"""version-1-home is a folder as the first release wrote it. Never regenerate it: users have folders like it."""

import json
import shutil
from pathlib import Path

import pytest

import morph
from morph.project.store.migration import OLD_FOLDER, migrate
from morph.project.store.store import Store
from morph.project.store.work import Work

RELEASED = Path(__file__).with_name("version-1-home")
NOTES = "3fc00283af404e8f8c21975b1b530188"
CORRECTIONS = morph.Corrections.of([["sing", "ing"], ["wash", "ed"], ["while"]], ["-le"])


@pytest.fixture(autouse=True)
def released(home):
    shutil.copytree(RELEASED, home)


def migrated(home):
    files = {path.name: path.read_bytes() for path in home.iterdir()}
    notices = migrate(Store(home))
    assert {path.name: path.read_bytes() for path in (home / OLD_FOLDER).iterdir()} == files
    return Work(Store(home), NOTES).project, " ".join(notices)


def test_the_folder_opens_whole_and_once(home):
    project, notices = migrated(home)
    assert not notices and project.corpus == morph.open_project(RELEASED / f"{NOTES}.morph").corpus
    assert (project.name, project.method, project.corrections) == ("notes.txt", "uml", CORRECTIONS)
    assert (project.values("uml")["threshold"], project.read_options) == (3, {"letter_groups": ["ng", "sh"]})
    assert project.values("consensus") == morph.Project(project.corpus).with_values(
        "consensus", {"granularity": 0.62}
    ).values("consensus")
    assert project.gold.segmentations["jumps"] == (("jump", "s"),)
    assert {(one.sample, one.corrections) for one in Store(home).summaries()} == {("", 4), ("constructed@60", 1)}
    Store(home).delete(NOTES)
    assert not migrate(Store(home)) and len(Store(home).summaries()) == 1


def test_one_invalid_setting_hides_no_correction(home):
    choices = json.loads((path := home / f"{NOTES}.json").read_text())
    choices["settings"]["uml"]["min_stems"] = -1
    path.write_text(json.dumps(choices))
    project, notices = migrated(home)
    assert project.corrections == CORRECTIONS and project.values("uml")["threshold"] == 3 and "min_stems" in notices


@pytest.mark.parametrize(("end", "saved"), [('["whi', 2), ('"min_stems"', 0), ('{"version"', 0), ('"]}', 3)])
def test_truncated_choices_give_what_stands_before_the_cut(home, end, saved):
    whole = (path := home / f"{NOTES}.json").read_text()
    path.write_text(whole[: whole.index(end)])
    project, notices = migrated(home)
    assert len(project.corrections.analyses) == saved and project.gold and "may be missing" in notices


def test_a_truncated_corpus_leaves_the_corrections(home):
    (path := home / f"{NOTES}.morph").write_bytes(path.read_bytes()[:700])
    project, notices = migrated(home)
    assert (project.name, project.corrections) == ("notes.txt", CORRECTIONS) and "Upload its texts again" in notices
