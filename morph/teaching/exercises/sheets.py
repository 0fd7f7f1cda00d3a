"""A teacher's own problem, read from a spreadsheet with the columns form, translation, analysis and perhaps gloss."""

import re
from collections.abc import Sequence
from pathlib import PurePath

from morph.corpus.readers.quoting import csv_rows, is_quoted
from morph.corpus.readers.xlsx import first_rows
from morph.errors import MorphError
from morph.files.archives import Unpacker
from morph.files.cells import unguarded
from morph.files.decoding import decode_bytes
from morph.files.reading import read_bytes
from morph.files.sources import Source, Upload
from morph.teaching.exercises.problem import Problem, ProblemRow, make_problem

MAX_MEGABYTES = 5
_MOST_ROWS = 10_000
_TITLE_ROWS = 10
_HEADINGS = {
    "form": ("form", "forms", "word", "words", "wordform", "example"),
    "translation": ("translation", "translations", "meaning", "english", "freetranslation"),
    "analysis": ("analysis", "analyses", "segmentation", "morphs", "morphemes", "key", "answer"),
    "gloss": ("gloss", "glosses"),
}
_LAYOUT = "Give it the columns form, translation and analysis, as in: evler, houses, ev-ler."


def read_problem(source: Source) -> Problem:
    """From xlsx, CSV or tab-separated text. Of a workbook, the first sheet with those headings is read."""
    name, data = read_bytes(source, MAX_MEGABYTES * 2**20)
    tables = [[[unguarded(" ".join(cell.split())) for cell in row] for row in table] for table in _tables(name, data)]
    table = next((one for one in tables if _header(one)), None) or max(tables, key=_full_rows, default=[])
    start, columns = _header(table) or _guessed_header(table)
    if not _full_rows(table):
        raise MorphError(f"{name} does not have three columns. {_LAYOUT}")
    rows = {}
    for number, cells in enumerate(table[start:], start + 1):
        row = ProblemRow(*(cells[at] if at is not None and at < len(cells) else "" for at in columns))
        if any(row) and not row.form.startswith("# "):
            rows[number] = row
    return make_problem(PurePath(name).stem, rows.items(), name)


def _tables(name: str, data: bytes) -> list[list[list[str]]]:
    """Each sheet of a workbook, or a text as each separator would divide it."""
    with Unpacker() as unpacker:
        files = unpacker.find(Upload(name, data))
        if [file.office for file in files] == ["xlsx"]:
            return first_rows(files[0], _MOST_ROWS)
    if len(files) != 1 or files[0].office or files[0].member or files[0].size != len(data):
        raise MorphError(f"{name} is not a spreadsheet. Save the problem as .xlsx or CSV.")
    lines = decode_bytes(data, name)[0].split("\n")[:_MOST_ROWS] if data.strip() else []
    return [
        list(csv_rows(lines, sign)) if is_quoted(lines, sign) else [line.split(sign) for line in lines]
        for sign in "\t;,|"
    ]


def _header(table: Sequence[Sequence[str]]) -> tuple[int, list[int | None]] | None:
    """The number of rows up to the headings, and the column of each field of a `ProblemRow`."""
    for number, cells in enumerate(table[:_TITLE_ROWS], 1):
        names = [re.sub(r"[\W_]", "", cell.casefold()) for cell in cells]
        form, translation, analysis, gloss = (
            next((names.index(one) for one in known if one in names), None) for known in _HEADINGS.values()
        )
        if translation is None:  # Many call a translation a gloss.
            translation, gloss = gloss, None
        found = {translation, analysis, form} - {None}
        if len(found) >= 2:
            # One of the three may be headed otherwise, as by the name of the language.
            below = next((row for row in table[number:] if any(row)), [])
            other = next((at for at, cell in enumerate(below) if _is_text(cell) and at not in {*found, gloss}), None)
            return number, [*(other if at is None else at for at in (form, translation, analysis)), gloss]
    return None


def _guessed_header(table: Sequence[Sequence[str]]) -> tuple[int, list[int | None]]:
    """The columns in their usual order, from the first full row. That is skipped if its analysis is no such thing."""
    start, cells = next(((at, row) for at, row in enumerate(table) if _full_rows([row])), (0, []))
    first = next((at for at, cell in enumerate(cells) if _is_text(cell)), 0)
    form, _, analysis = [*cells[first:], "", "", ""][:3]
    is_heading = form[:1].casefold() != analysis.lstrip("<")[:1].casefold() and analysis.isalpha()
    return start + is_heading, list(range(first, first + len(ProblemRow._fields)))


def _is_text(cell: str) -> bool:
    """Neither empty nor the number of an example, such as (12)."""
    return any(map(str.isalpha, cell))


def _full_rows(table: Sequence[Sequence[str]]) -> int:
    return sum(sum(map(bool, row)) >= 3 for row in table)
