"""What the commands show: data, notes and progress."""

import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from morph import progress
from morph.errors import MorphError

# Control characters in a corpus must not reach the terminal as commands.
_CONTROLS = dict.fromkeys([*range(9), *range(11, 32), *range(127, 160)], "\ufffd")


def note(text: str) -> None:
    if sys.stderr.isatty():
        sys.stderr.write("\r\x1b[K")
    print(text.translate(_CONTROLS), file=sys.stderr)


def emit(data: str | bytes, output: Path | None) -> None:
    """Write to the file, or else to stdout."""
    from morph.files.writing import write_atomically

    data = data.encode("utf-8", "replace") if isinstance(data, str) else data
    if output is not None and str(output) != "-":
        write_atomically(output, data)
        return
    if sys.stdout.isatty():
        if data.startswith((b"PK\x03", b"\x89PNG")):
            raise MorphError("This format is not text. Name a file for it with -o.")
        sys.stderr.write("\r\x1b[K")
        sys.stderr.flush()
    sys.stdout.buffer.write(data)
    sys.stdout.buffer.flush()


@contextmanager
def progress_shown() -> Iterator[None]:
    """One line that rewrites itself on a terminal; in a log, a line every ten seconds."""
    live = sys.stderr.isatty()
    pause = 0.2 if live else 10
    last = time.monotonic()

    def show(task: str, done: float) -> None:
        nonlocal last
        if time.monotonic() - last > pause:
            last = time.monotonic()
            line = f"{task} ({done:.0%})".translate(_CONTROLS)
            print(f"\r\x1b[K{line}" if live else line, end="" if live else "\n", file=sys.stderr, flush=True)

    try:
        with progress.listening(show):
            yield
    finally:
        if live:
            sys.stderr.write("\r\x1b[K")
