"""From a word back to what it would be without its processes: from sumusulat to susulat, and on to sulat."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from morph.lazy import lazy
from morph.methods.consensus.evidence.processes.process import Edit, Process, Type
from morph.methods.consensus.evidence.processes.vocabulary import SHORTEST_BASE, Vocabulary, inward
from morph.methods.consensus.evidence.strings import LEFT, RIGHT

MOST_WAYS = 24
"""A word that is nothing but repeats could be undone in very many."""


class UndoneProcess(NamedTuple):
    """One process undone. Its places are in the text as it stood before, spelled forward."""

    process: Process
    edits: Sequence[Edit]
    start: int
    end: int
    """Of all that the process reads."""


class LetterPlaces(NamedTuple):
    """Where the letters of a plain form stand in the word."""

    owners: Sequence[Process | None]
    """For each letter of the word, the process that added it."""
    places: Sequence[int]
    """For each gap of the plain form, where the letter after it begins."""
    ends: Sequence[int]
    """For each gap, where the letter before it ends."""
    reach: tuple[int, int]
    """All that the processes read."""
    closed: range
    """The gaps in that which take no cut but the processes' own."""

    @property
    def cuts(self) -> list[int]:
        return [at for at in range(1, len(self.owners)) if self.owners[at] is not self.owners[at - 1]]


class Undone(NamedTuple):
    plain: str
    steps: tuple[UndoneProcess, ...] = ()
    """The outermost first."""

    @property
    def processes(self) -> tuple[Process, ...]:
        return tuple([step.process for step in self.steps])

    @property
    def site(self) -> tuple[int, int]:
        """The letters of `plain` on which the innermost process works. They belong to the stem."""
        _, edits, start, end = self.steps[-1]
        return start, end + sum([len(plain) - (last - first) for first, last, plain in edits])

    @property
    def edges(self) -> tuple[bool, bool]:
        """For LEFT and RIGHT, whether the stem ends where the `site` does."""
        process = self.steps[-1].process
        return process.is_bounded or process.side == LEFT, process.is_bounded or process.side == RIGHT

    def layout(self) -> LetterPlaces:
        size = len(self.plain) + sum(
            [end - start - len(plain) for step in self.steps for start, end, plain in step.edits]
        )
        owners: list[Process | None] = [None] * size
        places, ends, reach, closed = list(range(size)), list(range(1, size + 1)), list[int](), list[int]()
        for process, edits, first, last in self.steps:
            reach += places[first], ends[last - 1]
            closed += reach[-2:] if process.type is not Type.FULL_REDUPLICATION else ()
            for start, end, plain in edits[::-1]:
                for at in range(places[start], ends[end - 1]) if not plain else ():
                    owners[at] = owners[at] or process
                places[start:end], ends[start:end] = [places[start]] * len(plain), [ends[end - 1]] * len(plain)
        inside = range(min(closed) + 1, max(closed)) if closed else range(0)
        return LetterPlaces(owners, [*places, size], [0, *ends], (min(reach), max(reach)), inside)


@dataclass(frozen=True)
class Undoer:
    vocabulary: Vocabulary
    processes: Sequence[Process]

    def undo(self, word: str) -> list[Undone]:
        """Every way, with at most one process of each type. The first is to undo nothing."""
        found = [Undone(word)]
        for processes in self._by_type:
            found += [
                Undone(_edited(plain, step.edits), (*steps, step))
                for plain, steps in found[:MOST_WAYS]
                for process in processes
                for step in self._steps(process, plain)
            ]
        return found

    def relates(self, one: str, other: str) -> bool:
        """Whether two words come from the same, or from stems that the same pattern holds."""
        return not self._sources(one).isdisjoint(self._sources(other))

    def _sources(self, word: str) -> set[str]:
        ways = self.undo(word)
        roots = {way.plain[slice(*way.site)] for way in ways[1:] if way.processes[-1].type is Type.PATTERN}
        return roots | {way.plain for way in ways}

    def _steps(self, process: Process, word: str) -> Iterator[UndoneProcess]:
        side, size = process.side, len(word)
        text = inward(word, side)
        for found in process.shape.finditer(text):
            start, end = found.span(1)
            if not start or text[:start] in self.vocabulary.affixes[side] or process.type is Type.PATTERN:
                edits = process.edits(found)
                if size - start + sum([len(plain) - (last - first) for first, last, plain in edits]) < SHORTEST_BASE:
                    continue
                if side == RIGHT:
                    edits = [Edit(size - last, size - first, plain[::-1]) for first, last, plain in edits[::-1]]
                    start, end = size - end, size - start
                yield UndoneProcess(process, edits, start, end)

    @lazy
    def _by_type(self) -> Sequence[Sequence[Process]]:
        return [own for type_ in Type if (own := [one for one in self.processes if one.type is type_])]


def _edited(text: str, edits: Sequence[Edit]) -> str:
    for start, end, plain in edits[::-1]:
        text = text[:start] + plain + text[end:]
    return text
