"""Finding a table's header, its column of words and its column of counts."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from difflib import SequenceMatcher
from itertools import pairwise

from morph.corpus.readers.gold_signs import inflected_column, is_analysis
from morph.corpus.readers.headers import COUNT_NAMES, LEXICON_NAMES, OTHER_NAMES, WORD_NAMES, is_known, name_rank
from morph.corpus.readers.numbers import is_number, parse_number

Row = list[str]


@dataclass(frozen=True)
class Layout:
    start: int
    """How many rows stand above the data, not counting empty ones."""
    header: Row
    columns: dict[str, int]
    """The place of each column that holds anything, by its name."""
    word: str
    count: str
    body: list[Row]
    """The first rows of data, all of one width."""

    def cells(self, name: str) -> list[str]:
        return [cell for row in self.body if (cell := row[self.columns[name]])]


def find_layout(sample: Sequence[Row], headed: bool = True, wanted: str = "") -> Layout:
    """The layout of a table that begins with the non-empty rows `sample`. A bare list is not `headed`."""
    width = min(max(map(len, sample)), 500)
    rows = [[cell.strip() for cell in row[:width]] + [""] * (width - len(row)) for row in sample]
    start, header = _top(rows, wanted) if headed else (0, [])
    body = rows[start:]
    cells = [[row[place] for row in body if row[place]] for place in range(width)]
    columns: dict[str, int] = {}
    for place in range(width):
        name = " ".join(header[place].split()) if header else ""
        if name or cells[place]:
            columns[name if name and name not in columns else f"column {place + 1}"] = place
    named = {name: cells[place] for name, place in columns.items()}
    word = _word_column(named, body, bool(header))
    return Layout(start, header, columns, word, _count_column(named, word, len(body), bool(header)), body)


def paradigm_columns(layout: Layout) -> list[str]:
    """The columns of a table that has a lexeme in each row and one of its forms in each column, if this is one."""
    if layout.count or (layout.header and name_rank(layout.word, WORD_NAMES) in range(WORD_NAMES["headword"])):
        return []
    if inflected_column(layout.body):
        return []
    place = layout.columns[layout.word]

    def is_inflected(other: int) -> bool:
        pairs = [(row[place], row[other]) for row in layout.body[:50] if row[other]]
        return 2 * sum(_share_a_stem(*pair) for pair in pairs) > len(pairs)

    names = [name for name, other in layout.columns.items() if other == place or is_inflected(other)]
    return names if len(names) > 1 else []


def _share_a_stem(word: str, other: str) -> bool:
    if " " in other or len(word) + len(other) > 100 or is_analysis(word, other):
        return False
    return SequenceMatcher(None, word, other).find_longest_match().size >= max(3, min(len(word), len(other)) / 2)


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
        if any(map(is_number, row)) or filled[index] < min(usual, 2):
            continue
        known = sum(map(is_known, row))
        if usual == filled[index] == 1:  # One column: only a plain name, under nothing but titles, is a header.
            titles = all(" " in "".join(above) for above in rows[:index])
            known = titles and any(name_rank(cell, WORD_NAMES) is not None for cell in row) and len(rows) > index + 1
            if known or (titles and wanted in row and wanted):
                return index + 1, row
        elif (
            (known > 1 and index <= max(first_data, full) + 3)
            or (wanted and wanted in row)
            or (index == full and not numeric and (known or _stands_out(row, rows[index + 1 :])))
        ):
            return index + 1, row
    if 0 < first_data <= 15 and filled[first_data - 1] > 1 and all(rows[first_data - 1][p] for p in numeric[-1:]):
        return first_data, rows[first_data - 1]
    return (full if full <= 15 else 0), []


def _stands_out(row: Row, below: list[Row]) -> bool:
    """Capitalised throughout, above rows that are not."""
    capitalised = [all(cell[0].isupper() for cell in cells if cell) for cells in (row, *below)]
    return len(below) > 1 and capitalised[0] and sum(capitalised[1:]) < len(below) / 4


def _word_column(columns: dict[str, list[str]], body: list[Row], headed: bool) -> str:
    lettered = [name for name, cells in columns.items() if 2 * sum(map(is_number, cells)) < len(cells)]
    if not headed and len(columns) > 2 and (place := inflected_column(body)):
        return list(columns)[place]

    has_sentences = any(sum(cell.count(" ") for cell in cells) > 2 * len(body) for cells in columns.values())

    def unlikeliness(name: str) -> tuple[bool, float, bool, bool]:
        rank = name_rank(name, WORD_NAMES) if headed else None
        cells = columns[name]
        # Identifiers, speakers and tags repeat, once their numbers are taken off.
        variety = len({cell.rstrip("0123456789.:_- ") for cell in cells})
        repetitive = (len(cells) > 2 and variety == 1) or variety < len(cells) / 10
        labels = all(cell.endswith(":") for cell in cells) or (has_sentences and variety <= len(cells) / 2)
        other = headed and name_rank(name, OTHER_NAMES) is not None
        sparse = 2 * len(cells) < len(body)
        return (
            rank is None or (repetitive and rank > WORD_NAMES["lemma"]),
            rank or 0,
            repetitive or sparse or labels,
            other,
        )

    return min(lettered or columns, key=unlikeliness, default="")


def _count_column(columns: dict[str, list[str]], word: str, rows: int, headed: bool) -> str:
    numeric = [
        name for name, cells in columns.items() if name != word and 2 * sum(map(is_number, cells)) >= len(cells) > 0
    ]
    if headed:
        ranks = {name: rank for name in numeric if (rank := name_rank(name, COUNT_NAMES)) is not None}
        if ranks:
            return min(ranks, key=lambda name: (not _are_whole(columns[name]), ranks[name]))
        if any(name_rank(name, LEXICON_NAMES) is not None for name in columns):
            return ""  # A lexicon's other numbers are cognate sets, tones and classes.
        numeric = [name for name in numeric if name_rank(name, OTHER_NAMES) is None]
    numeric = [name for name in numeric if 2 * len(columns[name]) >= rows]
    before = list(columns)[: list(columns).index(word)] if word else []
    likely = [name for name in numeric if not (name in before and _is_numbering(columns[name], len(numeric) > 1))]
    return min(likely, key=lambda name: not _are_whole(columns[name]), default="")


def _are_whole(cells: list[str]) -> bool:
    return all((parse_number(cell) or 0.0).is_integer() for cell in cells)


def _is_numbering(cells: list[str], has_rival: bool) -> bool:
    steps = [after - before for before, after in pairwise(parse_number(cell) or 0.0 for cell in cells)]
    if has_rival or all(cell.endswith(".") for cell in cells):
        return all(step > 0 for step in steps)
    return len(steps) >= 4 and all(step == 1 for step in steps)
