"""Inflection classes on one side of the stem, and the spelling of any of their cells."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from itertools import compress
from typing import NamedTuple

from morph import progress
from morph.core.cache import stage
from morph.core.corrections import Corrections
from morph.corpus.corpus import Corpus
from morph.lazy import lazy
from morph.methods.consensus.evidence.slot_search import NONE
from morph.methods.consensus.evidence.strings import LEFT, RIGHT
from morph.methods.consensus.grammar.building import Grammar, grammar_of
from morph.methods.consensus.grammar.mixture import NO_CLASS, SHORT_LIST, sort_into_classes
from morph.methods.consensus.grammar.morphemes import Morpheme
from morph.methods.consensus.grammar.rows import Row, find_rows
from morph.methods.consensus.grammar.stem_changes import Names, StemRules
from morph.methods.consensus.settings import ConsensusSettings

CLASS_COST = 0.02
"""In nats for each row. It keeps the list of a Bible to about one screen."""


class InflectionClass(NamedTuple):
    cells: Collection[Names]
    rows: Sequence[Row]


@dataclass(frozen=True)
class Tables:
    grammar: Grammar
    side: int
    rows: Sequence[Row]

    @lazy
    def classes(self) -> Sequence[InflectionClass]:
        """In a short list, a word class with several slots is one table, of which each stem shows only a part."""
        slots = {(one.word_class, one.slot) for one in self._morphemes.values() if one.slot != NONE}
        charted = Counter(word_class for word_class, _ in slots if len(self.rows) <= SHORT_LIST)
        by_word_class: defaultdict[int, list[Row]] = defaultdict(list)
        for row in self.rows:
            word_class = self.grammar.word_class[row.lexeme]
            by_word_class[word_class if charted[word_class] > 1 else NO_CLASS].append(row)
        rest = by_word_class.pop(NO_CLASS, [])
        class_of, cells = sort_into_classes([row.forms for row in rest], CLASS_COST)
        return [
            *(InflectionClass({cell for row in rows for cell in row.forms}, rows) for rows in by_word_class.values()),
            *(InflectionClass(own, list(compress(rest, class_of == number))) for number, own in enumerate(cells)),
        ]

    @lazy
    def stem_rules(self) -> StemRules:
        return StemRules((row.stem, row.variants) for row in self.rows)

    def inflect(self, row: Row, cell: Names) -> str:
        """The regular form of a row in any cell, spelled outward."""
        text, word_class = self.stem_rules.variant(row.stem, row.variants, cell), self.grammar.word_class[row.lexeme]
        for name in cell:
            text += (self._morphemes.get((name, word_class)) or self._morphemes[name, None]).after(text)
        return text

    @lazy
    def _morphemes(self) -> Mapping[tuple[str, int | None], Morpheme]:
        """By name and word class; under None, the commonest of that name."""
        own = [one for one in self.grammar.morphemes[::-1] if one.side == self.side]
        return {(one.name, word_class): one for one in own for word_class in (one.word_class, None)}


@stage
def tables_of(corpus: Corpus, settings: ConsensusSettings, corrections: Corrections) -> Sequence[Tables]:
    """For LEFT and RIGHT."""
    grammar = grammar_of(corpus, settings, corrections)
    progress.report("Sorting the lexemes into paradigms")
    return [Tables(grammar, side, find_rows(grammar, side)) for side in (LEFT, RIGHT)]
