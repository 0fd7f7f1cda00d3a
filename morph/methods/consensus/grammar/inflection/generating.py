"""Spelling any stem in any cell of an inflection class, by analogy with the stems that are attested there.

First the stem changes: as lexemes with the same change do in that cell or, if it shows none, as stems that end alike
do. Then comes the affix that such stems take, and last its harmony. A form's chance is that of its change times that
of its affix.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from morph.lazy import lazy
from morph.methods.consensus.evidence.processes.vocabulary import inward
from morph.methods.consensus.evidence.script import outward
from morph.methods.consensus.evidence.strings import LEFT, RIGHT
from morph.methods.consensus.grammar.inflection.classes import LexemeClass, Marking
from morph.methods.consensus.grammar.inflection.finals import ByFinals
from morph.methods.consensus.grammar.stem_changes import UNCHANGED, Change, Names, change_between

# Reasoned.
MOST_EXAMPLES, ENOUGH, TESTED = 600, 40, 8
"""A cell with fewer stems than ENOUGH learns its changes from all the cells whose affixes begin as its own does,
unless those fail on most of the TESTED stems that it has."""
AGREES = 0.75
"""A letter follows the harmony if it does so in this share of the affix's forms. The e of Turkish -ken does not."""
RARE, DISHARMONY, UNATTESTED_CHANCE = 0.02, 0.05, 0.75
"""Rarer affixes of a cell are not looked for in a new word; and the chances of a wrong vowel, and of an analogy."""
UNATTESTED = "\0"
"""With its letters, it names a column that no stem of the class attests."""
_IRREGULAR = Change("\0", "\0")
"""Stands for all the changes that only one stem shows."""

Changes = Mapping[Names, Change]
"""Those that one stem shows, by column."""


class Spelled(NamedTuple):
    text: str
    chance: float


