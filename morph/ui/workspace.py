"""One browser window's work. It is the only state: widgets are drawn from it and write back to it."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, TypeVar

from morph.core.analysis import Analysis
from morph.core.corrections import Corrections
from morph.core.settings import Value, describe
from morph.corpus.corpus import Corpus
from morph.corpus.read import Upload
from morph.errors import MorphError
from morph.evaluation.gold import Gold
from morph.methods import get_method, is_slow
from morph.project.autosave import Autosave, editing
from morph.project.project import Project

T = TypeVar("T")
UNDO_STEPS = 200


@dataclass
class Workspace:
    project: Project
    autosave: Autosave | None = None
    """None on a served app, which keeps nothing."""
    work_id: str = ""
    sample: str = ""
    """`name` or `name@size`, if the corpus is a sample."""
    sources: Sequence[Path | Upload] = ()
    """The files that the corpus came from, to be read again with other options."""
    refused: Sequence[Path | Upload] = ()
    """Files that could not be read, which other options may yet open."""
    read_options: dict[str, Any] = field(default_factory=dict)
    problem: str = ""
    """Why the last thing given could not be opened. It shows on every page until dismissed."""
    unsaved: str = ""
    """Why the work could not be saved."""
    pinned: dict[str, Mapping[str, Value]] = field(default_factory=dict)
    history: list[tuple[Corrections, Corrections]] = field(default_factory=list)
    memory: dict[Hashable, tuple[Any, Any]] = field(default_factory=dict)
    _finished: set[Hashable] = field(default_factory=set)
    _set_aside: dict[str, tuple[Corrections, Gold | None]] = field(default_factory=dict)

    @property
    def corpus(self) -> Corpus:
        return self.project.corpus

    def load(
        self, corpus: Corpus, sample: str = "", options: Mapping[str, Any] | None = None, carry: bool = False
    ) -> None:
        """Turn to a corpus, and to any corrections and gold it had before. With `carry`, the current ones come too."""
        work_id, corrections, gold = self._earlier_work(corpus)
        if carry:
            corrections, gold = corrections.merged(self.project.corrections), self.project.gold or gold
        project = replace(self.project, corpus=corpus, corrections=corrections, gold=gold, read_options=options or {})
        self.open(project, sample, work_id)

    def open(self, project: Project, sample: str = "", work_id: str = "") -> None:
        """Turn to a whole project. What was open stays in the autosave, or for a served app in this window."""
        if self.project.corrections or self.project.gold:
            self._set_aside[self.corpus.fingerprint] = self.project.corrections, self.project.gold
        corrections = project.corrections.normalised(project.corpus.spelling)
        if project.corpus != self.corpus:
            self.history.clear()
        elif corrections != self.project.corrections:
            self.history.append((self.project.corrections, corrections))
        self.project, self.sample, self.work_id = replace(project, corrections=corrections), sample, work_id
        self.problem, self.sources, self.refused = "", (), ()
        self.memory.clear()
        self._save(whole=True)

    def dismiss(self) -> None:
        """Give up on what could not be opened."""
        self.problem, self.refused = "", ()
        if self.sources:
            self.read_options = dict(self.project.read_options)

    def choose(self, method: str) -> None:
        self._change(lambda project: replace(project, method=method))

    def adjust(self, method: str, values: Mapping[str, Any]) -> None:
        self._change(lambda project: project.with_values(method, values))

    def set_gold(self, gold: Gold | None) -> None:
        self._change(lambda project: replace(project, gold=gold), whole=True)

    def correct(self, edit: Callable[[Corrections], Corrections]) -> None:
        def apply(project: Project) -> Project:
            edited = edit(project.corrections).normalised(project.corpus.spelling)
            if edited != project.corrections:
                self.history = [*self.history[-UNDO_STEPS:], (project.corrections, edited)]
            return replace(project, corrections=edited)

        self._change(apply)

    def undo(self) -> None:
        """Reverse this window's last correction, and nothing that another window did since."""
        if not self.history:
            return
        before, after = self.history.pop()
        self._change(
            lambda p: replace(p, corrections=p.corrections.minus(after.minus(before)).merged(before.minus(after)))
        )

    def catch_up(self) -> None:
        """Take in the corrections made in another window on the same work."""
        if self.autosave and self.work_id and not self.unsaved:
            stored = self.autosave.refreshed(self.work_id, self.project).corrections
            if stored != self.project.corrections:
                self.project = replace(self.project, corrections=stored)

    def result(self, method: str = "") -> Analysis[Any]:
        project, method = self.project, method or self.project.method
        inputs = project.corpus, project.values(method), project.corrections
        result = self.remember(("result", method), inputs, lambda: project.induce(method))
        self._finished.add(self._fit(project, method))
        return result

    def has_run(self, method: str) -> bool:
        return self._fit(self.project, method) in self._finished

    def must_ask(self, method: str) -> bool:
        """Whether running a method now would take minutes."""
        return is_slow(method, self.corpus, self.project.values(method)) and not self.has_run(method)

    def remember(self, name: Hashable, inputs: object, compute: Callable[[], T]) -> T:
        """`compute()`, or its last result under this name if the inputs are the same. Only the last is kept."""
        found = self.memory.get(name)
        if found is None or found[0] != inputs:
            found = self.memory[name] = inputs, compute()
        return found[1]

    @staticmethod
    def _fit(project: Project, method: str) -> Hashable:
        described, values = describe(get_method(method).settings), project.values(method)
        return project.corpus.fingerprint, method, *(values[name] for name in values if described[name].refits)

    def _earlier_work(self, corpus: Corpus) -> tuple[str, Corrections, Gold | None]:
        if corpus == self.corpus and (self.work_id or not self.autosave):
            self.catch_up()
            return self.work_id, self.project.corrections, self.project.gold
        if self.autosave and not self.unsaved:
            for work in self.autosave.recent():
                if work.fingerprint == corpus.fingerprint:
                    earlier = self.autosave.refreshed(work.id, Project(corpus))
                    return work.id, earlier.corrections, self.autosave.gold(work.id)
        return "", *self._set_aside.get(corpus.fingerprint, (Corrections(), None))

    def _change(self, change: Callable[[Project], Project], whole: bool = False) -> None:
        with editing:
            self.catch_up()
            self.project = change(self.project)
            self._save(whole)

    def _save(self, whole: bool) -> None:
        if not self.autosave:
            return
        try:
            if whole or self.unsaved or not self.work_id:
                self.work_id = self.autosave.add(self.project, self.sample, self.work_id)
            else:
                self.autosave.update(self.work_id, self.project, self.sample)
            self.unsaved = ""
        except MorphError as error:
            self.unsaved = str(error)
