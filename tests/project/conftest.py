import sqlite3
from contextlib import closing

import pytest

from morph.files.sources import Upload
from morph.project.opening import open_sources
from morph.project.store.store import Store
from morph.project.store.work import Work


@pytest.fixture
def home(tmp_path):
    return tmp_path / "home"


@pytest.fixture
def work(home):
    story = Upload("story.txt", b"Walking cats jumped. The cat is walking, singing.")
    return Work.create(Store(home), open_sources([story], {}), "first window")


@pytest.fixture
def reopened(home):
    """The work as a new process finds it."""
    return lambda work: Work(Store(home), work.id, "a later window")


@pytest.fixture
def tamper(home):
    def tamper(work, statement, *arguments):
        with closing(sqlite3.connect(home / f"{work.id}.sqlite")) as db, db:
            assert db.execute(statement, arguments).rowcount

    return tamper
