"""Section 3.2: letter successor variety (LSV) among a word's similar words, in rounds."""

from typing import NamedTuple

import numpy as np

from morph import progress
from morph.compiling import kernel
from morph.core.cache import stage
from morph.corpus.corpus import Corpus
from morph.methods.bordag.letters import END, LSV, UNCUT, Cuts, Floats, Ints, Row, vocabulary
from morph.methods.bordag.settings import BordagSettings
from morph.methods.bordag.similarity import NOBODY, similar_words


class Scores(NamedTuple):
    """By place in the vocabulary's row, as far as the words that have similar words."""

    left: Floats
    right: Floats
    """Both as in the last round."""
    left_variety: Ints
    """The different letters that follow the word's beginning."""
    right_variety: Ints
    """The different letters that precede the word's ending."""
    cuts: Cuts


def previous_knowledge(found: Ints, sharing: Ints, similar: Ints) -> Floats:
    """Equation 2: so many of the `similar` words are `sharing` the substring, and so many were `found` cut there.

    >>> round(previous_knowledge(3, 5, 150), 2)
    0.05
    """
    return found * 0.5 * (sharing / similar)


def with_previous_knowledge(score: Floats, previous: Floats) -> Floats:
    """Equation 3, which adds as the paper's example does. It never lowers a score."""
    return score + np.maximum(np.minimum(score - 1, previous), 0)


def inverse_bigram_weights(row: Row) -> Floats:
    """At each place, 1 less the share of the rarer letter's occurrences that are in this very bigram."""
    after = row.codes.astype(np.int64)
    before, letters = np.roll(after, 1), np.bincount(after)
    _, bigram, bigrams = np.unique(before * len(letters) + after, return_inverse=True, return_counts=True)
    weights = 1 - bigrams[bigram] / np.minimum(letters[before], letters[after])
    return np.where((before == END) | (after == END), 0.0, weights)


@kernel
def _count_successors(codes: Ints, starts: Ints, similar: Ints, cuts: Cuts) -> tuple[Ints, Ints, Ints]:
    """At each place, among a word and those similar words that begin as it does up to there:
    the different next letters, the words, and the similar words that are cut there."""
    variety, sharing, found = np.zeros((3, len(codes)), np.int32)
    last_seen = np.full(codes.max() + 1, -1, np.int32)
    others = np.empty(similar.shape[1], np.int32)
    for word in range(len(similar)):
        count = 0
        for other in similar[word]:
            if other != NOBODY:
                others[count] = starts[other]
                count += 1
        for place in range(starts[word], starts[word + 1]):
            last_seen[codes[place]] = place
            variety[place], sharing[place] = 1, count + 1
            kept = 0
            for theirs in others[:count]:
                found[place] += cuts[theirs] != UNCUT
                variety[place] += last_seen[codes[theirs]] != place
                last_seen[codes[theirs]] = place
                if codes[theirs] == codes[place]:
                    others[kept] = theirs + 1
                    kept += 1
            count = kept
    return variety, sharing, found


def _one_side(codes: Ints, starts: Ints, similar: Ints, cuts: Cuts, inverse_bigram: Floats) -> tuple[Floats, Ints]:
    """Equations 1 to 3 from the left, and the plain variety."""
    variety, sharing, found = _count_successors(codes, starts, similar, cuts)
    frequency_weight = sharing / np.roll(sharing, 1)
    compared = np.repeat(np.maximum(sharing[starts[:-1]] - 1, 1), np.diff(starts))
    previous = previous_knowledge(found, sharing - 1, compared)
    return with_previous_knowledge(variety * frequency_weight * inverse_bigram, previous), variety


def score(row: Row, similar: Ints, weights: Floats, threshold: float, rounds: int, shortest: int) -> Scores:
    """Cut where the left and right scores reach `threshold`. `similar` has a row for each of the first words."""
    starts = row.starts[: len(similar) + 1]
    size, lengths = starts[-1], np.diff(starts)
    no_score, no_variety = np.zeros(size), np.zeros(size, np.int32)
    scores = Scores(no_score, no_score, no_variety, no_variety, np.zeros(size, np.uint8))
    if not size:
        return scores
    codes, weights, cuts, similar = row.codes[:size], weights[:size], scores.cuts, np.ascontiguousarray(similar)
    before = np.arange(size) - np.repeat(starts[:-1], lengths)
    after = np.repeat(lengths - 1, lengths) - before
    # The right score is the left score of the words spelled backwards.
    mirror = np.arange(size) - before + after
    backwards = np.where(after == 0, END, codes[mirror - 1]).astype(np.int32)
    allowed = (np.minimum(before, after) > 0) & (np.maximum(before, after) >= shortest)
    for done in range(rounds):
        progress.report("Scoring the places in each word", done / rounds)
        left, left_variety = _one_side(codes, starts, similar, cuts, weights)
        right, right_variety = _one_side(backwards, starts, similar, cuts[mirror], weights[mirror])
        cuts[(left + right[mirror] >= threshold) & allowed & (cuts == UNCUT)] = LSV + done
        scores = Scores(left, right[mirror], left_variety, right_variety[mirror], cuts)
    return scores


@stage
def _bigram_weights(corpus: Corpus) -> Floats:
    return inverse_bigram_weights(vocabulary(corpus))


@stage
def lsv_scores(corpus: Corpus, settings: BordagSettings) -> Scores:
    similar, weights = similar_words(corpus, settings), _bigram_weights(corpus)
    return score(
        vocabulary(corpus), similar, weights, settings.threshold, settings.iterations, settings.min_stem_length
    )
