"""Tiers exported as tab-separated text by ELAN or Praat: a row for each annotation, or a column for each tier."""

import re
from collections.abc import Iterable, Iterator
from itertools import takewhile

from morph.corpus.document import Document
from morph.corpus.readers.quoting import csv_rows, is_quoted
from morph.corpus.readers.tier_choice import Tier
from morph.corpus.readers.tiers import read_tiers
from morph.corpus.tally import Tally

Row = list[str]
Annotation = tuple[str, str, list[str], str]
"""The tier, the speaker, the times as written, and the value."""

_IS_TIME = re.compile(r"(?:\d{1,3}:){0,3}\d{1,10}(?:\.\d{1,20})?").fullmatch
_IS_TIME_NAME = re.compile(r"(?:Begin Time|End Time|Duration)(?: - .*)?").fullmatch
_FILE_COLUMNS = ("File", "File Path", "Filename")
_PRAAT_HEADER = ["tmin", "tier", "text", "tmax"]


def is_tier_table(head: list[str]) -> bool:
    if not (rows := list(_rows(head, head))):
        return False
    if _IS_TIME_NAME(rows[0][0]) or rows[0] == _PRAAT_HEADER:
        return len(rows[0]) > 1
    found = [one for row in rows if (one := _annotation(row)) and len(one[2]) > 1 and re.search(r"[^\W\d]", one[3])]
    if len(found) < 0.6 * len(rows):
        return False
    # Plain numbers could be a word's counts, unless they run forwards in a few tiers.
    forwards = all(start <= end for start, end in (_span(times) for _, _, times, _ in found))
    timed = all(":" in times[0] for _, _, times, _ in found)
    return timed or (forwards and len({tier for tier, *_ in found}) <= len(found) / 2)


def read(document: Document, tally: Tally) -> None:
    tiers: dict[str, Tier] = {}
    for name, speaker, times, value in _annotations(_rows(document.lines(), document.head), tally):
        tier = tiers.setdefault(name, Tier(name, speaker=speaker))
        span = _span(times) if len(times) > 1 else None
        # ELAN can repeat a sentence in the row of each of its words.
        if value and not (span and tier.values[-1:] == [value] and tier.spans[-1:] == [span]):
            tier.runs_on.append(bool(span and tier.spans) and tier.spans[-1][1:] == (span or ())[:1])
            tier.values.append(value)
            tier.spans += [span] if span else []
    for tier in tiers.values():
        tier.spans.sort()
    read_tiers(list(tiers.values()), tally)


def _rows(lines: Iterable[str], head: list[str]) -> Iterator[Row]:
    lines = (line for line in lines if line.strip() and not line.startswith(('"#file:', "#file:")))
    rows = csv_rows(lines, "\t") if is_quoted(head, "\t") else (line.split("\t") for line in lines)
    return ([cell.strip() for cell in row] for row in rows)


def _annotations(rows: Iterator[Row], tally: Tally) -> Iterator[Annotation]:
    header: Row = []
    for row in rows:
        if _IS_TIME_NAME(row[0]) or row == _PRAAT_HEADER:
            header = row
        elif header == _PRAAT_HEADER and len(row) == 4:
            yield row[1], "", list(filter(_IS_TIME, (row[0], row[3]))), row[2]
        elif header:
            times = list(takewhile(_IS_TIME, row[: sum(bool(_IS_TIME_NAME(name)) for name in header)]))
            cells = zip(header, row, strict=False)
            yield from (
                (name, "", times, cell) for name, cell in cells if not _IS_TIME_NAME(name) and name not in _FILE_COLUMNS
            )
        elif annotation := _annotation(row):
            yield annotation
        else:
            tally.log.skip("rows that are not a tier, times and an annotation", " ".join(row))


def _annotation(row: Row) -> Annotation | None:
    """The row's tier, then perhaps its participant, its times, its value, and perhaps the name of its file."""
    if len(row) < 3 or not row[0] or _IS_TIME(row[0]):
        return None
    speaker, rest = ("", row[1:]) if _IS_TIME(row[1]) else (row[1], row[2:])
    times = list(takewhile(_IS_TIME, rest[:-1]))
    return (row[0], speaker, times, rest[len(times)]) if times else None


def _span(times: list[str]) -> tuple[float, float]:
    """The start may be written in several ways, and then the end in the same ways. Only their order matters."""
    shapes = [(time.count(":"), "." in time) for time in times]
    end = next((index for index in range(1, len(times)) if shapes[index] == shapes[0]), 1)
    return _time(times[0]), _time(times[end])


def _time(written: str) -> float:
    return sum(float(part) * 60**place for place, part in enumerate(reversed(written.split(":"))))
