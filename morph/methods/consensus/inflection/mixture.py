"""The mixture model behind the inflection classes.

A class is a rate for each ending. A lexeme is scored on which endings it shows, given how many it shows,
so that rare and frequent lexemes of one class stay together. Hard EM starts from many classes and drops
those that do not pay for themselves.

Throughout, `readings` is a matrix of readings × endings, and `lexeme` gives each row's lexeme, rising from 0.
"""

from __future__ import annotations

from collections import Counter
from itertools import pairwise
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from morph.methods.consensus.inflection.vocabulary import Floats, Ints

if TYPE_CHECKING:
    from scipy.sparse import csr_array

SEEDS = 100
SEED_ENDINGS = 4
ROUNDS = 6
STRAY_COST = 6.0
"""In nats, of a form that its lexeme's class does not explain."""
CLASS_COST = 0.02
"""In nats for each lexeme of the corpus, so that a larger corpus does not get a longer list."""
SHORT_LIST = 100
"""With fewer lexemes than this, the number of forms mostly counts too: such a list may be of whole tables."""
MINOR = 0.25
"""A class keeps the endings that have this share of the stems of its typical ending."""


class Mixture(NamedTuple):
    counts: Floats
    """Classes × endings: how many of the class's stems take each ending."""
    sizes: Floats

    def without(self, classes: list[int]) -> Mixture:
        return Mixture(np.delete(self.counts, classes, axis=0), np.delete(self.sizes, classes))

    def covered(self, readings: csr_array) -> Ints:
        """Readings × classes: how many of the reading's endings the class has."""
        return (readings @ (self.counts.T > 0).astype(np.float32)).astype(np.int32)

    def scores(self, readings: csr_array) -> Floats:
        """Readings × classes: log P(class) + log P(endings | class, their number) + the stray costs saved."""
        odds = self.counts / (1.1 * self.sizes[:, None] + 1 - self.counts)
        covered = self.covered(readings)
        counted = SHORT_LIST / (SHORT_LIST + self.sizes.sum())
        totals = log_totals(odds, int(covered.max()) + 1)
        two_or_more = np.log1p(odds).sum(axis=1)
        two_or_more += np.log1p(-np.exp(np.log1p(odds.sum(axis=1)) - two_or_more))
        by_number = np.log(self.sizes / self.sizes.sum()) - (1 - counted) * totals - counted * two_or_more
        by_number += STRAY_COST * np.arange(len(totals))[:, None]
        by_number[:2] = -np.inf
        # Rounded to a grid on which sums are exact, so that a tie is a tie in any order of the endings.
        log_odds = np.rint(256 * np.log(np.where(odds > 0, odds, 1))).T.astype(np.float32) / 256
        return readings @ log_odds + np.take_along_axis(by_number.astype(np.float32), covered, axis=0)


def log_totals(odds: Floats, most: int) -> Floats:
    """For k up to `most` × classes: the log of the summed odds of all sets of k endings."""
    endings = np.count_nonzero(odds, axis=1)
    # Odds around 1 keep the products of hundreds of endings within range.
    log_mean = np.log(np.where(odds > 0, odds, 1)).sum(axis=1) / endings
    total = np.zeros((most + 1, len(odds)))
    total[0] = 1
    with np.errstate(over="ignore", invalid="ignore"):
        for column in -np.sort(-odds, axis=1).T[: endings.max()] / np.exp(log_mean):
            total[1:] += total[:-1] * column
    return np.log(np.fmax(np.fmin(total, 1e300), 1e-300)) + np.arange(most + 1)[:, None] * log_mean


def learn(readings: csr_array, lexeme: Ints, short: bool) -> Mixture:
    """With `short`, only the main classes; without, every class that pays for its endings."""
    mixture = _fit(readings, *_seeds(readings, lexeme))
    for round_ in range(ROUNDS):
        if not len(mixture.sizes):
            return mixture
        scores = mixture.scores(readings)
        if round_:
            scores[:, _redundant(mixture, _by_lexeme(scores, lexeme), CLASS_COST * short)] = -np.inf
        mixture = _fit(readings, *choose(scores, lexeme))
    return mixture.without(_extensions(mixture)) if short else mixture


def choose(scores: Floats, lexeme: Ints) -> tuple[Ints, Ints]:
    """The best reading and class of each lexeme that has one."""
    best = scores.max(axis=1)
    chosen = first_best(best, lexeme)
    chosen = chosen[np.isfinite(best[chosen])]
    return chosen, scores[chosen].argmax(axis=1)


