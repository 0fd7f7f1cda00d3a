"""Alternations that make one class look like two: e.ed.es.ing is Ø.ed.ing.s on stems that drop an e."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence, Set
from itertools import combinations
from statistics import fmean, mode
from typing import NamedTuple

from morph.methods.consensus.inflection.classes import Member, ending_counts
from morph.methods.consensus.inflection.edits import DOUBLED, Change, Edit, sound_alike

LONGEST_CHANGE = 2
EXPLAINED = 0.9
"""Of the folded class's forms, the share that must find a cell."""
FILLED = 0.6
"""Of the other class's forms, the share whose cells must be reached."""
OVERLAP = 0.4
FEWEST_FORMS = 6


class Reading(NamedTuple):
    """A written ending in its parts: ies is i + e + s."""

    written: str
    final: str
    linker: str
    ending: str

    @property
    def tail(self) -> str:
        return self.linker + self.ending


class Fold(NamedTuple):
    """A way to read one class as another."""

    cost: float
    """The letters that it changes."""
    base: str
    """What the stems gain: the y of y.ies."""
    cells: Mapping[str, tuple[str, Change]]
    """For each ending, its counterpart in the other class and the change that goes with it."""


def fold_classes(classes: Sequence[Sequence[Member]], known: Set[str], vowels: frozenset[str]) -> dict[int, Edit]:
    """The edits of the words whose class is another class but for an alternation."""
    counts = [ending_counts(members) for members in classes]
    edits: dict[int, Edit] = {}
    targets: list[int] = []
    # Folding shortens endings, so a class can only fold into one whose endings are shorter.
    for this in sorted(
        range(len(classes)), key=lambda class_: _mean_length(_widened(classes[class_]) or classes[class_])
    ):
        familiar = {ending for other, endings in enumerate(counts) if other != this for ending in endings}
        options = [
            (fold.cost, target, found)
            for members in (classes[this], _widened(classes[this]))
            for target in targets
            if counts[this].total() >= FEWEST_FORMS and 1 < len(members) <= 3 * len(classes[target])
            for fold in _folds(ending_counts(members), counts[target], familiar)
            if _plausible(fold, counts[:2], vowels)
            and (found := _edits(members, fold, classes[target]))
            and _obligatory(found, known)
        ]
        if options:
            edits |= min(options, key=lambda option: option[:2])[2]
        else:
            targets.append(this)
    return edits


def _widened(members: Sequence[Member]) -> Sequence[Member]:
    """Ø.r.st as e.er.est, if nearly all its stems end in e; otherwise nothing."""
    letter, count = _finals(members).most_common(1)[0]
    if count < EXPLAINED * len(members):
        return []
    alike = [member for member in members if member.stem[-1] == letter]
    return [Member(stem[:-1], {letter + ending: word for ending, word in words.items()}) for stem, words in alike]


def _mean_length(members: Sequence[Member]) -> float:
    return fmean(len(ending) for member in members for ending in member.words)


def _finals(members: Sequence[Member]) -> Counter[str]:
    return Counter(member.stem[-1] for member in members)


def _plausible(fold: Fold, largest: Sequence[Counter[str]], vowels: frozenset[str]) -> bool:
    """Whether the two stem-final strings look like one sound changing, and not like two affixes."""
    changed = {written: change for written, (_, change) in fold.cells.items() if change.old}
    if not changed:
        return True
    old, new, _ = next(iter(changed.values()))
    if any(old + ending in changed for endings in largest for ending in endings):
        return False  # Casas is casa + s, not casa + as with an a dropped.
    unchanged = len(fold.cells) - len(changed)
    if min(len(changed), unchanged) > 1:  # Each stands before several endings, as stems do.
        return True
    if len(old) == 1 and not new:
        # What only the bare stem shows is an affix itself, unless the match with the main class is exact.
        return unchanged > 1 or {ending for ending, _ in fold.cells.values()} == set(largest[0])
    return sound_alike(old, new, vowels)


def _obligatory(edits: Mapping[int, Edit], known: Set[str]) -> bool:
    """Whether the regular spellings are missing, as loveing is."""
    return sum(edit.regular in known for edit in edits.values()) <= (1 - EXPLAINED) * len(edits)


def _edits(members: Sequence[Member], fold: Fold, target: Sequence[Member]) -> dict[int, Edit]:
    """What the fold does to each word, or nothing if the class does not bear it out."""
    if not fold.base:
        # A linker proves nothing unless the stem's last letter calls for it: -ly is not l + -y.
        these, those = _finals(members), _finals(target)
        overlap = sum(min(count / len(members), those[letter] / len(target)) for letter, count in these.items())
        if overlap > OVERLAP:
            return {}
    edits, witnesses = {}, 0
    for stem, words in members:
        cells = [(word, *fold.cells[written]) for written, word in words.items() if written in fold.cells]
        witnesses += len({any(change) for _, _, change in cells}) == 2
        for word, ending, change in cells:
            if any(change):
                doubled = change == Change(linker=stem[-1])
                edits[word] = Edit(stem + fold.base, ending, Change(new=DOUBLED) if doubled else change, len(stem))
    return edits if 2 * witnesses >= len(members) else {}


def _folds(these: Counter[str], those: Counter[str], familiar: set[str]) -> Iterator[Fold]:
    """Each way to read `these` endings as `those`: after one of two stem-final strings, or after a linker."""
    readings = {
        written: [
            Reading(written, written[:cut], written[cut : cut + gap], written[cut + gap :])
            for gap in (0, 1)
            for cut in range(min(LONGEST_CHANGE, len(written)) + 1)
            if written[cut + gap :] in those and (not gap or written[cut + gap :])
        ]
        for written, _ in these.most_common()
    }
    if sum(these[written] for written, found in readings.items() if found) < EXPLAINED * these.total():
        return
    every = [reading for found in readings.values() for reading in found]
    # Beside a change of stem, a linker must make an ending that is known, or like one: -es, as in -ed.
    known = familiar | {other[0] + ending for other in those if other for ending in those}
    options = [
        [one for one in every if not one.final and one.linker in ("", linker)]
        for linker in sorted({one.linker for one in every} - {""})
    ] + [
        [one for one in every if one.final in pair and (not one.linker or (one.final and one.tail in known))]
        for pair in combinations(sorted({one.final for one in every}), 2)
    ]
    for option in options:
        chosen: dict[str, Reading] = {}
        # Of lov + es and love + s, the second changes nothing.
        for one in sorted(option, key=lambda one: (-these[one.written], len(one.linker), -len(one.final))):
            if one.ending not in chosen and all(one.written != other.written for other in chosen.values()):
                chosen[one.ending] = one
        if (
            sum(these[one.written] for one in chosen.values()) >= EXPLAINED * these.total()
            and sum(those[ending] for ending in chosen) >= FILLED * those.total()
        ):
            base = chosen[""].final if "" in chosen else mode(one.final for one in chosen.values())
            finals, linkers = {one.final for one in chosen.values()}, {one.linker for one in chosen.values()}
            if len(finals) == (2 if base else 1) and len(linkers - {""}) < 2:
                cells = {
                    written: (ending, Change(linker=linker) if final == base else Change(base, final, linker))
                    for written, final, linker, ending in chosen.values()
                }
                yield Fold(len("".join(finals)) + 0.75 * any(linkers), base, cells)
