"""Taking words and counts from rows of cells, whether they came from a text file or a workbook."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from itertools import islice

from morph.corpus.log import Log, choose, excerpt
from morph.corpus.readers.gold_signs import GOLD_WARNING, inflected_column, looks_like_gold
from morph.corpus.readers.headers import WORD_NAMES, name_rank
from morph.corpus.readers.layout import Layout, Row, paradigm_columns
from morph.corpus.readers.numbers import decimal_point, parse_number
from morph.corpus.readers.text import warn_of_text
from morph.corpus.tally import Tally
from morph.errors import MorphError
from morph.files import limits

SAMPLE_ROWS = 300
NO_COUNT = "rows without a usable count"

_LANGUAGE_COLUMNS = ("language_id", "doculect")
_TOTALS = ("total", "totals", "sum", "summe", "gesamt", "totaal", "totale", "toplam", "итого", "всего")


def filled(rows: Iterable[Row]) -> Iterator[Row]:
    return (row for row in rows if row and (row[0].strip() or "".join(row).strip()))


def column_name(layout: Layout, wanted: str) -> str:
    """A number is the column's place in the table, whatever empty columns stand before it."""
    if wanted.isdecimal() and wanted not in layout.columns:
        return next((name for name, place in layout.columns.items() if str(place + 1) == wanted), f"column {wanted}")
    return wanted


def column_choices(layout: Layout, wanted: str) -> tuple[dict[str, list[str]], str]:
    """What can be read, by name, and the likely choice. Several columns are named as in "singular + plural"."""
    likely = paradigm_columns(layout) or [layout.word]
    choices = {name: [name] for name in layout.columns} | {" + ".join(likely): likely}
    asked = [column_name(layout, name) for name in wanted.split(" + ")]
    if len(asked) > 1 and set(asked) <= set(layout.columns):
        choices[wanted] = asked
    return choices, " + ".join(likely)


def read_columns(rows: Callable[[], Iterator[Row]], layout: Layout, columns: list[str], tally: Tally) -> None:
    for row in islice(rows(), layout.start - bool(layout.header)):
        tally.log.skip("rows above the table", " ".join(row))
    for column in columns:
        _read_column(rows, layout, column, tally)


def _read_column(rows: Callable[[], Iterator[Row]], layout: Layout, column: str, tally: Tally) -> None:
    """Read `column` from the non-empty `rows`: as entries of a list or, if it holds sentences, as running text."""
    log, place = tally.log, layout.columns[column]
    if not layout.body:
        raise MorphError(f"{log.source} holds no words: it has a header and no rows. Load a table with words in it.")
    stream: Iterator[Row] = islice(rows(), layout.start, None)
    if language := next((name for name in layout.columns if name.lower() in _LANGUAGE_COLUMNS), ""):
        stream = _one_language(islice(rows(), layout.start, None), stream, layout.columns[language], tally)
    inflected = inflected_column(layout.body) == place
    if is_gold := looks_like_gold(layout.body, log.format == "words") or inflected:
        log.warnings.append(GOLD_WARNING)

    cells = layout.cells(column)
    for name in layout.columns:
        if name_rank(name, WORD_NAMES) is not None and name_rank(column, WORD_NAMES) is None and not layout.cells(name):
            log.warnings.append(f"The column {excerpt(name)} is empty, so {excerpt(column)} was read.")
    spaces = [cell.count(" ") for cell in cells]
    listed = inflected or log.format in ("words", "counts", "leipzig", "cldf", "dx1")
    if not listed and (2 * sum(map(bool, spaces)) > len(cells) or sum(spaces) > len(cells)):
        log.notes.append("The column holds phrases or sentences, so it was read as running text.")
        warn_of_text(" ".join(cells), tally)
        for row in stream:
            tally.add_utterance("".join(row[place : place + 1]))
    elif layout.count and layout.count != column:
        if len(layout.columns) > 2 or layout.header:
            log.notes.append(f"Counts are from {layout.count}.")
        _read_counts(stream, layout, place, tally)
    else:
        for name in layout.columns:
            if (numbers := layout.cells(name)) and name != column and all(map(str.isdecimal, numbers)):
                log.notes.append(f"The numbers in {excerpt(name)} do not look like counts, so each row counts once.")
        if len(layout.columns) > 1 and not layout.header and not listed and not is_gold:
            log.notes.append("No header was recognised, so the first row was read as data.")
        for row in stream:
            if place < len(row) and (entry := row[place].strip()) and not _is_repeated_header(row, layout):
                tally.add_entry(entry.rstrip(",;") or entry)


def _is_repeated_header(row: Row, layout: Layout) -> bool:
    return len(layout.columns) > 1 and row == layout.header


def _one_language(survey: Iterator[Row], rows: Iterator[Row], place: int, tally: Tally) -> Iterator[Row]:
    log, wanted = tally.log, tally.options.language
    sizes = Counter(name for row in survey if place < len(row) and (name := row[place].strip()))
    if not sizes:
        return rows
    log.languages = sorted(sizes)
    log.language = choose(log.languages, wanted, log.source, "language") if wanted else sizes.most_common(1)[0][0]
    if len(sizes) > 1 and not wanted:
        log.warnings.append(
            f"The table holds {len(sizes):,} languages, and only {excerpt(log.language)}, with the most forms, "
            f"was read. Choose a language to read another: {', '.join(map(excerpt, log.languages[:12]))}"
            + (" and more." if len(sizes) > 12 else ".")
        )
    return (row for row in rows if place < len(row) and row[place].strip() == log.language)


def _read_counts(rows: Iterator[Row], layout: Layout, place: int, tally: Tally) -> None:
    log, count_place = tally.log, layout.columns[layout.count]
    counts = CountParser(layout.cells(layout.count), log)
    last = max(place, count_place)
    total = 0
    for row in rows:
        if len(row) > last and (count := counts.parse(row[count_place])):
            entry = row[place].strip()
            if count == total and tally.found > 1 and entry.lower().rstrip(":") in _TOTALS:
                log.skip("rows of totals", " ".join(row))
            elif entry:
                tally.add_entry(entry.rstrip(":") or entry, count)
            else:
                log.skip("rows without a word", " ".join(row))
            total += count
        elif not _is_repeated_header(row, layout):
            log.skip(NO_COUNT, " ".join(row))
    if log.skipped[NO_COUNT]:
        log.warnings.append(
            f"Rows such as “{log.examples[NO_COUNT][0]}” were left out, as their count is missing, zero or "
            "not a number. Correct them if they hold words."
        )


class CountParser:
    """Reads the cells of one column as whole counts, and reports each liberty that it takes."""

    def __init__(self, sample: list[str], log: Log) -> None:
        self.point = decimal_point(sample)
        self.log = log
        self.reported: set[str] = set()

    def parse(self, cell: str) -> int:
        """The count, or 0 if the cell holds none."""
        if cell.isdecimal() and len(cell) < 13:
            return int(cell)
        number = parse_number(cell, self.point)
        if number is None or not 0 < number <= limits.MAX_COUNT:
            return 0
        count = max(round(number), 1)
        if count != number and "fraction" not in self.reported:
            self.reported.add("fraction")
            self.log.warnings.append(
                f"Some counts are not whole numbers, and were rounded ({cell.strip()} to {count}). "
                "If they are relative frequencies, load raw counts instead."
            )
        elif number != parse_number(cell, cell.strip()[-4:-3]) and "groups" not in self.reported:
            self.reported.add("groups")
            self.log.notes.append(f"Counts have thousands separators: {cell.strip()} was read as {count}.")
        return count
