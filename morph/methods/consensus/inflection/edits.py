"""An alternation as it shows in one word."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence, Set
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
                    if form.startswith(variant) and id_ != base and (ending := form[len(variant) :]) in endings:
                        if seen[change][_context(stem, ending, change)] >= PRECEDENTS:
                            found.setdefault(id_, Edit(stem, ending, change, at))
    return found


def _context(stem: str, ending: str, change: Change) -> tuple[str, str]:
    return "" if change.new == DOUBLED else stem[-1], ending if change.linker else ending[:1]
