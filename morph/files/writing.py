"""A write that replaces its target only when it is complete."""

import os
import shutil
import uuid
from pathlib import Path

from morph.errors import MorphError


def write_atomically(path: str | os.PathLike[str], data: bytes) -> None:
    try:
        if Path(path).exists() and not Path(path).is_file() and not Path(path).is_dir():
            Path(path).write_bytes(data)  # A pipe or a device, such as /dev/stdout, must not be replaced.
        else:
            _replace(Path(path).resolve(), data)
    except OSError as error:
        raise MorphError(
            f"Cannot write {os.fspath(path)}: {error.strerror}. Choose a file in a folder that you can write to, "
            "and close it if another program has it open."
        ) from error


def _replace(target: Path, data: bytes) -> None:
    partial = target.parent / f".{uuid.uuid4().hex}.partial"
    try:
        with partial.open("xb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        if target.is_file():
            shutil.copymode(target, partial)
        partial.replace(target)
    finally:
        partial.unlink(missing_ok=True)
