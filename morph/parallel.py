"""Threads, for work that compiled kernels and numpy do outside the GIL. No result depends on how many there are."""

import os
from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor, wait
from typing import TypeVar

S = TypeVar("S")
T = TypeVar("T")
MOST_THREADS = 6
"""Each holds its own working arrays."""


def in_parallel(task: Callable[[S], T], items: Iterable[S], meanwhile: Callable[[], object] = tuple) -> list[T]:
    """The result for each item. The calling thread calls `meanwhile` ten times a second, and may raise there."""
    if len(items := list(items)) < 2:
        return list(map(task, items))
    pool = ThreadPoolExecutor(min(os.cpu_count() or 1, len(items), MOST_THREADS))
    try:
        futures = [pool.submit(task, item) for item in items]
        while wait(futures, 0.1).not_done:
            meanwhile()
        return [future.result() for future in futures]
    finally:
        pool.shutdown(wait=False, cancel_futures=True)


def together(*tasks: Callable[[], T]) -> list[T]:
    return in_parallel(lambda task: task(), tasks)


def slices(size: int, step: int) -> list[slice]:
    return [slice(start, min(start + step, size)) for start in range(0, size, step)]
