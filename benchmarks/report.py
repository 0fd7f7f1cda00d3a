"""What the benchmarks share: running a process under measurement, and putting a table into the docs."""

import os
import subprocess
import sys
import time
from collections.abc import Iterable, Sequence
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


def published_rows(name: str, headings: Sequence[str], doc: Path = DOC) -> list[list[str]]:
    """The rows that a table of the doc has now, if it has these headings."""
    table = doc.read_text(encoding="utf-8").split(f"<!-- {name} -->\n")[1]
    rows = [[cell.strip() for cell in line.split("|")[1:-1]] for line in table.splitlines() if line]
    return rows[2:] if rows[:1] == [list(headings)] else []
