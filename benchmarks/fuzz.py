"""Damage a file of each format at random, and check that reading it gives a corpus or a message, and soon.

    python -m benchmarks.fuzz --minutes 10

A case depends on its number alone, so `--start N --cases 1` repeats a failure. It needs Unix, for the alarm.
"""

import argparse
import random
import signal
import sys
import time
import traceback
from collections import Counter
from itertools import count, islice
from typing import Any, NoReturn

from morph.corpus.options import FORMATS
from tests.corpus.mangling import CHOICES, FILES, check, mangle
from tests.corpus.specimens import unzipped, zipped

HANG_SECONDS = 5
"""Of processor time. The largest case is under a megabyte, which takes about a second."""


class Hang(BaseException):
    """No Exception, so that no reader takes it for a damaged file."""


def make_case(number: int) -> tuple[str, bytes, dict[str, Any]]:
    rng = random.Random(number)
    kind = rng.choice(list(FILES))
    if kind.startswith(("docx", "xlsx")) and rng.random() < 0.8:
        parts = unzipped(FILES[kind])
        part = rng.choice([name for name in parts if "docProps" not in name])
        data = zipped(parts | {part: _damaged(parts[part], rng)})
    else:
        data = _damaged(FILES[kind], rng)
    options: dict[str, Any] = {"name": rng.choice(["a.txt", "a.csv"]), **rng.choice([{}, rng.choice(CHOICES)])}
    return kind, data, options | ({"format": rng.choice(list(FORMATS))} if rng.random() < 0.25 else {})


def _damaged(data: bytes, rng: random.Random) -> bytes:
    """Now and then a piece is repeated thousands of times, which shows a parser that takes quadratic time."""
    data = mangle(data, rng)
    if rng.random() < 0.02:
        start = rng.randrange(len(data) + 1)
        piece = data[start : start + rng.choice([1, 2, 3, 8, 30])]
        data = data[:start] + piece * (60_000 // max(len(piece), 1)) + data[start:]
    return data


def _give_up(*_: object) -> NoReturn:
    raise Hang


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--minutes", type=float, default=10)
    parser.add_argument("--start", type=int, default=0)
    parser.add_argument("--cases", type=int)
    arguments = parser.parse_args()
    signal.signal(signal.SIGVTALRM, _give_up)
    deadline = time.monotonic() + 60 * arguments.minutes
    tried: Counter[str] = Counter()
    failures, slowest = 0, (0.0, 0)
    for number in islice(count(arguments.start), arguments.cases):
        if time.monotonic() > deadline:
            break
        kind, data, options = make_case(number)
        tried[kind] += 1
        began = time.process_time()
        signal.setitimer(signal.ITIMER_VIRTUAL, HANG_SECONDS)
        try:
            check(data, **options)
        except (Exception, Hang):
            failures += 1
            print(f"Case {number}: {kind} {options} {data[:300]!r}\n{traceback.format_exc(-3)}", flush=True)
        finally:
            signal.setitimer(signal.ITIMER_VIRTUAL, 0)
        slowest = max(slowest, (time.process_time() - began, number))
    print(f"{tried.total():,} cases from {len(tried)} files, {failures} failures.")
    print(f"The slowest, case {slowest[1]}, took {slowest[0]:.1f} s of processor time.")
    sys.exit(bool(failures))


if __name__ == "__main__":
    main()
