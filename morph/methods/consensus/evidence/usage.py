"""What counts, neighbours and capitals say of a pair, where the corpus has them. Without them every cue is zero.

Mates need not be alike in use, but they differ as other pairs with their contrast do: a past tense is about so much
rarer than its base, and stands where past tenses stand. Seed fails both tests as a form of see.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.sparse import csr_array, hstack

from morph.core.contexts import contexts_of
from morph.corpus.corpus import BOUNDARY, Corpus
from morph.methods.consensus.evidence.contrasts import AFFIXES, MAIN, Contrasts, Cues
from morph.methods.consensus.evidence.lattice import Array, per_letter
from morph.methods.consensus.evidence.strings import EMPTY, LEFT, RIGHT, Strings
from morph.methods.consensus.evidence.support import row_products, sparse_row_products, total

FUNCTION_WORDS, FINAL_LETTERS = 40, 22
"""A neighbour is one of so many frequent words, or else counts by its last letter, which hints at its inflection."""
OFTEN = 30
"""A word that occurs so often has had its chance to show its common forms."""
# The small numbers added below only keep logs and ratios finite. The networks were fitted with them.


@dataclass(frozen=True)
class Usage:
    """A row for each word."""

    log_count: Array
    height: Array
    """The log of the vocabulary's size over the word's rank, which compares across corpora as counts do not."""
    is_name: Array
    """How surely it is always capitalised, from 0 to 1."""
    syntax: Array | None
    """A unit vector for the kinds of neighbour that it has."""
    topic: csr_array | None
    """A unit vector for its neighbours themselves, the rare ones counting most."""

    @classmethod
    def of(cls, corpus: Corpus, strings: Strings) -> Usage:
        counts = np.fromiter(corpus.counts.values(), float, len(corpus))
        height = np.log(len(counts) / np.searchsorted(-counts, -counts, "right")).astype(np.float32)
        vectors = _vectors(corpus, strings) if corpus.has_contexts else (None, None)
        return cls(np.log(counts).astype(np.float32), height, _names(corpus), *vectors)


def usage_cues(pairs: Contrasts, usage: Usage, weight: Array) -> Cues:
    kind, height = pairs.kind[AFFIXES], usage.height[pairs.word]
    support = np.maximum(total(kind, weight), 0)

    def usual(values: Array, prior: float = 0) -> Array:
        """The mean over the other pairs with these affixes, drawn to `prior` as by two more."""
        return (total(kind, weight * values) + 2 * prior) / (support + 2)

    def spread(values: Array, centre: Array) -> Array:
        return np.maximum(usual(values**2, (values**2).mean()) - centre**2, 0)

    ratio = np.subtract(*usage.log_count[pairs.word])
    usual_ratio, usual_height = usual(ratio), [usual(row, row.mean()) for row in height]
    covariance = usual(height.prod(axis=0), height.mean(axis=1).prod()) - np.prod(usual_height, axis=0)
    variances = [spread(row, centre) + 0.05 for row, centre in zip(height, usual_height, strict=True)]
    syntax = topic = seen = np.zeros(len(weight), np.float32)
    fit = np.zeros(pairs.word.shape, np.float32)
    if usage.syntax is not None:
        syntax, topic = row_products(usage.syntax, *pairs.word), np.sqrt(sparse_row_products(usage.topic, *pairs.word))
        seen = np.minimum(1 + usage.log_count[pairs.word].min(axis=0), 6)
        for row, word in zip(fit, pairs.word, strict=True):
            typical = csr_array((weight, (kind, word)), (kind.max() + 1, len(usage.height))) @ usage.syntax
            products = row_products(np.vstack([usage.syntax, typical]), word, kind + len(usage.syntax))
            row[:] = (products - weight) / (support + 1)
    return {
        "height": height,
        "count ratio": np.clip(ratio, -6, 6),
        "usual count ratio": usual_ratio,
        "odd count ratio": np.clip((ratio - usual_ratio) / np.sqrt(spread(ratio, usual_ratio) + 0.2), -4, 4),
        "counts go together": np.clip(covariance / np.sqrt(np.prod(variances, axis=0)), -1, 1),
        "contexts seen": seen,
        "like syntax": syntax,
        "usual like syntax": usual(syntax),
        "like neighbours": topic,
        "usual like neighbours": usual(topic),
        "stands where the affix stands": fit,
    }


def coverage_cues(pairs: Contrasts, strings: Strings, usage: Usage, weight: Array) -> Cues:
    """Inflection is obligatory, so a frequent word with one affix has the other too. Few verbs have a noun in -er."""
    often, kind, affix = np.minimum(np.exp(usage.log_count), OFTEN), pairs.kind[AFFIXES], pairs.affix[MAIN]
    by_gap = per_letter(strings.starts, often)
    with_affix = np.bincount(strings.affix[LEFT, 1:], by_gap, len(strings.words_with))
    with_affix += np.bincount(strings.affix[RIGHT, :-1], by_gap, len(strings.words_with))
    with_affix[EMPTY] = often.sum()
    found = np.array([np.maximum(total(kind, weight * often[word]), 0) for word in pairs.word]) + often.mean() / 4
    best = np.zeros(len(with_affix), np.float32)
    np.maximum.at(best, affix.ravel(), found.ravel())
    return {
        "coverage": np.log(found / (with_affix[affix] + OFTEN / 3)).astype(np.float32),
        "coverage beside the best": np.log(found / best[affix]).astype(np.float32),
    }


def _names(corpus: Corpus) -> Array:
    """A capital tells nothing at the start of a sentence."""
    is_name = np.zeros(len(corpus), np.float32)
    is_name[[corpus.ids[word] for word in corpus.capitalised]] = 1
    if corpus.trigrams is not None and corpus.capitalised:
        inside = corpus.trigrams[corpus.trigrams[:, 0] != BOUNDARY]
        times = np.bincount(inside[:, 1], inside[:, 3], len(corpus))
        is_name *= times / (times + 0.5)
    return is_name


def _vectors(corpus: Corpus, strings: Strings) -> tuple[Array, csr_array]:
    neighbours, size = contexts_of(corpus).neighbours(), len(corpus)
    by_letter = FUNCTION_WORDS + np.minimum(strings.letters[strings.starts[1:] - 1], FINAL_LETTERS)
    class_of = np.append(
        np.where(np.arange(size) < FUNCTION_WORDS, np.arange(size), by_letter), by_letter.max() + np.array([1, 2])
    )
    classes = csr_array((np.ones(size + 2), (np.arange(size + 2), class_of)))
    halves = []
    for table in neighbours:
        share = (table @ classes).toarray().astype(np.float32)
        share /= np.maximum(share.sum(axis=1, keepdims=True), 1)
        half = np.sqrt(share) / (share.mean(axis=0) + 0.01) ** 0.25
        halves.append(half - half.mean(axis=0))
    syntax = np.hstack(halves)
    topic = hstack(neighbours, format="csr")
    topic.data = np.log1p(topic.data) * np.log(size / np.bincount(topic.indices)[topic.indices]) ** 1.5
    topic.data /= np.repeat(np.sqrt(topic.multiply(topic).sum(axis=1)) + 1e-9, np.diff(topic.indptr))
    topic.sort_indices()
    return syntax / (np.linalg.norm(syntax, axis=1, keepdims=True) + 1e-9), topic