def first_best(values: Floats | Ints, lexeme: Ints) -> Ints:
    """For each lexeme, its first reading of the highest value."""
    best = np.flatnonzero(values == _by_lexeme(values, lexeme)[lexeme])
    return best[np.diff(lexeme[best], prepend=-1) > 0]


def _by_lexeme(values: Floats | Ints, lexeme: Ints) -> Floats:
    return np.maximum.reduceat(values, np.flatnonzero(np.diff(lexeme, prepend=-1)))


def _seeds(readings: csr_array, lexeme: Ints) -> tuple[Ints, Ints]:
    """Read each lexeme with the longest stem that covers most forms, and sort by its commonest endings."""
    chosen = first_best(np.diff(readings.indptr), lexeme)
    plain = readings[chosen]
    rank = np.argsort(np.argsort(-plain.sum(axis=0), kind="stable"))[plain.indices].tolist()
    keys = [tuple(sorted(rank[start:end])[:SEED_ENDINGS]) for start, end in pairwise(plain.indptr.tolist())]
    seeds = {key: number for number, (key, _) in enumerate(Counter(keys).most_common(SEEDS))}
    class_of = np.array([seeds.get(key, -1) for key in keys])
    return chosen[class_of >= 0], class_of[class_of >= 0]


def _fit(readings: csr_array, chosen: Ints, class_of: Ints) -> Mixture:
    members = readings[chosen].tocoo()
    sizes = np.bincount(class_of).astype(float)
    counts = np.zeros((len(sizes), readings.shape[1]))
    np.add.at(counts, (class_of[members.row], members.col), 1)
    falling = -np.sort(-counts, axis=1)
    middle = (2 * falling.cumsum(axis=1) >= falling.sum(axis=1, keepdims=True)).argmax(axis=1)
    typical = falling[np.arange(len(sizes)), middle]
    counts[counts < np.maximum(MINOR * typical, np.minimum(sizes, 2))[:, None]] = 0
    kept = np.count_nonzero(counts, axis=1) > 1
    return Mixture(counts[kept], sizes[kept])


def _redundant(mixture: Mixture, scores: Floats, class_cost: float) -> list[int]:
    """The classes whose lexemes would lose less than the class costs by moving to their next best."""
    costs = np.log(1 + mixture.counts.sum()) / 2 * np.count_nonzero(mixture.counts, axis=1) + class_cost * len(scores)
    # The last column is for having no class, which explains one form.
    scores = np.column_stack([scores, np.full(len(scores), STRAY_COST)])
    prior = np.append(np.log(mixture.sizes / mixture.sizes.sum()), 0)
    class_of, dropped = scores.argmax(axis=1), []
    for class_ in np.argsort(mixture.sizes, kind="stable").tolist():
        members = np.flatnonzero(class_of == class_)
        others = scores[members]
        others[:, class_] = -np.inf
        moved = class_of.copy()
        moved[members] = others.argmax(axis=1)
        loss = (scores[members, class_] - prior[class_] - others.max(axis=1) + prior[moved[members]]).sum()
        if loss + _log_prior(class_of, len(prior)) - _log_prior(moved, len(prior)) < costs[class_]:
            scores[:, class_], class_of = -np.inf, moved
            dropped.append(class_)
    return dropped


def _log_prior(class_of: Ints, columns: int) -> float:
    sizes = np.bincount(class_of, minlength=columns)[:-1]
    return float(sizes @ np.log(np.maximum(sizes, 1) / len(class_of)))


def _extensions(mixture: Mixture) -> list[int]:
    """The classes that mostly repeat another and add a little, such as verbs that also have -er and -ers."""
    counts, sizes = mixture
    has = (counts > 0).astype(float)
    # Of a row's forms, those whose endings the column's class has.
    shared, forms = counts @ has.T, counts.sum(axis=1)
    dropped: list[int] = []
    for class_ in np.argsort(-has.sum(axis=1), kind="stable").tolist():
        contained = (shared[:, class_] >= 0.9 * forms) & (2 * sizes >= sizes[class_])
        # One form of a lexeme fits any class, so it is not counted.
        explains = shared[class_] - sizes[class_] > (forms[class_] - sizes[class_]) / 2
        if set(np.flatnonzero(contained & explains).tolist()) - {class_, *dropped}:
            dropped.append(class_)
    return dropped
