"""Reading Morph's own exports back, as gold or as an output to score: tables and JSON."""

import csv
import json
from collections.abc import Sequence
from typing import Any

from morph.core.notation import hyphenate
from morph.errors import MorphError
from morph.evaluation.gold import Gold
from morph.files.cells import unguarded

_HEADINGS = (["word", "morphs", "count", "kinds"], ["lexeme", "form", "count"])


def table_rows(name: str, lines: Sequence[str]) -> list[list[str]] | None:
    """The cells of an exported table of segmentations or lexemes, headings first; None for any other file."""
    lines = [line for line in lines if not line.startswith("# ")]
    for delimiter in "\t,;":  # In many countries a spreadsheet saves it again with semicolons.
        first = [cell.strip('"') for cell in lines[0].split(delimiter)] if lines else []
        if any(first[: len(headings)] == headings for headings in _HEADINGS):
            try:
                return [list(map(unguarded, row)) for row in csv.reader(lines, delimiter=delimiter) if any(row)]
            except csv.Error as error:
                raise MorphError(f"{name} has a quotation mark that is never closed. Export it again.") from error
    return None


def is_json(lines: Sequence[str]) -> bool:
    return "".join("".join(lines[:3]).split()).startswith(('{"', '[{"'))


def read_json(name: str, lines: Sequence[str], is_output: bool = False) -> Gold:
    """Only an output has its morphemes read: whoever mends the morphs to make gold leaves those as they were."""
    try:
        data = json.loads("\n".join(lines))
        if "lexemes" in data:
            return Gold(name, lexemes=tuple(_texts(record["forms"]) for record in data["lexemes"]))
        segmentations, roots, labels, is_labelled = {}, {}, {}, False
        for record in data["segmentations"]:
            word, analyses = record["word"], tuple(map(_texts, [record["morphs"], *record.get("alternatives", ())]))
            if any("".join(morphs) != word for morphs in analyses):
                raise MorphError(f"In {name}, the morphs of {word!r} do not spell it. Mend or remove that record.")
            segmentations[word] = analyses
            if "kinds" in record:
                roots[word] = stem_letters(analyses[0], record["kinds"])
                if "morphemes" in record:
                    labels[word] = (names := _texts(record["morphemes"]),)
                    is_labelled |= names != tuple(map(hyphenate, analyses[0], record["kinds"]))
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError) as error:
        raise MorphError(
            f"{name} is damaged, or is not JSON of segmentations or lexemes. "
            "Write it with morph segment or morph lexemes and --format json."
        ) from error
    return Gold(name, segmentations, labels if is_labelled and is_output else {}, roots=roots)


def stem_letters(morphs: Sequence[str], kinds: Sequence[str]) -> tuple[int, ...]:
    """The offsets of the letters that lie in stems."""
    letter_kinds = (kind for morph, kind in zip(morphs, kinds, strict=True) for _ in morph)
    return tuple(at for at, kind in enumerate(letter_kinds) if kind == "stem")


def _texts(values: Any) -> tuple[str, ...]:
    if not isinstance(values, list) or not values or not all(isinstance(value, str) and value for value in values):
        raise TypeError("not a list of texts")
    return tuple(values)
