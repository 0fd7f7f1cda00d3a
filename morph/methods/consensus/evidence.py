"""The costly stage: fit the grammars, pool their votes, and table the evidence for every gap of every word."""

from __future__ import annotations

import zlib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import chain, repeat
from typing import NamedTuple

import numpy as np

from morph import progress
from morph.core.cache import stage
from morph.corpus.corpus import Corpus
from morph.errors import MorphError
from morph.methods.consensus.confidence import boundary_odds, richness_of
from morph.methods.consensus.ensemble import Ensemble, Votes, fit_ensemble
from morph.methods.consensus.lattice import LONGEST, Array, Index, Lattice, index_words
from morph.methods.consensus.pooling import Pool, pool_votes

MOST_TYPES = 60_000
"""The grammars are fitted to so many of the most frequent words, and then read the rest."""
BATCH = 20_000


class Evidence(NamedTuple):
    """Words end to end, as in a Lattice. All but `starts` have a row for each position."""

    starts: Array
    letters: Array
    widths: Array
    """The number of characters in the letter."""
    votes: Array
    roles: Array
    cues: Array
    odds: Array
    """Log odds of a boundary. They mean nothing before a word's first letter."""

    def positions(self, rows: Array) -> tuple[Array, Array]:
        """The starts of these words if they stood alone, and their positions here."""
        lengths = self.starts[rows + 1] - self.starts[rows]
        starts = np.append(0, np.cumsum(lengths))
        return starts, np.arange(starts[-1]) + np.repeat(self.starts[rows] - starts[:-1], lengths)

    def take(self, rows: Array) -> Evidence:
        starts, positions = self.positions(rows)
        return Evidence(starts, *(column.take(positions, axis=0) for column in self[1:]))


def joined(parts: Sequence[Evidence]) -> Evidence:
    starts = np.append(0, np.cumsum(np.concatenate([np.diff(part.starts) for part in parts])))
    return Evidence(starts, *map(np.concatenate, zip(*(part[1:] for part in parts), strict=True)))


@dataclass(frozen=True)
class Model:
    """All that is needed to weigh the gaps of any word of at most LONGEST letters."""

    index: Index
    ensemble: Ensemble
    pool: Pool
    richness: float

    def read(self, words: Sequence[str]) -> Evidence:
        """The evidence on words that the grammars were not fitted to."""
        parts = []
        for start in range(0, len(words), BATCH):
            if len(words) > BATCH:
                progress.report("Reading the rarer words", start / len(words))
            lattice = self.index.lattice(batch := words[start : start + BATCH])
            parts.append(self.weigh(batch, lattice, self.ensemble.vote(lattice), fitted=False))
        return joined(parts)

    def weigh(self, words: Sequence[str], lattice: Lattice, votes: Votes, fitted: bool) -> Evidence:
        cues = self.pool.cues(lattice, votes.cuts.mean(axis=1), fitted)
        widths = np.ones(len(lattice.letters), np.int32)
        if sum(map(len, words)) > len(widths):
            widths = np.fromiter(map(len, chain.from_iterable(map(self.index.spelling.letters, words))), np.int32)
        odds = boundary_odds(cues, self.richness)
        return Evidence(lattice.starts, lattice.letters, widths, votes.cuts, votes.roles, cues, odds)


@dataclass(frozen=True)
class Fit:
    model: Model
    words: Sequence[str]
    """The words of the corpus that are not too long; those that the grammars were fitted to come first."""
    fitted: int
    votes: Votes
    """On the words that the grammars were fitted to."""
    rows: Mapping[str, int]
    evidence: Evidence

    def rows_of(self, words: Sequence[str]) -> Array:
        """Each word's row in the evidence, or -1."""
        return np.fromiter(map(self.rows.get, words, repeat(-1)), np.int64, len(words))

    def evidence_on(self, words: Sequence[str]) -> Evidence:
        """For any words that are not too long, in their order."""
        rows = self.rows_of(words)
        new = rows < 0
        known = self.evidence.take(rows[~new])
        if not new.any():
            return known
        both = joined([known, self.model.read([words[at] for at in np.flatnonzero(new).tolist()])])
        return both.take(np.argsort(np.argsort(new, kind="stable")))


@stage
def fit_corpus(corpus: Corpus) -> Fit:
    progress.report("Indexing the words")
    words, rest = _fitted_and_rest(corpus)
    index, lattice = index_words(words, corpus.spelling)
    ensemble, votes = fit_ensemble(index, lattice)
    progress.report("Pooling the votes")
    share = votes.cuts.mean(axis=1)
    model = Model(index, ensemble, pool_votes(index, lattice, share), richness_of(share, len(words)))
    evidence = model.weigh(words, lattice, votes, fitted=True)
    if rest:
        evidence = joined([evidence, model.read(rest)])
    rows = {word: row for row, word in enumerate(chain(words, rest))}
    return Fit(model, list(rows), len(words), votes, rows, evidence)


def is_too_long(word: str, corpus: Corpus) -> bool:
    return len(word) > LONGEST and corpus.spelling.length(word) > LONGEST


def _fitted_and_rest(corpus: Corpus) -> tuple[list[str], list[str]]:
    """Samplers need the words shuffled, and so does the choice among words of equal count."""
    usable = (word for word in corpus.words if not is_too_long(word, corpus))
    words = sorted(usable, key=lambda word: zlib.crc32(word.encode("utf-8", "surrogatepass")))
    if not words:
        raise MorphError(
            f"Every word of {corpus.name} has more than {LONGEST} letters. Check that spaces separate its words."
        )
    frequent = set(sorted(words, key=corpus.counts.__getitem__, reverse=True)[:MOST_TYPES])
    return [word for word in words if word in frequent], [word for word in words if word not in frequent]
