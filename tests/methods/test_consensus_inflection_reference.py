"""The fast code against slow and obvious versions."""

import random
from collections import Counter, defaultdict
from itertools import combinations
from math import log, prod, sqrt
from statistics import mean

import numpy as np
import pytest
from scipy.sparse import csr_array

from morph.methods.consensus.inflection.grouping import Merges
from morph.methods.consensus.inflection.kernels import average_linkage
from morph.methods.consensus.inflection.links import CAUTION, FAINTEST, link_words
from morph.methods.consensus.inflection.mixture import log_totals
from morph.methods.consensus.inflection.vocabulary import rarity, split_words


def slow_links(words):
    letters = Counter("".join(words))
    pairs = defaultdict(list)
    for one, other in combinations(words, 2):
        cut = max(cut for cut in range(len(one) + 1) if other.startswith(one[:cut]))
        if cut >= 2:
            weight = rarity(len(words) * prod(letters[letter] / letters.total() for letter in one[:cut]))
            pairs[frozenset((one[cut:], other[cut:]))].append((one, other, weight))
    support = {contrast: sum(weight for *_, weight in found) for contrast, found in pairs.items() if len(found) > 1}
    ending_in = Counter(word[cut:] for word in words for cut in range(2, len(word) + 1))
    links = {}
    for contrast, total in support.items():
        chances = min(ending_in[ending] for ending in contrast) + CAUTION * sqrt(max(support.values()))
        links |= {frozenset(pair): (total - weight) / chances for *pair, weight in pairs[contrast]}
    return {pair: strength for pair, strength in links.items() if strength >= FAINTEST}


def slow_linkage(weights, threshold):
    groups = [frozenset([node]) for node in range(len(weights))]
    while len(groups) > 1:
        means = {(a, b): mean(weights[i, j] for i in a for j in b) for a, b in combinations(groups, 2)}
        best = max(means, key=means.get)
        if means[best] < threshold:
            break
        groups = [*(group for group in groups if group not in best), best[0] | best[1]]
    return set(groups)


@pytest.mark.parametrize("seed", range(5))
def test_links(seed):
    chance = random.Random(seed)
    stems = ["".join(chance.choices("abcdef", k=chance.randint(1, 5))) for _ in range(40)]
    words = sorted({chance.choice(stems) + chance.choice(["", "a", "ba", "cd", "e"]) for _ in range(120)})
    links = link_words(words, split_words(words))
    pairs = [frozenset((words[one], words[other])) for one, other in zip(links.one, links.other, strict=True)]
    assert len(pairs) > 20
    assert dict(zip(pairs, links.strength, strict=True)) == pytest.approx(slow_links(words), rel=0.01)


@pytest.mark.parametrize("seed", range(8))
def test_average_linkage(seed):
    chance = np.random.default_rng(seed)
    weights = np.triu(chance.random((22, 22)) * chance.choice([0, 1, -1e12], (22, 22), p=[0.7, 0.28, 0.02]), 1)
    weights += weights.T
    graph = csr_array(weights)
    merges = Merges(*average_linkage(graph.indptr, graph.indices, graph.data, 0.02))
    for threshold in (0.03, 0.15, 0.5):
        heads = merges.lexemes(threshold)
        assert {frozenset(np.flatnonzero(heads == head).tolist()) for head in heads} == slow_linkage(weights, threshold)


def test_totals_over_sets_of_endings():
    odds = [0.5, 3.0, 0.0, 0.02, 1.5]
    expected = [log(sum(map(prod, combinations(odds, size)))) for size in range(5)]
    assert log_totals(np.array([odds]), 4)[:, 0] == pytest.approx(expected)


def test_totals_of_a_huge_class_do_not_overflow():
    assert log_totals(np.full((1, 500), 9.0), 500)[500, 0] == pytest.approx(500 * log(9))
