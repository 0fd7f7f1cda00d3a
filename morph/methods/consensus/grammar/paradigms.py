"""Inflection classes as grids. A form stands in one only where it is cut."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from statistics import median

import numpy as np

from morph.core.cache import stage
from morph.core.corrections import Corrections
from morph.core.paradigm import Paradigm
from morph.corpus.corpus import Corpus
from morph.lazy import lazy
from morph.methods.consensus.evidence.confidence import logit
from morph.methods.consensus.evidence.script import SIDES
from morph.methods.consensus.grammar.rows import Row
from morph.methods.consensus.grammar.stem_changes import Names
from morph.methods.consensus.grammar.tables import InflectionClass, Tables, tables_of
from morph.methods.consensus.lexicon.cutting import threshold_of
from morph.methods.consensus.settings import ConsensusSettings

FREQUENT, EXPECTED = 50, 15
"""Reasoned: rows with so many tokens show how common each cell is. A form that should then occur so often and never
does, as maked, is not predicted."""


@stage
def inflection_classes(corpus: Corpus, settings: ConsensusSettings, corrections: Corrections) -> Sequence[Paradigm]:
    by_side, cut_odds = tables_of(corpus, settings, corrections), logit(threshold_of(settings.granularity))
    return list(_paradigms(corpus, by_side, cut_odds, set().union(*corrections.joined)))


def _paradigms(
    corpus: Corpus, by_side: Sequence[Tables], cut_odds: float, joined: Collection[str]
) -> Iterator[Paradigm]:
    """The user's `joined` words are always shown, be it outside the cells."""
    lexicon, forms = by_side[0].grammar.lexicon, by_side[0].grammar.forms
    irregular: defaultdict[int, list[str]] = defaultdict(list)
    lexeme_of_head = dict(zip(lexicon.head[forms.word].tolist(), forms.lexeme.tolist(), strict=True))
    for word in np.flatnonzero(~lexicon.is_regular & np.isin(lexicon.head, lexicon.head[forms.word])).tolist():
        irregular[lexeme_of_head[lexicon.head[word]]].append(corpus.words[word])
    words = [corpus.words[word] for word in forms.word.tolist()]
    for tables in sorted(by_side, key=lambda tables: -sum(len(row.forms) for row in tables.rows)):
        is_cut = (forms.odds[tables.side] >= cut_odds).tolist()
        for one in tables.classes:
            if (grid := _Grid(corpus, tables, words, _shown(one, is_cut))).rows:
                yield grid.paradigm(irregular, joined)


def _shown(one: InflectionClass, is_cut: Sequence[bool]) -> dict[str, tuple[Row, dict[Names, int]]]:
    """Each stem with its row and its forms in the class's cells. Of two lexemes with one stem, the commoner."""
    shown = {}
    for row in one.rows:
        forms = {cell: form for cell, form in row.forms.items() if cell in one.cells and is_cut[form]}
        if len(forms) > 1 and row.stem not in shown:
            shown[row.stem] = row, forms
    return shown


@dataclass(frozen=True)
class _Grid:
    corpus: Corpus
    tables: Tables
    words: Sequence[str]
    """Of the grammar's forms."""
    rows: Mapping[str, tuple[Row, Mapping[Names, int]]]

    def paradigm(self, irregular: dict[int, list[str]], joined: Collection[str]) -> Paradigm:
        """It takes from `irregular` those that it shows, so that each stands in one grid."""
        side, affix_of, words = SIDES[self.tables.side], self._affixes, self.words
        members, spellings, other_forms = {}, {}, {}
        for stem, (row, forms) in self._by_stem.items():
            filled = {affix_of[cell]: words[form] for cell, form in forms.items()}
            members[stem] = tuple(sorted(filled))
            spellings.update(
                {(stem, affix): word for affix, word in filled.items() if word != side.attach(stem, affix)}
            )
            others = [*irregular.pop(row.lexeme, ()), *(words[form] for form in row.rivals)]
            if joined:
                others += [
                    words[form] for cell, form in row.forms.items() if cell not in forms and words[form] in joined
                ]
            if others:
                other_forms[stem] = tuple(others)
        return Paradigm(tuple(sorted(self._cells)), members, side, spellings, {}, other_forms, self._predict)

    def _predict(self, stem: str, affix: str) -> str:
        (row, forms), cell = self._by_stem[stem], self._cells[affix]
        if self._tokens(forms) * self._shares.get(cell, 0) >= EXPECTED and cell not in row.forms:
            return ""
        return self._spell(self.tables.inflect(row, cell))

    @lazy
    def _by_stem(self) -> Mapping[str, tuple[Row, Mapping[Names, int]]]:
        return {self._spell(stem): found for stem, found in self.rows.items()}

    @lazy
    def _affixes(self) -> Mapping[Names, str]:
        """Each cell goes by its commonest ending. Cells that go by the same share a column."""
        endings = self.tables.grammar.forms.endings[self.tables.side]
        counts = Counter((cell, endings[form]) for _, forms in self.rows.values() for cell, form in forms.items())
        return {cell: self._spell(ending) for (cell, ending), _ in counts.most_common()[::-1]}

    @lazy
    def _cells(self) -> Mapping[str, Names]:
        return {affix: cell for cell, affix in self._affixes.items()}

    @lazy
    def _shares(self) -> Mapping[Names, float]:
        """The median share of a frequent row's tokens that each cell has."""
        counts, words = self.corpus.counts, self.words
        frequent = [(forms, tokens) for _, forms in self.rows.values() if (tokens := self._tokens(forms)) >= FREQUENT]
        return {
            cell: median(counts[words[forms[cell]]] / tokens if cell in forms else 0 for forms, tokens in frequent)
            for cell in (self._affixes if len(frequent) > 2 else ())
        }

    def _tokens(self, forms: Mapping[Names, int]) -> int:
        return sum(self.corpus.counts[self.words[form]] for form in forms.values())

    def _spell(self, text: str) -> str:
        return self.tables.grammar.script.spell(text, self.tables.side)
