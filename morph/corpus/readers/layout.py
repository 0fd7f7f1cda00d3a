"""Finding a table's header and its columns."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import permutations

from morph.corpus.readers.content import are_tagged
from morph.corpus.readers.headers import GLOSS_NAMES, WORD_NAMES, is_known, language_named, name_rank
from morph.corpus.readers.numbers import is_number
from morph.corpus.readers.quoting import Row
from morph.files.limits import MAX_COLUMNS


@dataclass(frozen=True)
class Layout:
    start: int
    """How many rows stand above the data, not counting empty ones."""
    header: Row
    columns: dict[str, int]
    """The place of each column that holds anything, by its name."""
    body: list[Row]
    """The first rows of data, all of one width."""

    def cells(self, name: str) -> list[str]:
        return [cell for row in self.body if (cell := row[self.columns[name]])]

    def pairs(self, name: str, other: str) -> list[tuple[str, str]]:
        """The cells of two columns, in the rows that have both."""
        first, second = self.columns[name], self.columns[other]
        return [(row[first], row[second]) for row in self.body if row[first] and row[second]]


def find_layout(sample: Sequence[Row], headed: bool = True, wanted: str = "") -> Layout:
    """The layout of a table that begins with the non-empty rows `sample`. A bare list is not `headed`."""
    width = min(max(map(len, sample)), MAX_COLUMNS)
    rows = [[cell.strip() for cell in row[:width]] + [""] * (width - len(row)) for row in sample]
    start, header = _top(rows, wanted) if headed else (0, [])
    body = rows[start:]
    columns: dict[str, int] = {}
    for place in range(width):
        name = " ".join(header[place].split()) if header else ""
        if name or any(row[place] for row in body):
            columns[name if name and name not in columns else f"column {place + 1}"] = place
    return Layout(start, header, columns, body)


def _top(rows: list[Row], wanted: str) -> tuple[int, Row]:
    """Where the data starts, and the header above it if there is one."""
    filled = [sum(map(bool, row)) for row in rows]
    usual = Counter(reversed(filled)).most_common(1)[0][0]
    full = next(index for index, cells in enumerate(filled) if cells >= min(usual, 2))
    numeric = [
        place
        for place in range(len(rows[0]))
        if 2 * sum(is_number(row[place]) for row in rows[full:]) >= len(rows[full:])
    ]
    first_data = next((i for i, row in enumerate(rows) if numeric and all(is_number(row[p]) for p in numeric)), 0)
    for index, row in enumerate(rows[:15]):
        below = rows[index + 1 :]
        if any(map(is_number, row)):
            continue
        if index <= full and _has_empty_corner(row, below):
            return index + 1, row
        if filled[index] < min(usual, 2):
            continue
        known = sum(map(is_known, set(row)))
        if usual == filled[index] == 1:  # One column: only a plain name, under nothing but titles, is a header.
            titles = all(" " in "".join(above) for above in rows[:index])
            if titles and ((below and _names_a_list("".join(row))) or (wanted and wanted in row)):
                return index + 1, row
        elif wanted and wanted in row:
            return index + 1, row
        else:
            named = known > 1 and index <= max(first_data, full) + 3
            on_top = index == full and not numeric and len(set(row)) > 1 and (known or _stands_out(row, below))
            if (named or on_top) and not _is_like_the_rest(row, below):
                return index + 1, row
    if 0 < first_data <= 15 and filled[first_data - 1] > 1 and all(rows[first_data - 1][p] for p in numeric[-1:]):
        return first_data, rows[first_data - 1]
    return (full if full <= 15 else 0), []


def _names_a_list(cell: str) -> bool:
    return any(name_rank(cell, names) is not None for names in (WORD_NAMES, GLOSS_NAMES)) or bool(language_named(cell))


def _has_empty_corner(row: Row, below: list[Row]) -> bool:
    """A table of meanings by variety, or of lexemes by cell, has no name above its first column."""
    return len(below) > 1 and not row[0] and all(row[1:]) and all(other[0] for other in below)


def _is_like_the_rest(row: Row, below: list[Row]) -> bool:
    """Whether a cell is a tag above tags, as where a UniMorph table starts with a name or with the word "form"."""
    others = [other for other in below[:50] if other != row]
    return any(
        cell and are_tagged([cell]) and others and are_tagged([other[place] for other in others])
        for place, cell in enumerate(row)
    )


def _stands_out(row: Row, below: list[Row]) -> bool:
    """Capitalised throughout, above rows that are not, and no name beside its own inflected form."""
    capitalised = [all(cell[0].isupper() for cell in cells if cell) for cells in (row, *below)]
    inflected = any(
        len(cell) > 2 and other.isalpha() and other.startswith(cell) for cell, other in permutations(row, 2)
    )
    return len(below) > 1 and capitalised[0] and sum(capitalised[1:]) < len(below) / 4 and not inflected
