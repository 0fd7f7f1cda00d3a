"""Tiers exported as a table by ELAN or Praat, or copied from FLEx: a row for each annotation, or a column for each."""

import re
from collections.abc import Iterable, Iterator
from itertools import groupby, pairwise, takewhile
from typing import NamedTuple

from morph.corpus.document import Document
from morph.corpus.readers.quoting import Row, csv_rows, is_quoted
from morph.corpus.readers.tier_choice import Tier, is_tier_name
from morph.corpus.readers.tiers import read_tiers
from morph.corpus.tally import Tally

_IS_TIME = re.compile(r"(?:\d{1,3}:){0,3}\d{1,10}(?:\.\d{1,20})?").fullmatch
_IS_TIME_NAME = re.compile(r"(?:Begin Time|End Time|Duration)(?: - .*)?").fullmatch
_FILE_COLUMNS = ("File", "File Path", "Filename")
_PRAAT_HEADER = ["tmin", "tier", "text", "tmax"]
# FLEx labels each line of a copied text, after the sentence's number, and gives each word or morph a cell.
_FLEX_LINE = re.compile(
    r"[\d.\t]*(Word(?: Gloss| Cat\.)?|Morphemes|Lex\. (?:Entries|Gloss|Gram\. Info\.)|Free|Lit\.|Note)(?:[\t ](.*))?"
).fullmatch
_FLEX_TIERS = ("Word", "Morphemes", "Lex. Gloss", "Word Gloss", "Free")


class AnnotationRow(NamedTuple):
    tier: str
    speaker: str
    times: list[str]
    """As they are written."""
    value: str


def is_tier_table(head: list[str]) -> bool:
    if _is_from_flex(head):
        return True
    if not (rows := list(_rows(head, head))):
        return False
    if _IS_TIME_NAME(rows[0][0]) or rows[0] == _PRAAT_HEADER:
        return len(rows[0]) > 1
    found = [one for row in rows if (one := _annotation(row)) and re.search(r"[^\W\d]", one.value)]
    if len(found) < 0.6 * sum(len(row) > 1 and not _is_time_code(row) for row in rows) or 3 * len(found) < len(rows):
        return False
    names = [name for name, _ in groupby(one.tier for one in found)]
    in_turn = len(set(names)) == len(names) < len(found)
    in_blocks = len(set(names)) <= len(names) / 2  # As in ELAN's export as interlinear text.
    if (in_turn or in_blocks) and len(names) > 1 and 2 * sum(map(is_tier_name, names)) > len(names):
        return True
    # A table of timed utterances begins each row with an identifier of its own.
    if any(len(one.times) < 2 for one in found) or len(set(names)) > max(len(found) / 2, 2):
        return False
    # Plain numbers could be a word's counts, unless they run forwards within each tier.
    forwards = all(
        _span(one.times)[0] < _span(one.times)[1] <= _span(after.times)[0]
        for one, after in pairwise(found)
        if one.tier == after.tier
    )
    return all(":" in one.times[0] for one in found) or (in_turn and forwards)


def read(document: Document, tally: Tally) -> None:
    tiers: dict[str, Tier] = {}
    if _is_from_flex(document.head):
        annotations = _flex_annotations(document.lines(), tally)
    else:
        annotations = _annotations(_rows(document.lines(), document.head), tally)
    for name, speaker, times, value in annotations:
        tier = tiers.setdefault(name, Tier(name, speaker=speaker))
        span = _span(times) if len(times) > 1 else None
        # ELAN can repeat a sentence in the row of each of its words.
        if value and not (span and tier.values[-1:] == [value] and tier.spans[-1:] == [span]):
            tier.runs_on.append(bool(span and tier.spans and tier.spans[-1][1] == span[0]))
            tier.values.append(value)
            tier.spans += [span] if span else []
    for tier in tiers.values():
        tier.spans.sort()
    read_tiers(list(tiers.values()), tally)


def _is_from_flex(head: list[str]) -> bool:
    labels = [match[1] for line in head if (match := _FLEX_LINE(line))]
    return "Word" in labels and len(set(labels)) > 2 and 2 * len(labels) > len(head)


def _flex_annotations(lines: Iterable[str], tally: Tally) -> Iterator[AnnotationRow]:
    for line in lines:
        if (match := _FLEX_LINE(line.rstrip())) and match[1] in _FLEX_TIERS:
            yield AnnotationRow(match[1], "", [], " ".join((match[2] or "").split()))
        elif line.strip():
            tally.log.skip("other lines of FLEx's interlinear view", line)


def _rows(lines: Iterable[str], head: list[str]) -> Iterator[Row]:
    lines = (line for line in lines if line.strip() and not line.startswith(('"#file:', "#file:")))
    separator = "\t" if any("\t" in line for line in head) else max(",;", key=head[0].count)
    rows = csv_rows(lines, separator) if is_quoted(head, separator) else (line.split(separator) for line in lines)
    return ([cell.strip() for cell in row] for row in rows)


def _annotations(rows: Iterator[Row], tally: Tally) -> Iterator[AnnotationRow]:
    header: Row = []
    for row in rows:
        if _IS_TIME_NAME(row[0]) or row == _PRAAT_HEADER:
            header = row
        elif header == _PRAAT_HEADER and len(row) == 4:
            yield AnnotationRow(row[1], "", list(filter(_IS_TIME, (row[0], row[3]))), row[2])
        elif header:
            times = list(takewhile(_IS_TIME, row[: sum(bool(_IS_TIME_NAME(name)) for name in header)]))
            for name, cell in zip(header, row, strict=False):
                if not _IS_TIME_NAME(name) and name not in _FILE_COLUMNS:
                    yield AnnotationRow(name, "", times, cell)
        elif annotation := _annotation(row):
            yield annotation
        else:
            tally.log.skip("rows that are not a tier and an annotation", " ".join(row))


def _annotation(row: Row) -> AnnotationRow | None:
    """A tier and its value. A participant and times may stand between them, and the name of a file after them."""
    if len(row) < 2 or not row[0] or _IS_TIME(row[0]) or _is_time_code(row):
        return None
    speaker, rest = ("", row[1:]) if len(row) == 2 or _IS_TIME(row[1]) else (row[1], row[2:])
    times = list(takewhile(_IS_TIME, rest[:-1]))
    return AnnotationRow(row[0], speaker, times, rest[len(times)])


def _is_time_code(row: Row) -> bool:
    return row[0] == "TC" and all(map(_IS_TIME, row[-1].split(" - ")))


def _span(times: list[str]) -> tuple[float, float]:
    """The start may be written in several ways, and then the end in the same ways. Only their order matters."""
    shapes = [(time.count(":"), "." in time) for time in times]
    end = next((index for index in range(1, len(times)) if shapes[index] == shapes[0]), 1)
    return _time(times[0]), _time(times[end])


def _time(written: str) -> float:
    return sum(float(part) * 60**place for place, part in enumerate(reversed(written.split(":"))))
