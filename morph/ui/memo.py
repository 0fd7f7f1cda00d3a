"""What a window has worked out and need not work out again."""

from collections.abc import Callable, Hashable
from typing import TypeVar, cast

T = TypeVar("T")


class Memo:
    """Under each name only the last value is kept, with the inputs that gave it."""

    def __init__(self) -> None:
        self._entries: dict[Hashable, tuple[object, object]] = {}

    def get(self, name: Hashable, inputs: object, compute: Callable[[], T]) -> T:
        """`compute()`, or its last result under this name if the inputs are the same."""
        if not self.has(name, inputs):
            self.put(name, inputs, compute())
        return cast(T, self._entries[name][1])

    def has(self, name: Hashable, inputs: object) -> bool:
        return name in self._entries and self._entries[name][0] == inputs

    def put(self, name: Hashable, inputs: object, value: object) -> None:
        self._entries[name] = inputs, value