@dataclass(frozen=True, eq=False)
class Affixes:
    """Those on one side of one class. Texts are spelled outward."""

    of_class: LexemeClass
    side: int
    _edges: dict[Hashable, ByFinals[Change]] = field(default_factory=dict)
    _shapes: dict[tuple[Names, Change], ByFinals[str]] = field(default_factory=dict)
    _fixed: dict[tuple[Names, str], Sequence[str]] = field(default_factory=dict)
    _counts: dict[Names, Counter[str]] = field(default_factory=dict)

    def attach(self, stem: str, shown: Changes, column: Names) -> Spelled:
        change, chance = self._change(stem, shown, column)
        stem = change.apply(stem)
        chances = self._shape_chances(stem, column, change)
        shape = max(chances, key=chances.__getitem__)
        return Spelled(stem + self._harmonised(stem, column, shape), chance * chances[shape])

    def detach(self, text: str, column: Names) -> Iterator[tuple[Spelled, Change]]:
        """Each stem that might give `text` in this column, with the chance that it would."""
        levelled, counts = self._level(text), self.shapes(column)
        for shape, count in counts.items():
            if count >= RARE * counts.total() and len(shape) < len(text) and levelled.endswith(shape):
                variant = text[: len(text) - len(shape)]
                agrees = variant + self._harmonised(variant, column, shape) == text
                for change in dict.fromkeys([UNCHANGED, *self._edge(column).counts]):
                    if (stem := change.undo(variant)) != variant or change == UNCHANGED:
                        chance = self._change_chances(stem, column).get(change, 0)
                        chance *= self._shape_chances(variant, column, change).get(shape, 0)
                        yield Spelled(stem, chance * (1 if agrees else DISHARMONY)), change

    def shapes(self, column: Names) -> Counter[str]:
        """The affixes of a column, without their harmony."""
        if column[:1] == (UNATTESTED,):
            return Counter(column[1:])
        if column not in self._counts:
            self._counts[column] = Counter(
                map(self._level, map(self._endings.__getitem__, self._examples.get(column, ())))
            )
        return self._counts[column]

    def changes_of(self, lexeme: int) -> dict[Names, Change]:
        forms, names = self.of_class.lexemes.forms[lexeme], self.of_class.lexemes.names[self.side]
        return {self.of_class.column(self.side, names[form]): self._change_in(form) for form in reversed(forms)}

    def _change(self, stem: str, shown: Changes, column: Names) -> tuple[Change, float]:
        if column in shown:
            return shown[column], 1.0
        chances, trigger = self._change_chances(stem, column), self._trigger(column)
        best, doubt = max(chances, key=chances.__getitem__), 1.0
        for change in dict.fromkeys(shown.values()):
            if change != UNCHANGED:
                chance = chances.get(change, 0.25)
                for place in trigger, column:
                    changed, seen = self._spread.get((change[:2], place), (0, 0))
                    chance = (changed + chance) / (seen + 1)
                if chance > 0.5:
                    return change, chance
                doubt *= 1 - chance
        kept = [other for other, change in shown.items() if change == UNCHANGED and self._trigger(other) == trigger]
        if best != UNCHANGED and any(self._change_chances(stem, other).get(best, 0) > 0.5 for other in kept):
            return UNCHANGED, 0.9 * doubt  # It has had the occasion to change, and did not.
        return best, chances[best] * doubt

    def _change_chances(self, stem: str, column: Names) -> dict[Change, float]:
        """A change whose letters the stem lacks leaves it as it is."""
        chances = {UNCHANGED: 0.0}
        for change, chance in self._edge(column).chances(stem).items():
            if change != _IRREGULAR:
                own = change if change != UNCHANGED and change.apply(stem) != stem else UNCHANGED
                chances[own] = chances.get(own, 0) + chance
        return chances

    def _edge(self, column: Names) -> ByFinals[Change]:
        """That of all columns with its trigger, unless it has enough stems of its own, or they say otherwise."""
        if column not in self._edges:
            own, trigger = self._examples.get(column, ()), self._trigger(column)
            if len(own) < ENOUGH:
                if trigger not in self._edges:
                    alike = [forms for other, forms in self._examples.items() if self._trigger(other) == trigger]
                    self._edges[trigger] = self._learnt([form for forms in alike[::-1] for form in forms])
                self._edges[column] = self._edges[trigger]
            if len(own) >= ENOUGH or self._misleads(self._edges[column], own[:TESTED]):
                self._edges[column] = self._learnt(own)
        return self._edges[column]

    def _learnt(self, forms: Sequence[int]) -> ByFinals[Change]:
        last = {self.of_class.lexemes.lexeme[form]: form for form in forms}
        changes = {lexeme: self._change_in(form) for lexeme, form in list(last.items())[-MOST_EXAMPLES:]}
        counts = Counter(changes.values())
        regular = [one if counts[one] > 1 or one == UNCHANGED else _IRREGULAR for one in changes.values()]
        # Where no stem is attested, none is taken to change.
        return ByFinals(list(map(self._stem, changes)) or ["?"], regular or [UNCHANGED], self._vowels)

    def _misleads(self, model: ByFinals[Change], forms: Sequence[int]) -> bool:
        wrong = 0
        for form in forms:
            chances = model.chances(self._stem(self.of_class.lexemes.lexeme[form]))
            wrong += chances.get(self._change_in(form), 0) < 0.5
        return wrong > max(1, len(forms) / 2)

    def _shape_chances(self, stem: str, column: Names, change: Change) -> dict[str, float]:
        if column[:1] == (UNATTESTED,):
            return {column[1]: UNATTESTED_CHANCE}
        if len(counts := self.shapes(column)) == 1:
            return dict.fromkeys(counts, 1 - 0.25 / (counts.total() + 1))
        if (key := (column, UNCHANGED if change.depth else change)) not in self._shapes:
            forms, stems = self._examples[column], self.of_class.lexemes.grammar.forms.stems[self.side]
            alike = [form for form in forms if (own := self._change_in(form)) == key[1] or own.depth]
            forms = alike if len(alike) > 1 else forms
            shapes = [self._level(self._endings[form]) for form in forms]
            self._shapes[key] = ByFinals([stems[form] for form in forms], shapes, self._vowels)
        return self._shapes[key].chances(stem)

    def _harmonised(self, stem: str, column: Names, shape: str) -> str:
        harmony = self.of_class.lexemes.grammar.phonology[self.side].harmony.of_letter
        if harmony.keys().isdisjoint(shape):
            return shape
        text = stem
        for letter, fixed in zip(shape, self._fixed_letters(column, shape), strict=True):
            text += fixed or harmony[letter].choose(text)
        return text[len(stem) :]

    def _fixed_letters(self, column: Names, shape: str) -> Sequence[str]:
        """For each letter of an affix, what it always is; or nothing, if it follows the harmony."""
        if (column, shape) not in self._fixed:
            grammar = self.of_class.lexemes.grammar
            harmony, stems = grammar.phonology[self.side].harmony.of_letter, grammar.forms.stems[self.side]
            forms = [form for form in self._examples.get(column, ()) if self._level(self._endings[form]) == shape]
            cases, fixed = [(stems[form], self._endings[form]) for form in forms[:ENOUGH]], []
            for at, letter in enumerate(shape):
                if agreement := harmony.get(letter):
                    agreed = sum(agreement.choose(stem + ending[:at]) == ending[at] for stem, ending in cases)
                    is_free = agreed >= AGREES * len(cases)
                    letter = "" if is_free else Counter(ending[at] for _, ending in cases).most_common(1)[0][0]
                fixed.append(letter)
            self._fixed[column, shape] = fixed
        return self._fixed[column, shape]

    def _trigger(self, column: Names) -> str:
        """The first letter of its usual affix."""
        if column not in self._triggers:
            self._triggers[column] = max(counts := self.shapes(column) or Counter([""]), key=counts.__getitem__)[:1]
        return self._triggers[column]

    def _change_in(self, form: int) -> Change:
        """One inside the stem belongs to the side that has more affixes."""
        lexemes = self.of_class.lexemes
        stem, variant = self._stem(lexemes.lexeme[form]), lexemes.variants[self.side][form]
        if stem == variant:
            return UNCHANGED
        change = change_between(stem, variant)
        if self.side != self.of_class.sides[0]:
            return UNCHANGED if change.depth else change
        is_far = change.depth and stem[0] != variant[0] and len(self.of_class.sides) > 1
        return UNCHANGED if is_far else change

    def _stem(self, lexeme: int) -> str:
        return outward(self.of_class.lexemes.stems[lexeme], self.side)

    def _level(self, text: str) -> str:
        return self.of_class.lexemes.grammar.phonology[self.side].harmony.level(text)

    @lazy
    def _triggers(self) -> dict[Names, str]:
        return {}

    @lazy
    def _vowels(self) -> frozenset[str]:
        return self.of_class.lexemes.grammar.script.vowels

    @lazy
    def _endings(self) -> Sequence[str]:
        return self.of_class.lexemes.grammar.forms.endings[self.side]

    @lazy
    def _examples(self) -> Mapping[Names, Sequence[int]]:
        """For each column, a form of each of its lexemes. The rarer ones are the more regular, and are kept."""
        found: defaultdict[Names, dict[int, int]] = defaultdict(dict)
        lexeme = self.of_class.lexemes.lexeme
        for marking, forms in self.of_class.forms.items():
            for form in forms:
                found[marking[self.side]].setdefault(lexeme[form], form)
        return {column: list(own.values())[-MOST_EXAMPLES:] for column, own in found.items()}

    @lazy
    def _spread(self) -> Mapping[tuple[Hashable, Hashable], Sequence[int]]:
        """For each change and each column or trigger: how many lexemes with that change show it there, of how many."""
        found: defaultdict[tuple[Hashable, Hashable], list[int]] = defaultdict(lambda: [0, 0])
        lexemes = self.of_class.lexemes
        stems = lexemes.variants[RIGHT]
        for lexeme in self.of_class.members:
            if len(set(stems[lexemes.forms[lexeme].start : lexemes.forms[lexeme].stop])) > 1:
                changes = self.changes_of(lexeme)
                for one in {change[:2] for change in changes.values() if change != UNCHANGED}:
                    for column, change in changes.items():
                        for place in column, self._trigger(column):
                            found[one, place][0] += change[:2] == one
                            found[one, place][1] += 1
        return found


