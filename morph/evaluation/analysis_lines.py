"""Lines that each hold a word and its analyses, in columns of any kind."""

import csv
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

import regex

from morph.core.notation import counted, show_list
from morph.errors import MorphError
from morph.evaluation.analysis_notation import joined, parse_analysis
from morph.evaluation.gold import Gold
from morph.evaluation.lemma_tables import WORD_HEADINGS

LAYOUTS = (
    "Write word<TAB>morph-morph or word<TAB>lemma on each line, or one form a line with blank lines between lexemes."
)

_AFFIX_WITH_HYPHEN = regex.compile(r"\s-\S|\S-\s").search

AnalysisLine = tuple[str, list[str]]
"""A word, and its alternative analyses as written."""


def read_analyses(name: str, lines: Sequence[str], in_order: bool = False) -> Gold:
    filled = [line for line in lines if line.strip()]
    rows = list(_rows(filled))
    if rows and rows[0][0].lower() in WORD_HEADINGS and not parse_analysis(rows[0][0], rows[0][1][0]).morphs:
        rows, filled = rows[1:], filled[1:]
    return gold_of_rows(name, rows, len(filled), in_order)


def gold_of_rows(name: str, rows: Sequence[AnalysisLine], lines: int, in_order: bool = False) -> Gold:
    """With `in_order`, a misspelt analysis keeps its place, as an uncut word."""
    if not rows or 2 * sum(written[0].isdigit() or word.isdigit() for word, written in rows) > len(rows):
        raise MorphError(f"{name} holds no analyses. {LAYOUTS}")
    morphs: defaultdict[str, dict[tuple[str, ...], None]] = defaultdict(dict)
    labels: defaultdict[str, dict[tuple[str, ...], None]] = defaultdict(dict)
    roots: dict[str, tuple[int, ...]] = {}
    for word, alternatives in rows:
        for text in alternatives:
            written = parse_analysis(word, text)
            if in_order and _AFFIX_WITH_HYPHEN(text) and not written.labels:
                # In a file of morphemes, -s must be the same in cat -s, which spells its word, as in lady -s.
                written = written._replace(labels=tuple(text.split()))
            if written.morphs or in_order:
                morphs[word][written.morphs or (word,)] = None
            if written.roots:
                roots.setdefault(word, written.roots)
            if written.labels:
                labels[word][written.labels] = None
    if 10 * len(morphs) < len(labels):
        # In a file of labels, the few that happen to spell their word are no sample of its boundaries.
        for word in list(morphs):
            labels[word] |= morphs.pop(word)
    gold = Gold(
        name, {w: tuple(found) for w, found in morphs.items()}, {w: tuple(found) for w, found in labels.items()}
    )
    if not gold.morphemes:
        raise MorphError(f"{name} holds no analyses. {LAYOUTS}")
    notes = []
    if unspelled := [word for word in labels if word not in morphs]:
        notes.append(
            f"No boundaries are scored for {counted(len(unspelled), 'word')} whose analysis does not spell it "
            f"({show_list(unspelled, 3)})."
        )
    if lines > len(rows):
        notes.append(f"Skipped {counted(lines - len(rows), 'line')} without both a word and an analysis.")
    return replace(gold, notes=tuple(notes), roots={word: roots[word] for word in morphs if word in roots})


def _rows(lines: Sequence[str]) -> Iterator[AnalysisLine]:
    if any("\t" in line.strip() for line in lines):
        cells = [line.split("\t") for line in lines]
    else:
        cells = max((_split_by(sign, lines) for sign in (" ", ",", ";", "")), key=_spelled)
        if not _spelled(cells):
            return
    for row in cells:
        if len(row) > 1 and (word := row[0].strip()) and row[1].strip():
            yield row_of(word, row[1])


def row_of(word: str, cell: str) -> AnalysisLine:
    if "".join(cell.split()) == word:  # Its commas, if it has any, are the word's own.
        return word, [cell.strip()]
    return word, [text for text in cell.strip().split(", ") if text.strip()] or [cell]


def _split_by(sign: str, lines: Sequence[str]) -> list[list[str]]:
    """Columns as Morfessor's annotation files or a CSV file have them; with no sign, analyses alone."""
    if sign == " ":
        return [line.split(None, 1) for line in lines]
    if not sign:
        signed = any(joined(line) != "".join(line.split()) for line in lines)
        return (
            [[joined(line), line] for line in lines] if signed and not regex.search("[,;]", "".join(lines[:9])) else []
        )
    try:
        return list(csv.reader(lines, delimiter=sign))
    except csv.Error:
        return []


def _spelled(cells: Sequence[Sequence[str]]) -> int:
    """How many of the first rows hold a word and an analysis that spells it."""
    pairs = (row for row in cells[:200] if len(row) > 1)
    return sum(bool(parse_analysis(row[0].strip(), row[1].split(", ")[0]).morphs) for row in pairs)
