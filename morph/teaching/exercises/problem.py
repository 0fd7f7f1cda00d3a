"""A problem and its key, whether it was generated or written by a teacher."""

import hashlib
import json
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from morph.core import leipzig
from morph.core.segmentation import Segmentation
from morph.errors import MorphError
from morph.lazy import lazy

MOST_FORMS = 200
"""Each has a box of its own on the page."""
LONGEST_CELL = 200
_MOST_FAULTS_SHOWN = 3
FULL_COPY, PARTIAL_COPY = "full copy", "partial copy"
CHANGE = "\\"
"""Leipzig's sign in a gloss for a meaning that a change of sound carries, as in `foot\\plural`."""


class ProblemRow(NamedTuple):
    """One form as a spreadsheet has it."""

    form: str
    translation: str
    analysis: str
    gloss: str = ""


class ProblemItem(NamedTuple):
    form: str
    translation: str
    analysis: Segmentation
    morphs: tuple[str, ...]
    """As `morph_names` gives them."""
    meanings: tuple[tuple[str, ...], ...]
    """Those of each of the morphs. Empty if the problem has no glosses."""

    @property
    def row(self) -> ProblemRow:
        glosses = [CHANGE.join(meanings) for meanings in self.meanings]
        gloss = leipzig.show(self.analysis, glosses) if glosses else ""
        return ProblemRow(self.form, self.translation, leipzig.show(self.analysis), gloss)


@dataclass(frozen=True, eq=False)
class Problem:
    title: str
    items: tuple[ProblemItem, ...]
    categories: Mapping[str, str] = field(default_factory=dict)
    """The category of each meaning, such as tense, where it is known."""

    @lazy
    def id(self) -> str:
        """Answers are kept under this, so a problem keeps them whatever it is called."""
        return hashlib.blake2b(json.dumps(self.rows).encode(), digest_size=16).hexdigest()

    @property
    def rows(self) -> list[ProblemRow]:
        return [item.row for item in self.items]

    @lazy
    def lexicon(self) -> Mapping[str, list[str]]:
        """Each morph of the key with all its meanings, in alphabetical order."""
        found: dict[str, set[str]] = defaultdict(set)
        for item in self.items:
            for at, morph in enumerate(item.morphs):
                found[morph].update(item.meanings[at] if item.meanings else ())
        return {morph: sorted(found[morph], key=_alphabetical) for morph in sorted(found)}

    @lazy
    def meanings(self) -> list[str]:
        """Those that a student chooses from. Without glosses there are none, and the student types them."""
        return sorted({meaning for meanings in self.lexicon.values() for meaning in meanings}, key=_alphabetical)

    def having(self, morph: str) -> list[ProblemItem]:
        return [item for item in self.items if morph in item.morphs]


def make_problem(title: str, rows: Iterable[tuple[int, ProblemRow]], source: str) -> Problem:
    """From numbered rows. A refusal names the rows at fault."""
    rows, items, faults = list(rows), [], []
    if not 2 <= len(rows) <= MOST_FORMS:
        raise MorphError(
            f"A problem needs from 2 to {MOST_FORMS} forms, and {source} has {len(rows):,}. Add or remove rows."
        )
    is_glossed = any(row.gloss for _, row in rows)
    for number, row in rows:
        try:
            _check(row, is_glossed)
            items.append(read_item(row))
        except MorphError as error:
            faults.append(f"Row {number}: {error}")
    if faults:
        more = [f"{len(faults):,} rows have faults in all."] * (len(faults) > _MOST_FAULTS_SHOWN)
        raise MorphError(" ".join([f"{source} cannot be set as a problem.", *faults[:_MOST_FAULTS_SHOWN], *more]))
    return Problem(title[:LONGEST_CELL], tuple(items))


def _check(row: ProblemRow, is_glossed: bool) -> None:
    for heading, cell in row._asdict().items():
        if len(cell) > LONGEST_CELL:
            raise MorphError(f"The {heading} is over {LONGEST_CELL} characters long. Shorten it.")
        if not cell and heading != "gloss":
            raise MorphError(f"The {heading} is missing. Fill it in, or delete the row.")
    if is_glossed and not row.gloss:
        raise MorphError("The gloss is missing. Gloss every form, or none.")


def read_item(row: ProblemRow) -> ProblemItem:
    analysis = leipzig.parse(row.analysis, row.form)
    morphs = morph_names(analysis)
    glosses = leipzig.read_glosses(row.analysis, row.gloss, row.form) if row.gloss else []
    if glosses and FULL_COPY in morphs:
        # Either half of anak~anak may be glossed as the copy. Capitals show which, as in PL~child.
        copy, stem = morphs.index(FULL_COPY), [unit.kind for unit in leipzig.units(analysis)].index("stem")
        if glosses[stem].isupper() and not glosses[copy].isupper():
            glosses[stem], glosses[copy] = glosses[copy], glosses[stem]
    meanings = tuple(tuple(filter(None, gloss.split(CHANGE))) for gloss in glosses)
    return ProblemItem(row.form, row.translation, analysis, morphs, meanings)


def morph_names(analysis: Segmentation) -> tuple[str, ...]:
    """A name for each of the `leipzig.units`, the same in every word that has the morph.

    Prefixes, stems and suffixes go by their letters alone, since hyphens do not say which is which.

    >>> morph_names(leipzig.parse("b<um>a~basa-n")), morph_names(leipzig.parse("ge>k<a>t<i>b<t"))
    (('partial copy', '<um>', 'basa', 'n'), ('ge>…<t', 'ktb', '<a>…<i>'))
    """
    units = leipzig.units(analysis)
    pieces = [[analysis.morphs[at].strip(leipzig.JOINERS).lower() for at in unit.pieces] for unit in units]
    stem = "".join(pieces[[unit.kind for unit in units].index("stem")])
    return tuple(_name(unit.kind, own, stem) for unit, own in zip(units, pieces, strict=True))


def _name(kind: str, pieces: Sequence[str], stem: str) -> str:
    if kind == "reduplicant":
        return FULL_COPY if "".join(pieces) == stem else PARTIAL_COPY
    if kind == "infix":
        return "…".join(f"<{piece}>" for piece in pieces)
    return (">…<" if kind == "circumfix" else "").join(pieces)


def _alphabetical(meaning: str) -> tuple[str, str]:
    return meaning.casefold(), meaning
