"""Cells in quotation marks, and quotation marks that only look like them."""

import csv
import re
from collections.abc import Iterable, Iterator

Row = list[str]

_MOST_LINES_A_CELL = 50
_WELL_QUOTED = r'(?:^|{0}) *"(?:[^"]|"")+" *(?:{0}|$)'


def is_quoted(lines: list[str], separator: str) -> bool:
    """Tab-separated lists often hold bare quotation marks, which must not open a quoted cell."""
    quoting = [line for line in lines if '"' in line]
    well_quoted = re.compile(_WELL_QUOTED.format(re.escape(separator))).search
    return separator in ",;" or 2 * sum(bool(well_quoted(line)) for line in quoting) > len(quoting)


def csv_rows(lines: Iterable[str], separator: str) -> Iterator[Row]:
    """Rows by CSV's rules, but a quotation mark that is never closed costs one cell, not the rest of the file."""
    source = iter(lines)
    waiting: list[str] = []
    while (line := waiting.pop() if waiting else next(source, None)) is not None:
        if '"' not in line:
            yield line.split(separator)
            continue
        taken = [line]
        row = _csv_row(line, separator)
        while row is None and line.count('"') % 2 and len(taken) < _MOST_LINES_A_CELL:
            if (more := waiting.pop() if waiting else next(source, None)) is None:
                break
            taken.append(more)
            if more.count('"') % 2:
                row = _csv_row("\n".join(taken), separator) if more.split(separator)[0] != '"' else None
                break
        if row is None:
            waiting += reversed(taken[1:])
            row = [re.sub(r'^\s*"(.*)"\s*$', r"\1", cell) for cell in line.split(separator)]
        yield row


def _csv_row(record: str, separator: str) -> Row | None:
    try:
        return next(csv.reader([record], delimiter=separator, skipinitialspace=True, strict=True))
    except csv.Error:
        return None
