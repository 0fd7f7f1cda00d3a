"""An alternation as it shows in one word."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence, Set
from itertools import groupby
from typing import NamedTuple

from morph.methods.consensus.inflection.vocabulary import Ints

PRECEDENTS = 3
DOUBLED = "\0"
"""Stands for a copy of the letter before it."""


class Change(NamedTuple):
    """Letters of the stem that give way to others, and a letter that is put before the ending."""

    old: str = ""
    new: str = ""
    linker: str = ""

    def apply(self, stem: str, at: int) -> str:
        new = stem[at - 1] if self.new == DOUBLED else self.new
        return stem[:at] + new + stem[at + len(self.old) :] + self.linker


class Edit(NamedTuple):
    """How a word comes from its stem and ending: tries is try + s, with y ~ i at 2 and the linker e."""

    stem: str
    ending: str
    change: Change
    at: int

    @property
    def regular(self) -> str:
        """The word as it would be without the alternation."""
        return self.stem + self.ending


def spread(edits: Mapping[int, Edit], words: Sequence[str], lexeme_of: Ints, endings: Set[str]) -> dict[int, Edit]:
    """Carry each change at the end of a stem over to other endings that begin alike: from loved to nicest."""
    seen: defaultdict[Change, Counter[tuple[str, str]]] = defaultdict(Counter)
    for edit in edits.values():
        if edit.at + len(edit.change.old) == len(edit.stem):
            seen[edit.change][_context(edit.stem, edit.ending, edit.change)] += 1
    changes_after: defaultdict[str, list[Change]] = defaultdict(list)
    for change, contexts in seen.items():
        for last in dict.fromkeys(last for last, _ in contexts):
            changes_after[last].append(change)
    lexemes: defaultdict[int, dict[str, int]] = defaultdict(dict)
    for id_, lexeme in enumerate(lexeme_of.tolist()):
        lexemes[lexeme][words[id_]] = id_
    plain_after = _plain_endings(edits, lexemes, lexeme_of)
    found: dict[int, Edit] = {}
    for forms in lexemes.values():
        for stem, base in forms.items() if len(forms) > 1 else ():
            if base in edits or base in found:
                continue
            for change in (*changes_after.get(stem[-1], ()), *changes_after.get("", ())):
                at = len(stem) - len(change.old)
                variant = change.apply(stem, at)
                # Beside a commoner brook, brooke is not the stem of brooked.
                if at < 2 or not stem.endswith(change.old) or forms.get(variant, base) < base:
                    continue
                for form, id_ in forms.items():
                    ending = form[len(variant) :]
                    if not form.startswith(variant) or ending not in endings or id_ == base:
                        continue
                    # Loves needs no change, for all that it looks like lov + es.
                    plain = form.startswith(stem) and form[len(stem) :] in plain_after[change]
                    if seen[change][_context(stem, ending, change)] >= PRECEDENTS and not plain:
                        found.setdefault(id_, Edit(stem, ending, change, at))
    return found


def _plain_endings(
    edits: Mapping[int, Edit], lexemes: Mapping[int, Mapping[str, int]], lexeme_of: Ints
) -> Mapping[Change, set[str]]:
    """For each change, the endings that many of its stems take without it."""
    stems: defaultdict[Change, dict[str, int]] = defaultdict(dict)
    for id_, edit in edits.items():
        stems[edit.change][edit.stem] = int(lexeme_of[id_])
    plain = {}
    for change, own in stems.items():
        counts = Counter(
            form[len(stem) :]
            for stem, lexeme in own.items()
            for form, id_ in lexemes[lexeme].items()
            if id_ not in edits and form.startswith(stem)
        )
        plain[change] = {ending for ending, count in counts.items() if 3 * count >= len(own)}
    return plain


def distinct(edits: dict[int, Edit], words: Sequence[str]) -> dict[int, Edit]:
    """Without the edits that would give two words one spelling."""
    while True:  # A word that gets its own spelling back may collide anew.
        spellings = Counter(edits[id_].regular if id_ in edits else word for id_, word in enumerate(words))
        unique = {id_: edit for id_, edit in edits.items() if spellings[edit.regular] == 1}
        if len(unique) == len(edits):
            return edits
        edits = unique


def sound_alike(one: str, other: str, vowels: Set[str]) -> bool:
    """Whether two strings could be one sound changing: a letter for a letter, one added, or like for like."""
    short, long = sorted((one, other), key=len)
    if len(long) == 1 or long[1:] == short:
        return True
    shapes = [[is_vowel for is_vowel, _ in groupby(letter in vowels for letter in text)] for text in (one, other)]
    return shapes[0] == shapes[1]


def _context(stem: str, ending: str, change: Change) -> tuple[str, str]:
    return "" if change.new == DOUBLED else stem[-1], ending if change.linker or len(ending) < 2 else ending[0] + "…"
