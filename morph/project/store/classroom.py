"""A served class: a store in memory for each browser, for a bounded time and size."""

import threading
import time
from collections.abc import Callable
from dataclasses import dataclass, field

from morph.project.store.store import Store


@dataclass
class Classroom:
    """A store is reached only by its browser's secret. The defaults allow a school day, and two uploads of 100 MB."""

    idle_seconds: float = 12 * 3600
    bytes_each: int = 250_000_000
    bytes_in_all: int = 1_000_000_000
    most_browsers: int = 500
    clock: Callable[[], float] = time.monotonic
    _stores: dict[str, tuple[Store, float]] = field(default_factory=dict)
    """With the time of its last use, the longest idle first."""
    _lock: threading.Lock = field(default_factory=threading.Lock)

    def enter(self, secret: str, held: Store | None = None) -> Store:
        """The browser's store. A window that still holds one that was dropped brings it back."""
        with self._lock:
            now = self.clock()
            self._stores = {key: kept for key, kept in self._stores.items() if now - kept[1] < self.idle_seconds}
            store = self._stores.pop(secret, (held or Store(max_bytes=self.bytes_each), now))[0]
            self._make_room(store.size)
            self._stores[secret] = store, now
            return store

    def _make_room(self, needed: int) -> None:
        """Those without corrections go first, and then the longest idle."""
        sizes = {secret: store.size for secret, (store, _) in self._stores.items()}

        def is_full() -> bool:
            return len(sizes) >= self.most_browsers or sum(sizes.values()) + needed > self.bytes_in_all

        def is_corrected(secret: str) -> bool:
            return any(summary.corrections for summary in self._stores[secret][0].summaries())

        for secret in sorted(sizes, key=is_corrected) if is_full() else ():
            if is_full():
                del sizes[secret], self._stores[secret]
