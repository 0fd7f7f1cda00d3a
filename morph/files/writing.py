"""Safe writing: a file is replaced only when its new content is complete, and a stream is never replaced."""

import io
import os
import re
import shutil
import sys
import time
import uuid
import zipfile
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

from morph.errors import MorphError

_MOST_LINKS = 40
"""As many symbolic links as Linux follows."""
_PAUSES = (0.05, 0.1, 0.2, 0.4)
"""In seconds: enough for a virus scanner or a sync client to let go of a file, and little to wait for a refusal."""


def zipped(members: Mapping[str, bytes]) -> bytes:
    with zipfile.ZipFile(buffer := io.BytesIO(), "w") as archive:
        for name, content in members.items():
            # A bare ZipInfo has a fixed date, so the same members give the same bytes.
            archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED, compresslevel=1)
    return buffer.getvalue()


def write_atomically(path: str | os.PathLike[str], data: bytes) -> None:
    """Raises BrokenPipeError, and no MorphError, if `path` is a pipe whose reader has left."""
    path = Path(path)
    try:
        if (descriptor := _descriptor(path)) is not None:
            with os.fdopen(descriptor, "wb", closefd=False) as stream:
                stream.write(data)
        elif path.exists() and not path.is_file() and not path.is_dir():
            path.write_bytes(data)  # A named pipe or a device.
        else:
            _replace(Path(os.path.realpath(path)), data)
    except BrokenPipeError:
        raise
    except OSError as error:
        raise MorphError(
            f"Cannot write {path}: {error.strerror}. Choose a file in a folder that you can write to, "
            "and close it if another program has it open."
        ) from error


def _descriptor(path: Path) -> int | None:
    """The open file that a name such as /dev/stdout stands for. Opened anew, a log behind it would be emptied."""
    for _ in range(_MOST_LINKS):
        path = Path(os.path.realpath(path.parent), path.name)
        if found := re.fullmatch(rf"/(?:dev|proc/{os.getpid()}(?:/task/\d+)?)/fd/([0-9]{{1,9}})", str(path)):
            return int(found[1])
        if not path.is_symlink():
            break
        path = path.parent / path.readlink()
    return None


def _replace(target: Path, data: bytes) -> None:
    partial = target.parent / f".{uuid.uuid4().hex}.partial"
    try:
        with partial.open("xb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        if sys.platform == "win32":
            for pause in _PAUSES:  # There, no file can be replaced or moved while any program has it open.
                with suppress(PermissionError):
                    partial.replace(target)
                    return
                time.sleep(pause)
        else:
            with suppress(OSError):  # The file is new, or on a memory stick, which keeps no modes.
                shutil.copymode(target, partial)
        partial.replace(target)
    finally:
        with suppress(OSError):
            partial.unlink(missing_ok=True)
