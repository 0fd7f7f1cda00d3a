"""Starting a project from whatever the user hands over."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from morph.corpus.read import read_corpus
from morph.corpus.samples import load_sample
from morph.errors import MorphError
from morph.files.sources import Upload
from morph.project.file import is_project
from morph.project.project import Project, open_project
from morph.project.texts import as_texts, rereadable


def open_sources(sources: Sequence[Path | Upload], options: Mapping[str, Any]) -> Project:
    """From corpus files, read with `options`, or from one project file."""
    if not any(map(holds_project, sources)):
        sources = list(map(rereadable, sources))
        return Project(read_corpus(sources, **options), read_options=options, texts=as_texts(sources))
    if len(sources) > 1:
        raise MorphError(
            "A project cannot be joined with other files. Open it by itself, and then add texts to it "
            "on the Corpus page or with `morph texts`."
        )
    if options:
        raise MorphError(
            "A project's corpus is already read. Leave out the options, or change them with `morph texts`."
        )
    return open_project(sources[0])


def open_sample(name: str, size: int | None = None) -> Project:
    return Project(load_sample(name, size))


def holds_project(source: Path | Upload) -> bool:
    return is_project(source.name, source.data) if isinstance(source, Upload) else is_project(source)