@dataclass(frozen=True, eq=False)
class Speller:
    """Of one class. Stems and words are in the script's letters, from left to right."""

    of_class: LexemeClass

    @lazy
    def affixes(self) -> Sequence[Affixes]:
        return [Affixes(self.of_class, side) for side in (LEFT, RIGHT)]

    def spell(self, stem: str, shown: Sequence[Changes], marking: Marking) -> Spelled:
        """Empty where a process finds nothing to work on."""
        chance = 1.0
        for process in self.of_class.lexemes.processes(marking[LEFT])[::-1]:
            if not (stem := inward(process.apply(inward(stem, process.side)), process.side)):
                return Spelled("", 0.0)
        for side in self.of_class.sides:
            text, own = self.affixes[side].attach(outward(stem, side), shown[side], marking[side])
            stem, chance = outward(text, side), chance * own
        return Spelled(stem, chance)

    def stems(self, word: str, marking: Marking) -> list[tuple[Spelled, Sequence[Changes]]]:
        """Those that might give `word` in a cell, each with the changes that it shows. No process is undone."""
        if self.of_class.lexemes.processes(marking[LEFT]):
            return []
        found: list[tuple[Spelled, Sequence[Changes]]] = [(Spelled(word, 1.0), [{}, {}])]
        for side in self.of_class.sides[::-1]:
            found = [
                (
                    Spelled(outward(stem.text, side), chance * stem.chance),
                    [{marking[side]: change} if at == side else own for at, own in enumerate(shown)],
                )
                for (text, chance), shown in found
                for stem, change in self.affixes[side].detach(outward(text, side), marking[side])
                if stem.chance
            ]
        return found
