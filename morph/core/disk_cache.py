"""Costly results kept on disk from one start of the app to the next. It is off until it is given a folder.

Nothing here is needed: a file that is missing, damaged or of another version of Morph is worked out again.
"""

import hashlib
import os
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any, TypeVar

import numpy as np

from morph.core.packing import pack, unpack

T = TypeVar("T")
MOST_BYTES = 2 << 30
"""In bytes. The fits of 50,000 types take about 200 MB."""
WORTH_KEEPING = 0.1
"""In seconds. A quicker result is as soon worked out as read."""
_SUFFIX = ".npz"
_folder: Path | None = None


def use_folder(folder: Path | None) -> None:
    global _folder
    _folder = folder


def kept(key: object, compute: Callable[[], T]) -> T:
    """The result of `compute`, which must depend only on the `repr` of `key`."""
    if not (folder := _folder):
        return compute()
    path = folder / _file_name(key)
    with suppress(Exception):  # A damaged archive can raise anything.
        with path.open("rb") as file:
            found: T = unpack(file)
        with suppress(OSError):
            path.touch()
        return found
    started, result = time.perf_counter(), compute()
    if time.perf_counter() - started >= WORTH_KEEPING:
        threading.Thread(target=_write, args=(path, result), name="disk cache").start()
    return result


def has(key: object) -> bool:
    with suppress(OSError):
        return _folder is not None and (_folder / _file_name(key)).is_file()
    return False


@cache
def code_version() -> str:
    """A digest of Morph's code and weights, since an edited checkout has no version number of its own."""
    digest = hashlib.sha256(np.__version__.encode())
    for path in sorted(Path(__file__).parents[1].rglob("*")):
        if path.suffix in (".py", ".json"):
            digest.update(path.read_bytes())
    return digest.hexdigest()


def _file_name(key: object) -> str:
    return hashlib.sha256(ascii((code_version(), key)).encode()).hexdigest()[:32] + _SUFFIX


def _write(path: Path, result: Any) -> None:
    """In one step, so that no reader meets half a file. The least recently used then go."""
    partial = path.with_suffix(f".{os.getpid()}-{threading.get_ident()}{_SUFFIX}")
    try:
        with suppress(OSError, MemoryError):
            path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
            with partial.open("wb") as file:
                pack(result, file)
            partial.replace(path)
    finally:
        with suppress(OSError):
            partial.unlink(missing_ok=True)
    with suppress(OSError):
        room, files = MOST_BYTES, [(one.stat(), one) for one in path.parent.glob(f"*{_SUFFIX}")]
        for status, one in sorted(files, key=lambda file: -file[0].st_mtime):
            if (room := room - status.st_size) < 0:
                one.unlink()
