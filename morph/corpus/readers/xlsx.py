"""Excel workbooks: one column of one sheet."""

import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from itertools import islice
from typing import Any
from zipfile import ZipFile

import openpyxl
from openpyxl.cell.cell import ERROR_CODES

from morph.corpus.decoding import tidy
from morph.corpus.document import Document
from morph.corpus.log import excerpt
from morph.corpus.readers.columns import SAMPLE_ROWS, column_name, filled, read_column
from morph.corpus.readers.headers import WORD_NAMES, name_rank
from morph.corpus.readers.layout import Layout, Row, find_layout
from morph.corpus.readers.office import part_records
from morph.corpus.tally import Tally
from morph.errors import MorphError

_LAST_ROW = 1_048_576


def read(document: Document, tally: Tally) -> None:
    name, log, wanted = document.name, tally.log, tally.options.tier
    with document.source.open() as stream:
        with ZipFile(stream) as archive:  # openpyxl has no limit on depth, so each part passes our parser first.
            for part in archive.namelist():
                if part.endswith((".xml", ".rels")):
                    list(part_records(archive, part, name, ()))
        with _openpyxl_errors(name):
            sheets = openpyxl.load_workbook(stream, read_only=True, data_only=True, keep_links=False).worksheets
        if not sheets:
            raise MorphError(f"{name} has no sheet that can be read. Save it as an ordinary Excel workbook, or as CSV.")
        tables = []
        for sheet in sheets:
            rows = partial(_rows, sheet, tally)
            if sample := list(islice(rows(), SAMPLE_ROWS)):
                layout = find_layout(sample, wanted=wanted.removeprefix(f"{sheet.title}: "))
                if layout.columns:
                    tables.append((sheet, layout, rows))
        if not tables:
            return
        tables.sort(key=lambda table: (table[0].sheet_state != "visible", *_unlikeliness(table[1])))
        prefixes = [f"{sheet.title}: " if len(tables) > 1 else "" for sheet, _, _ in tables]
        choices = {
            prefix + column: (rows, layout, column)
            for prefix, (_, layout, rows) in zip(prefixes, tables, strict=True)
            for column in layout.columns
        }
        # A sheet's name alone means its likely column, and a column's name alone the likeliest sheet that has it.
        meant = {f"{sheet.title}".casefold(): f"{sheet.title}: {layout.word}" for sheet, layout, _ in tables}
        meant |= {column.casefold(): choice for choice, (_, _, column) in reversed(choices.items())}
        wanted = column_name(tables[0][1], wanted)
        if meant.get(wanted.casefold()) in choices:
            wanted = meant[wanted.casefold()]
        chosen = log.choose_tier(list(choices), wanted, prefixes[0] + tables[0][1].word, "column")
        if len(tables) > 1 and not wanted:
            log.warnings.append(
                f"The workbook has {len(tables)} sheets with data, and only {excerpt(tables[0][0].title)} was read. "
                "Choose a column of another sheet to read that one."
            )
        read_column(*choices[chosen], tally)


def _unlikeliness(layout: Layout) -> tuple[bool, bool]:
    """A cover sheet or a sheet of notes may come first."""
    named = bool(layout.header) and name_rank(layout.word, WORD_NAMES) is not None
    return not (named or layout.count), len(layout.body) < 3


@contextmanager
def _openpyxl_errors(name: str) -> Iterator[None]:
    """openpyxl raises whatever a malformed part happens to cause, and warns of styles that do not concern us."""
    try:
        with warnings.catch_warnings(action="ignore"):
            yield
    except Exception as error:
        raise MorphError(f"{name} is not a readable workbook. Save it again as .xlsx, or as CSV.") from error


def _rows(sheet: Any, tally: Tally) -> Iterator[Row]:
    sheet.reset_dimensions()  # Some programs declare too small a range.
    values = sheet.iter_rows(max_row=_LAST_ROW, values_only=True)
    while True:
        with _openpyxl_errors(tally.log.source):
            batch = [row[:500] for row in islice(values, SAMPLE_ROWS)]
        if not batch:
            return
        yield from filled([_cell(value, tally) for value in row] for row in batch)


def _cell(value: object, tally: Tally) -> str:
    if isinstance(value, float):
        return f"{value:.0f}" if value.is_integer() else f"{value:.9f}"  # Never three decimals, as in 1.204.
    if isinstance(value, str) and value in ERROR_CODES:
        warning = f"Cells that show {value} were left out. If Excel took a word such as -s for a formula, retype it."
        if warning not in tally.log.warnings:
            tally.log.warnings.append(warning)
        return ""
    return "" if value is None else tidy(str(value).replace("_x000D_", ""))
