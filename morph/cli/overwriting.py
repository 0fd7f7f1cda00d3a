"""Refusing, before any work is done, an output that would destroy one of a command's inputs or a project."""

import inspect
import os
import stat
import sys
from collections.abc import Callable, Hashable, Iterator, Sequence
from functools import wraps
from pathlib import Path
from typing import Any, get_args

from typer.models import OptionInfo

from morph.errors import MorphError

_OUTPUT_OPTIONS = ("output", "plot")
"""Every other path that a command is given is an input."""


def sparing_inputs(command: Callable[..., None], writes_projects: bool = False) -> Callable[..., None]:
    """A command that `writes_projects` decides for itself whether it may replace one."""
    parameters = inspect.signature(command).parameters
    writes = [
        name
        for name in _OUTPUT_OPTIONS
        if name in parameters and any(isinstance(one, OptionInfo) for one in get_args(parameters[name].annotation))
    ]

    @wraps(command)
    def run(**given: Any) -> None:
        inputs = [path for name, value in given.items() if name not in writes for path in _paths(value)]
        outputs = [given[name] for name in writes if given[name] is not None and str(given[name]) != "-"]
        _check(inputs, outputs, writes_projects)
        command(**given)

    return run


def _check(inputs: Sequence[Path], outputs: Sequence[Path], writes_projects: bool) -> None:
    if len({_identity(path) or _full_name(path) for path in outputs}) < len(outputs):
        raise MorphError(f"{outputs[0]} is named for two outputs. Give each a file of its own.")
    existing = [path for path in outputs if _identity(path)]
    if existing:
        from morph.project.file import is_project

        if not writes_projects and (project := next(filter(is_project, existing), None)):
            raise MorphError(f"{project} is a project, and the output would destroy it. Name another file to write.")
        existing = [path for path in existing if not is_project(path)]
    if written := {*map(_identity, existing), _redirected_to()} - {None}:
        for path in (file for source in inputs for file in _files_read(source)):
            if _identity(path) in written:
                raise MorphError(
                    f"The output would go into {path}, which this command reads. Name another file to write."
                )


def _paths(value: object) -> list[Path]:
    return [one for one in (value if isinstance(value, list | tuple) else [value]) if isinstance(one, Path)]


def _files_read(source: Path) -> Iterator[Path]:
    from morph.files.archives import files_in_folder

    source = Path(os.path.expanduser(source))  # noqa: PTH111 (Path.expanduser raises on an unknown user)
    yield from files_in_folder(source) if os.path.isdir(source) else [source]  # noqa: PTH112 (Path.is_dir may raise)


def _redirected_to() -> Hashable:
    try:
        return _identity(sys.stdout.fileno())
    except (OSError, ValueError, AttributeError):  # It is closed, or is no file at all.
        return None


def _identity(file: Path | int) -> Hashable:
    """The same for all names and links of one regular file. A pipe or a device holds nothing that could be lost."""
    try:
        found = os.stat(file)  # noqa: PTH116 (it may be a descriptor)
    except OSError:
        return None
    if not stat.S_ISREG(found.st_mode):
        return None
    if found.st_ino:  # Some network and cloud drives on Windows give every file the number 0.
        return found.st_dev, found.st_ino
    return _full_name(file) if isinstance(file, Path) else None


def _full_name(path: Path) -> str:
    return os.path.normcase(os.path.realpath(path))
