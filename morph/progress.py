"""Progress reports from long work to whoever is watching.

A listener may raise to stop the work: that is how a slider's next move interrupts a refit.
"""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

Listener = Callable[[str, float], None]

_listener: ContextVar[Listener | None] = ContextVar("progress", default=None)


def report(task: str, done: float = 0.0) -> None:
    """Say that `task` is `done` (0 to 1) of the way through. Pool threads are not heard."""
    if listener := _listener.get():
        listener(task, min(max(done, 0.0), 1.0))


@contextmanager
def listening(listener: Listener) -> Iterator[None]:
    """Send the reports made inside the block to `listener`."""
    token = _listener.set(listener)
    try:
        yield
    finally:
        _listener.reset(token)
