import pytest

from morph.errors import MorphError
from morph.project.store.store import Store
from morph.teaching.exercises.generated import Choice, generate
from morph.teaching.exercises.marking import Answers
from morph.ui.attempts import FOLDER, Attempt, Attempts


def test_answers_outlive_the_server_and_two_windows_merge_theirs(tmp_path):
    def opened(seed=1):
        return Attempt(Attempts(Store(tmp_path)), generate(Choice(seed)))

    first, second = opened(), opened()
    first.set_analysis(0, "a-b")
    second.set_meanings("b", ["I"])
    first.check()
    second.show_key(True)
    assert opened().answers == opened().checked == Answers({0: "a-b"}, {"b": ["I"]})
    assert opened(2).answers == Answers() and Store(tmp_path).survey() == ([], [])

    first.start_again()
    after = opened()
    assert (after.answers, after.checked, after.checks, after.saw_key, after.shows_key) == (
        Answers(),
        None,
        1,
        True,
        False,
    )


def test_served_browsers_keep_their_answers_apart():
    mine, yours, problem = Store(), Store(), generate(Choice())
    Attempt(Attempts(mine), problem).set_analysis(0, "a-b")
    assert [Attempt(Attempts(one), problem).answers.analyses for one in (mine, yours)] == [{0: "a-b"}, {}]


def test_a_damaged_store_is_explained_and_left_alone(tmp_path):
    Attempts(Store(tmp_path)).open({"seed": "1"})
    (path,) = (tmp_path / FOLDER).iterdir()
    path.write_bytes(b"no database" * 100)
    with pytest.raises(MorphError, match="saved answers cannot be read"):
        Attempts(Store(tmp_path)).open({"seed": "2"})
    assert path.read_bytes() == b"no database" * 100
