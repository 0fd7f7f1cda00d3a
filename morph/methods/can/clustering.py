"""Section 2: Clark's word classes, from the words before and after each word.

By equation 2 a context is as probable as its pair of classes, times factors that cancel in a divergence.
So a word is described by its distribution over (class on the left, class on the right).
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_array

from morph import progress
from morph.core.cache import fit_stage
from morph.core.contexts import Contexts, contexts_of, frequent_words, scaled_floor
from morph.corpus.corpus import Corpus
from morph.methods.can.settings import CanSettings, scaled_classes

Floats = NDArray[np.float64]
ClassNumbers = NDArray[np.int32]

SPARE = -1
GROWING_ROUNDS = 24
"""In each, the number of words with a class grows by the same factor, the most frequent words first."""
SETTLING_ROUNDS = 4
"""Further rounds once every word has a class."""
SMOOTHING = 0.3


@dataclass(frozen=True)
class Clustering:
    members: tuple[tuple[str, ...], ...]
    """The words of each class. Words, and classes by their first word, go by falling frequency."""
    floor: int
    """The fewest occurrences of a word with a class."""


@fit_stage
def word_classes(corpus: Corpus, settings: CanSettings) -> Clustering:
    floor = scaled_floor(settings.min_count, corpus.tokens, settings.adapt)
    classes = scaled_classes(settings.classes, corpus.tokens, settings.adapt)
    labels = cluster(contexts_of(corpus), frequent_words(corpus, floor), classes, settings.class_divergence)
    members: dict[int, list[str]] = {}
    for word, label in zip(corpus.words, labels.tolist(), strict=False):
        if label != SPARE:
            members.setdefault(label, []).append(word)
    return Clustering(tuple(map(tuple, members.values())), floor)


def cluster(contexts: Contexts, words: int, classes: int, too_close: float) -> ClassNumbers:
    """A class for each of the first `words` words; SPARE for one that has no contexts."""
    labels = np.full(words, SPARE, np.int32)
    usable = np.flatnonzero(np.diff(contexts.starts[: words + 1]))
    classes = min(classes, len(usable))
    if not classes:
        return labels
    sizes = np.geomspace(classes, len(usable), GROWING_ROUNDS + 1)[1:].round().astype(int).tolist()
    sizes += [len(usable)] * SETTLING_ROUNDS
    for done, size in enumerate(sizes):
        progress.report("Sorting the words into classes", done / len(sizes))
        _seed_empty_classes(labels, usable, classes)
        # A view of the words that can have a class by now, the new seeds among them. The rest are spare.
        so_far = labels[: usable[: size + classes][-1] + 1]
        of_words = word_distributions(contexts, so_far, classes)
        of_classes = class_distributions(of_words, so_far, classes)
        divergence = divergences(of_words, of_classes)[usable[:size]]
        divergence[:, ~np.isin(np.arange(classes), so_far)] = np.inf
        labels[:] = SPARE
        labels[usable[:size]] = merge_close_classes(of_classes, too_close)[divergence.argmin(axis=1)]
    return labels


def word_distributions(contexts: Contexts, labels: ClassNumbers, classes: int) -> csr_array:
    """Each word's distribution over pairs of classes. The spare class and the sentence edge are two more."""
    class_of = np.full(contexts.size + 2, classes, np.int32)
    class_of[: len(labels)] = np.where(labels == SPARE, classes, labels)
    class_of[-1] = classes + 1
    table = contexts.by_class(class_of, classes + 2, len(labels))
    table.data /= np.repeat(table.sum(axis=1), np.diff(table.indptr))
    return table


def class_distributions(of_words: csr_array, labels: ClassNumbers, classes: int) -> Floats:
    """The mean of each class's words, smoothed towards its left and right contexts taken apart."""
    members = np.flatnonzero(labels != SPARE)
    weights = 1 / np.bincount(labels[members])[labels[members]]
    mean = (csr_array((weights, (labels[members], members)), shape=(classes, len(labels))) @ of_words).toarray()
    mean = mean.reshape(classes, classes + 2, classes + 2)
    left, right = (0.99 * mean.sum(axis=axis, keepdims=True) + 0.01 / (classes + 2) for axis in (2, 1))
    return ((1 - SMOOTHING) * mean + SMOOTHING * left * right).reshape(classes, -1)


def divergences(of_words: csr_array, of_classes: Floats) -> Floats:
    """Equation 1, in bits: D(word ‖ class), with a row for each word and a column for each class."""
    own = of_words.copy()
    own.data *= np.log2(own.data)
    # Rounded, so that words with the same contexts tie exactly on every machine.
    return (own.sum(axis=1)[:, None] - of_words @ np.log2(of_classes.T.copy())).round(9)


def merge_close_classes(of_classes: Floats, too_close: float) -> ClassNumbers:
    """The class that each class goes into. The closest pairs go first, and a class merges once a round."""
    # einsum, unlike a BLAS product, sums in the same order under any number of threads.
    cross = np.einsum("ix,jx->ij", of_classes, np.log2(of_classes))
    one_way = cross.diagonal()[:, None] - cross
    both_ways = ((one_way + one_way.T) / 2).round(9)
    alive = of_classes.sum(axis=1) > 0.5
    pairs = np.argwhere(np.triu((both_ways < too_close) & alive & alive[:, None], 1)).tolist()
    merged_into, taken = np.arange(len(cross), dtype=np.int32), set[int]()
    for first, second in sorted(pairs, key=lambda pair: both_ways[*pair]):
        if taken.isdisjoint((first, second)):
            merged_into[second] = first
            taken.update((first, second))
    return merged_into


def _seed_empty_classes(labels: ClassNumbers, usable: NDArray[np.intp], classes: int) -> None:
    """Start each empty class with the most frequent word of the spare class."""
    empty = np.setdiff1d(np.arange(classes), labels)
    seeds = usable[labels[usable] == SPARE][: len(empty)]
    labels[seeds] = empty[: len(seeds)]
