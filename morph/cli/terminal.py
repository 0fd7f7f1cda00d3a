"""What the commands show: data, notes and progress."""

import errno
import os
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TextIO

from morph import progress
from morph.errors import MorphError

# Control characters in a corpus must not reach the terminal as commands.
_CONTROLS = dict.fromkeys([*range(9), *range(11, 32), *range(127, 160)], "\ufffd")


def note(text: str) -> None:
    _to_stderr(_cleared() + text.translate(_CONTROLS) + "\n")


def emit(data: str | bytes, output: Path | None) -> None:
    """Write to the file, or else to stdout. A reader that has left, such as `head`, has all it wants."""
    from morph.files.writing import write_atomically

    data = data.encode("utf-8", "replace") if isinstance(data, str) else data
    with suppress(BrokenPipeError):
        if output is not None and str(output) != "-":
            write_atomically(output, data)
        else:
            _to_stdout(data)


def abandon(stream: TextIO) -> None:
    """Send what a failed stream still holds to nowhere, or Python would try it again on exit and complain."""
    with suppress(OSError, ValueError), Path(os.devnull).open("wb") as nowhere:
        os.dup2(nowhere.fileno(), stream.fileno())


def _to_stdout(data: bytes) -> None:
    if sys.stdout is None:
        raise MorphError("Standard output is closed. Name a file with -o.")
    if sys.stdout.isatty() and data.startswith((b"PK\x03", b"\x89PNG")):
        raise MorphError("This format is not text. Name a file for it with -o.")
    _to_stderr(_cleared())
    try:
        rest = memoryview(data)
        while rest:  # An unbuffered stream may take only a part, as when the disk fills.
            rest = rest[sys.stdout.buffer.write(rest) :]
        sys.stdout.buffer.flush()
    except OSError as error:
        abandon(sys.stdout)
        if isinstance(error, BrokenPipeError) or (sys.platform == "win32" and error.errno == errno.EINVAL):
            raise BrokenPipeError from error
        raise MorphError(f"Cannot write the output: {error.strerror}. Make room, or send it elsewhere.") from error


def _to_stderr(text: str) -> None:
    """Notes that have nowhere to go do not stop the work."""
    if sys.stderr is None:
        return
    try:
        sys.stderr.write(text)
        sys.stderr.flush()
    except OSError:
        abandon(sys.stderr)


def _line_width() -> int:
    """How much a line of the terminal takes without wrapping; 0 if the notes go elsewhere."""
    try:
        return (os.get_terminal_size(sys.stderr.fileno()).columns or 80) - 1
    except (OSError, ValueError, AttributeError):
        return 0


def _cleared() -> str:
    """Wipes the line of progress with spaces, as the older Windows console prints escape codes as they are."""
    return f"\r{' ' * width}\r" if (width := _line_width()) else ""


@contextmanager
def progress_shown() -> Iterator[None]:
    """One line that rewrites itself on a terminal; in a log, a line every ten seconds."""
    live = bool(_line_width())
    pause = 0.2 if live else 10
    last = time.monotonic()

    def show(task: str, done: float) -> None:
        nonlocal last
        if time.monotonic() - last > pause:
            last = time.monotonic()
            line = f"{task} ({done:.0%})".translate(_CONTROLS)
            _to_stderr(_cleared() + line[: _line_width()] if live else line + "\n")

    try:
        with progress.listening(show):
            yield
    finally:
        _to_stderr(_cleared())
