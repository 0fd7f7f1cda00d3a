"""A student's work on exercises, kept as records in a store of its own, since it belongs to no corpus.

That store lies beside the projects: in a folder within theirs, or in memory for as long as a served browser's are.
"""

from collections.abc import Sequence
from dataclasses import asdict
from typing import Any
from weakref import WeakKeyDictionary

from morph.errors import MorphError
from morph.project.records import Records
from morph.project.store.database import Act, Damaged
from morph.project.store.store import Store
from morph.teaching.exercises.addresses import ExerciseAddress
from morph.teaching.exercises.marking import Answers
from morph.teaching.exercises.problem import Problem

FOLDER = "exercises"
_ID = "0" * 32
# Room for hundreds of problems in a served browser.
_SERVED_BYTES = 5_000_000
_LAST = ("last problem",)
# Each of these starts an address, and the problem's id follows.
_ANALYSIS, _MEANING, _CHECKED, _CHECKS, _KEY, _AUTHOR = "analysis", "meaning", "checked", "checks", "key", "author"
_stores: WeakKeyDictionary[Store, Store] = WeakKeyDictionary()


class Attempts:
    """All of one user's attempts. Nothing is held here, so that two windows see each other's answers."""

    def __init__(self, projects: Store) -> None:
        beside = Store(projects.folder / FOLDER) if projects.folder else Store(max_bytes=_SERVED_BYTES)
        self.store = _stores.setdefault(projects, beside)

    def records(self) -> Records:
        self.store.flush()
        try:
            return self.store.records(_ID)
        except Damaged as error:
            raise MorphError(
                f"The saved answers cannot be read. {error} Move {self.store.folder} elsewhere to start afresh."
            ) from error

    def record(self, changes: Records) -> None:
        self.store.record(_ID, Act(changes, creates=not self.records()))

    @property
    def last_address(self) -> ExerciseAddress:
        return _typed(self.records().get(_LAST), dict)

    def open(self, address: ExerciseAddress) -> None:
        if address != self.last_address:
            self.record({_LAST: dict(address)})


class Attempt:
    """The work on one problem, as it stood when this was made. Each change is written at once."""

    def __init__(self, attempts: Attempts, problem: Problem) -> None:
        self._attempts, self.problem = attempts, problem
        self._records = {a: value for a, value in attempts.records().items() if a[1:2] == (problem.id,)}

    @property
    def answers(self) -> Answers:
        return _answers(self._under(_ANALYSIS), self._under(_MEANING))

    @property
    def checked(self) -> Answers | None:
        """The answers as they were at the last check."""
        found = _typed(self._records.get((_CHECKED, self.problem.id)), dict)
        return _answers(found.get("analyses"), found.get("meanings")) if found else None

    @property
    def checks(self) -> int:
        return _typed(self._records.get((_CHECKS, self.problem.id)), int)

    @property
    def saw_key(self) -> bool:
        """Whether the student ever asked for the key. Starting again does not forget it."""
        return (_KEY, self.problem.id) in self._records

    @property
    def shows_key(self) -> bool:
        return self._records.get((_KEY, self.problem.id)) is True

    @property
    def is_author(self) -> bool:
        """Whether the problem was loaded from its spreadsheet here."""
        return (_AUTHOR, self.problem.id) in self._records

    def now(self) -> "Attempt":
        return Attempt(self._attempts, self.problem)

    def set_analysis(self, at: int, text: str) -> None:
        self._attempts.record({(_ANALYSIS, self.problem.id, str(at)): text or None})

    def set_meanings(self, morph: str, meanings: Sequence[str]) -> None:
        self._attempts.record({(_MEANING, self.problem.id, morph): list(filter(None, meanings)) or None})

    def check(self) -> None:
        now, id = self.now(), self.problem.id
        self._attempts.record({(_CHECKED, id): asdict(now.answers), (_CHECKS, id): now.checks + 1})

    def show_key(self, shown: bool) -> None:
        self._attempts.record({(_KEY, self.problem.id): shown})

    def claim(self) -> None:
        self._attempts.record({(_AUTHOR, self.problem.id): True})

    def start_again(self) -> None:
        now = self.now()
        cleared: dict[tuple[str, ...], Any] = {a: None for a in now._records if a[0] in (_ANALYSIS, _MEANING, _CHECKED)}
        self._attempts.record(cleared | ({(_KEY, self.problem.id): False} if now.saw_key else {}))

    def _under(self, kind: str) -> dict[str, Any]:
        return {address[-1]: value for address, value in self._records.items() if address[0] == kind}


def _answers(analyses: object, meanings: object) -> Answers:
    return Answers(
        {int(at): str(text) for at, text in _typed(analyses, dict).items() if str(at).isdecimal()},
        {morph: list(map(str, _typed(its, list))) for morph, its in _typed(meanings, dict).items()},
    )


def _typed(value: object, kind: type) -> Any:
    """A damaged record counts as empty."""
    return value if isinstance(value, kind) else kind()
