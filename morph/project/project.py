"""A project: a corpus, and all that the user decided about it."""

import os
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from typing import Any, Self

from morph.core.analysis import Analysis
from morph.errors import MorphError
from morph.files.sources import Source
from morph.files.writing import write_atomically
from morph.methods import analyse
from morph.project.contents import Contents
from morph.project.file import pack, unpack
from morph.project.texts import Text, read_texts


class Project(Contents):
    """Results are not part of it: the same corpus, settings and corrections always give them again."""

    def induce(self, method: str | None = None, **settings: Any) -> Analysis[Any]:
        """Run the project's method, or another, with the project's settings and corrections."""
        method = method or self.method
        return analyse(self.corpus, method, {**self.settings.get(method, {}), **settings}, self.corrections)

    def save(self, path: str | os.PathLike[str]) -> None:
        write_atomically(path, pack(self))

    def with_texts(
        self, add: Sequence[Text] = (), remove: Collection[str] = (), options: Mapping[str, Any] | None = None
    ) -> Self:
        """A copy whose corpus is read anew, with `options` if any. An added text replaces one of the same name."""
        texts = {text.name: text for text in self.texts_at_hand}
        for name in remove:
            if name not in texts:
                raise MorphError(f"{self.title} has no text called {name!r}. Its texts are: {', '.join(texts)}.")
        texts = {name: text for name, text in texts.items() if name not in remove} | {t.name: t for t in add}
        if not texts:
            raise MorphError("A project needs at least one text. Add the new one before you remove the last.")
        options = self.options_at_hand if options is None else dict(options)
        kept = tuple(texts.values())
        return replace(self, corpus=read_texts(kept, options), texts=kept, read_options=options, name=self.title)

    def __repr__(self) -> str:
        return f"<Project on {self.corpus.name}: {self.method}, {len(self.corrections.analyses):,} corrected words>"


def open_project(source: Source) -> Project:
    """Open a project file saved by this or any earlier version."""
    return unpack(source, Project)
