"""One browser window: the work that it has open, what it is taking in, and what it has worked out."""

from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from morph.core.analysis import Analysis
from morph.core.settings import Value, describe
from morph.corpus.corpus import Corpus
from morph.errors import MorphError
from morph.files.sources import Upload
from morph.methods import get_method, is_slow
from morph.project.project import Project, open_project
from morph.project.store import finding
from morph.project.store.work import Work
from morph.ui.intake import Intake
from morph.ui.memo import Memo

OUT_OF_MEMORY = "The memory ran out. On the Corpus page, raise the minimum count or load a smaller corpus."


@dataclass
class Workspace:
    work: Work
    """Every change to the project goes through this."""
    intake: Intake = field(default_factory=Intake)
    problem: str = ""
    """Why the last act failed. It shows on every page until the next."""
    _memo: tuple[str, Corpus, Memo] | None = None
    _finished: set[Hashable] = field(default_factory=set)

    @property
    def project(self) -> Project:
        return self.work.project

    @property
    def corpus(self) -> Corpus:
        return self.project.corpus

    @property
    def memo(self) -> Memo:
        """It starts afresh with another project or corpus."""
        if self._memo is None or self._memo[0] != self.work.id or self._memo[1] is not self.corpus:
            self._memo = self.work.id, self.corpus, Memo()
        return self._memo[2]

    def perform(self, deed: Callable[[], object]) -> None:
        self.problem = ""
        self.work.notices.clear()
        try:
            deed()
            self.intake.give_up(self.work)
        except MorphError as error:
            self.problem = str(error)
        except MemoryError:
            self.problem = OUT_OF_MEMORY

    def upload(self, files: Sequence[Upload]) -> None:
        self._turn_to(self.intake.take(self.work, files))

    def paste(self, text: str) -> None:
        self._turn_to(self.intake.paste(self.work, text))

    def read_with(self, options: Mapping[str, Any]) -> None:
        self._turn_to(self.intake.set_options(self.work, options))

    def open_file(self, file: Upload) -> None:
        self._turn_to(finding.on_file(self.work.store, open_project(file), self.work.window))

    def use_sample(self, sample: str) -> None:
        """The method stays as it is, since a sample is loaded to try one out."""
        method = self.project.method
        self._turn_to(finding.on_sample(self.work.store, sample, self.work.window, self.project))
        self.work.choose(method)

    def resume(self, id: str) -> None:
        self._turn_to(finding.resume(self.work.store, id, self.work.window))

    def result(self, method: str = "") -> Analysis[Any]:
        project, method = self.project, method or self.project.method
        inputs = project.values(method), project.corrections
        result = self.memo.get(("result", method), inputs, lambda: project.induce(method))
        self._finished.add(self._fit(method, project.values(method)))
        return result

    def has_run(self, method: str, values: Mapping[str, Value] | None = None) -> bool:
        """Whether the method's costly stages have been done here, at these settings or else the project's."""
        return self._fit(method, values or self.project.values(method)) in self._finished

    def must_ask(self, method: str) -> bool:
        """Whether running a method now would take minutes."""
        return is_slow(method, self.corpus, self.project.values(method)) and not self.has_run(method)

    def _fit(self, method: str, values: Mapping[str, Value]) -> Hashable:
        described = describe(get_method(method).settings)
        return self.corpus.cache_key, method, *(values[name] for name in values if described[name].refits)

    def _turn_to(self, work: Work) -> None:
        if work is not self.work:
            self.work, self.intake = work, Intake()
