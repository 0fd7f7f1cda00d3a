"""A project: a corpus, and all that the user decided about it."""

from __future__ import annotations

import os
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from morph.core.analysis import Analysis
from morph.core.corrections import Corrections
from morph.core.settings import Value
from morph.corpus.corpus import Corpus
from morph.evaluation.gold import Gold
from morph.files.writing import write_atomically
from morph.methods import DEFAULT_METHOD, analyse, get_method


@dataclass(frozen=True, repr=False)
class Project:
    """Results are not part of it: the same corpus, settings and corrections always give them again."""

    corpus: Corpus
    method: str = DEFAULT_METHOD
    settings: Mapping[str, Mapping[str, Value]] = field(default_factory=dict)
    """By method. A setting that is missing has its default."""
    corrections: Corrections = field(default_factory=Corrections)
    gold: Gold | None = None
    read_options: Mapping[str, Any] = field(default_factory=dict)
    """The options that the corpus was read with, for the record."""

    def induce(self, method: str | None = None, **settings: Any) -> Analysis[Any]:
        """Run the project's method, or another, with the project's settings and corrections."""
        method = method or self.method
        return analyse(self.corpus, method, {**self.settings.get(method, {}), **settings}, self.corrections)

    def save(self, path: str | os.PathLike[str]) -> None:
        from morph.project.file import pack

        write_atomically(path, pack(self))

    @property
    def gold_at_hand(self) -> Gold | None:
        """The project's gold, or else the analyses that came in the corpus's own files."""
        return self.gold or Gold.of_author(self.corpus)

    def values(self, method: str) -> dict[str, Value]:
        """Every setting of a method."""
        return get_method(method).settings.of(self.settings.get(method, {})).as_dict()

    def with_values(self, method: str, values: Mapping[str, Any]) -> Project:
        """A copy in which some settings of a method are changed."""
        checked = get_method(method).settings.of({**self.settings.get(method, {}), **values})
        return replace(self, settings={**self.settings, method: checked.as_dict()})

    def __repr__(self) -> str:
        return f"<Project on {self.corpus.name}: {self.method}, {len(self.corrections.analyses):,} corrected words>"
