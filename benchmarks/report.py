"""What the benchmarks share: running a process under measurement, and putting a table into the docs."""

import os
import subprocess
import sys
import time
from collections.abc import Iterable, Sequence
from itertools import chain
from pathlib import Path
from typing import NamedTuple

DOC = Path(__file__).parents[1] / "docs" / "benchmarks.md"
MORPH = (sys.executable, "-m", "morph")


class Cost(NamedTuple):
    seconds: float
    gigabytes: float


def measure(*command: object) -> Cost:
    """Wall time and peak memory of a whole process, on Linux."""
    started = time.perf_counter()
    process = subprocess.Popen(list(map(str, command)), stdout=subprocess.DEVNULL, stderr=subprocess.PIPE)
    messages = process.stderr.read() if process.stderr else b""
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"{command} failed:\n{messages.decode()[-2000:]}")
    return Cost(time.perf_counter() - started, usage.ru_maxrss * 1024 / 1e9)


def publish(name: str, headings: Sequence[str], rows: Iterable[Sequence[object]], doc: Path = DOC) -> None:
    """Print a table, and put it between the two `<!-- name -->` lines of the doc."""

    def line(cells: Sequence[object]) -> str:
        return "| " + " | ".join(f"{cell:.1f}" if isinstance(cell, float) else str(cell) for cell in cells) + " |\n"

    table = line(headings) + line(["---"] * len(headings)) + "".join(map(line, rows))
    print(table, flush=True)
    mark = f"<!-- {name} -->\n"
    before, _, after = doc.read_text(encoding="utf-8").split(mark)
    doc.write_text(f"{before}{mark}{table}\n{mark}{after}", encoding="utf-8")


def with_published(name: str, headings: Sequence[str], rows: Iterable[Sequence[object]]) -> list[Sequence[object]]:
    """The rows that a table has now, if it has these headings, with `rows` in place of those of the same first cell."""
    table = DOC.read_text(encoding="utf-8").split(f"<!-- {name} -->\n")[1]
    published = [[cell.strip() for cell in line.split("|")[1:-1]] for line in table.splitlines() if line]
    kept: Sequence[Sequence[object]] = published[2:] if published[:1] == [list(headings)] else []
    return list({row[0]: row for row in chain(kept, rows)}.values())
