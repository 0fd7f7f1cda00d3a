"""Reading files of analyses: gold, a system's output, or corrections. The layout is told from the content."""

import csv
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

import regex

from morph.core.corrections import JOIN, PART, REJECT, Corrections
from morph.core.notation import counted, show_list
from morph.errors import MorphError
from morph.evaluation.analysis_notation import joined, parse_analysis
from morph.evaluation.gold import Gold
from morph.files.reading import read_lines
from morph.files.sources import Source

_LAYOUTS = "Write word<TAB>morph-morph on each line, or for lexemes one form a line with blank lines between them."
_HEADINGS = frozenset(["word", "words", "form", "wordform", "token", "type"])

Row = tuple[str, list[str]]
"""A word, and its alternative analyses as written."""


def read_gold(source: Source) -> Gold:
    """Read segmentations, Morpho Challenge's labels, or lexemes."""
    name, lines = read_lines(source)
    lines = [line for line in lines if not _is_comment(line)]
    return _lexemes(name, lines) if _holds_lexemes(lines) else _analyses(name, lines)


def read_output(source: Source, like: Gold) -> Gold:
    """Read a system's output, of the kind that the gold can score."""
    name, lines = read_lines(source)
    lines = [line for line in lines if not _is_comment(line)]
    if like.lexemes and any("\t" in line.strip() for line in lines):
        raise MorphError(f"{like.name} holds lexemes, but {name} has columns. Score the output of morph lexemes.")
    return _lexemes(name, lines) if like.lexemes else _analyses(name, lines, in_order=True)


def read_corrections(source: Source) -> Corrections:
    """Read the first analysis of each word in a gold file, and the comments that correct affixes and lexemes."""
    name, lines = read_lines(source)
    rejected = [affix for line in lines if line.startswith(REJECT) for affix in line[len(REJECT) :].split()]
    for affix in rejected:
        if not affix.strip("-") or "-" not in (affix[0], affix[-1]):
            raise MorphError(f"{name} rejects {affix}. Write a suffix as -er and a prefix as be-.")
    of_lexemes = _lexeme_corrections(name, lines)
    lines = [line for line in lines if line.strip() and not _is_comment(line)]
    gold = _analyses(name, lines) if lines else Gold()
    if misspelt := [word for word in gold.labels if word not in gold.segmentations]:
        raise MorphError(
            f"In {name}, the morphs of {counted(len(misspelt), 'word')} do not spell it ({show_list(misspelt, 3)}). "
            "A correction may only cut a word: mend or remove those lines."
        )
    return Corrections.of((analyses[0] for analyses in gold.segmentations.values()), rejected).merged(of_lexemes)


def _lexeme_corrections(name: str, lines: Sequence[str]) -> Corrections:
    """In the order of the lines, so that a later one overrules an earlier."""
    corrections = Corrections()
    for number, line in enumerate(lines, 1):
        if line.startswith(JOIN):
            words = line[len(JOIN) :].replace(", ", " ").split()
            if len(words) < 2:
                raise MorphError(f"Line {number} of {name} joins fewer than two words. Write it as {JOIN} go went")
            corrections = corrections.merged(Corrections.of(joined=[(words[0], word) for word in words[1:]]))
        elif line.startswith(PART):
            words = line[len(PART) :].replace(", ", " ").split()
            if len(words) < 3 or words[1] != "from":
                raise MorphError(
                    f"Line {number} of {name} lacks the words to part from. Write it as {PART} seed from see sees"
                )
            corrections = corrections.with_parted(words[0], words[2:])
    return corrections


def _is_comment(line: str) -> bool:
    return line.startswith("#") and (line.startswith("# ") or "\t" not in line)


def _holds_lexemes(lines: Sequence[str]) -> bool:
    text = "\n".join(line.strip() for line in lines).strip()
    return "\n\n" in text and not regex.search(r"[\t,;]", text) and 10 * text.count(" ") < len(lines)


def _lexemes(name: str, lines: Sequence[str]) -> Gold:
    blocks = "\n".join(line.strip() for line in lines).split("\n\n")
    groups = tuple(tuple(dict.fromkeys(block.split())) for block in blocks if block.strip())
    if not groups:
        raise MorphError(f"{name} is empty. {_LAYOUTS}")
    return Gold(name, lexemes=groups)


def _analyses(name: str, lines: Sequence[str], in_order: bool = False) -> Gold:
    """With `in_order`, a misspelt analysis keeps its place, as an uncut word."""
    filled = [line for line in lines if line.strip()]
    rows = list(_rows(filled))
    if rows and rows[0][0].lower() in _HEADINGS and not parse_analysis(rows[0][0], rows[0][1][0]).morphs:
        rows, filled = rows[1:], filled[1:]
    if not rows or 2 * sum(written[0].isdigit() or word.isdigit() for word, written in rows) > len(rows):
        raise MorphError(f"{name} holds no analyses. {_LAYOUTS}")
    morphs: defaultdict[str, dict[tuple[str, ...], None]] = defaultdict(dict)
    labels: defaultdict[str, dict[tuple[str, ...], None]] = defaultdict(dict)
    for word, alternatives in rows:
        for written in (parse_analysis(word, text) for text in alternatives):
            if written.morphs or in_order:
                morphs[word][written.morphs or (word,)] = None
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
        raise MorphError(f"{name} holds no analyses. {_LAYOUTS}")
    notes = []
    if unspelled := [word for word in labels if word not in morphs]:
        notes.append(
            f"No boundaries are scored for {counted(len(unspelled), 'word')} whose analysis does not spell it "
            f"({show_list(unspelled, 3)})."
        )
    if len(filled) > len(rows):
        notes.append(f"Skipped {counted(len(filled) - len(rows), 'line')} without both a word and an analysis.")
    return replace(gold, notes=tuple(notes))


def _rows(lines: Sequence[str]) -> Iterator[Row]:
    if any("\t" in line.strip() for line in lines):
        cells = [line.split("\t") for line in lines]
    else:
        cells = max((_split_by(sign, lines) for sign in (" ", ",", ";", "")), key=_spelled)
        if not _spelled(cells):
            return
    for row in cells:
        if len(row) > 1 and (word := row[0].strip()) and row[1].strip():
            yield word, [text for text in regex.split(r", ", row[1].strip()) if text.strip()] or [row[1]]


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
