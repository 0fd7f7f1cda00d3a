"""The rows of the grids, for each side of the stem."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from morph.core.cache import stage
from morph.core.corrections import Corrections
from morph.corpus.corpus import Corpus
from morph.methods.consensus.evidence.strings import LEFT, RIGHT
from morph.methods.consensus.grammar.building import Grammar, grammar_of
from morph.methods.consensus.grammar.rows import LexemeRow, find_rows
from morph.methods.consensus.settings import ConsensusSettings


class Tables(NamedTuple):
    grammar: Grammar
    side: int
    rows: Sequence[LexemeRow]


@stage
def tables_of(corpus: Corpus, settings: ConsensusSettings, corrections: Corrections) -> Sequence[Tables]:
    """For LEFT and RIGHT."""
    grammar = grammar_of(corpus, settings, corrections)
    return [Tables(grammar, side, find_rows(grammar, side)) for side in (LEFT, RIGHT)]
