"""Tables of cells, and words inflected in full, as text, records and tables."""

import json
from collections.abc import Iterator, Sequence
from typing import Any

from morph.core.analysis import Analysis
from morph.core.cells import Inflection, full_table, inflection_rows
from morph.errors import MorphError
from morph.export import records, spreadsheets
from morph.export.records import Table

INFLECTION_FORMATS = ("txt", "tsv", "csv", "xlsx", "json", "tex")


def cell_lines(result: Analysis[Any]) -> str:
    """For each word class a heading, and its classes side by side."""
    blocks = (
        [f"Table {rank}: {table.summary}", *map("\t".join, table.chart()), *table.legend]
        for rank, table in enumerate(result.cell_set.tables, 1)
    )
    return "\n".join("".join(f"{line}\n" for line in block) for block in blocks)


def cell_records(result: Analysis[Any]) -> Iterator[dict[str, Any]]:
    for rank, table in enumerate(result.cell_set.tables, 1):
        classes = [
            {
                "name": one.name,
                "title": one.title,
                "stems": one.stems,
                "affixes": {
                    cell: {"affix": own.affix, "stem_count": len(own.words), "pairing": round(own.pairing, 2)}
                    for cell, own in one.exponents.items()
                },
            }
            for one in table.classes
        ]
        yield {"table": rank, "title": table.title, "cells": [cell.name for cell in table.cells], "classes": classes}


def cell_table(result: Analysis[Any]) -> Table:
    return Table(*result.cell_set.rows())


def cell_sheets(result: Analysis[Any]) -> dict[str, list[list[str]]]:
    """Each table as it is drawn."""
    return {f"table {rank}": one.chart() for rank, one in enumerate(result.cell_set.tables, 1)}


def check_inflection_format(format: str) -> None:
    if format not in INFLECTION_FORMATS:
        raise MorphError(f"Inflected words cannot be written as {format}. Choose from {', '.join(INFLECTION_FORMATS)}.")


def render_inflections(result: Analysis[Any], words: Sequence[Sequence[Inflection]], format: str) -> bytes:
    """`words` holds the readings of each."""
    check_inflection_format(format)
    table = Table(*inflection_rows(words))
    match format:
        case "txt":
            return "".join(f"{word}\t{form}\t{cell}\n" for word, form, cell, *_ in table.rows).encode()
        case "tsv":
            return spreadsheets.as_tsv(table)
        case "csv":
            return spreadsheets.as_csv(table)
        case "xlsx":
            return spreadsheets.as_xlsx(table, "forms", records.provenance_rows(result))
        case "json":
            forms = [dict(zip(table.headings, row, strict=True)) for row in table.rows]
            return (json.dumps(records.provenance(result) | {"forms": forms}, ensure_ascii=False) + "\n").encode()
        case _:
            from morph.export.latex import inflections_as_latex

            forms_of = {readings[0].word: [form for _, form in full_table(readings)] for readings in words if readings}
            return inflections_as_latex(result, forms_of).encode()
