"""ParaMor's fast search, clustering and segmentation against slow and obvious versions."""

import math
import random
from collections import defaultdict
from itertools import combinations

import pytest

from morph.corpus.corpus import Corpus
from morph.methods import analyse

SEEDS = range(8)


def language(seed):
    chance = random.Random(seed)
    suffixes = ["", *sorted({"".join(chance.choices("aeks", k=chance.randint(1, 3))) for _ in range(14)})]
    classes = [chance.sample(suffixes, 6) for _ in range(3)]
    stems = ["".join(chance.choices("aeklmst", k=chance.randint(2, 4))) for _ in range(70)]
    return Corpus.from_words([stem + end for stem in stems for end in chance.choice(classes) if chance.random() < 0.7])


def stems_by_suffix(corpus):
    stems_of = defaultdict(set)
    for word in corpus.words:
        for cut in range(1, len(word) + 1):
            stems_of[word[cut:]].add(word[:cut])
    return stems_of


def plain_search(stems_of, ratio):
    visited, selected = set(), []
    for start in sorted(stems_of, key=lambda suffix: (-len(stems_of[suffix]), suffix)):
        suffixes, stems = frozenset([start]), stems_of[start]
        while True:
            best = max(sorted(stems_of.keys() - suffixes), key=lambda suffix: len(stems & stems_of[suffix]))
            kept = stems & stems_of[best]
            if len(kept) <= len(suffixes) + 1 or len(kept) / len(stems) <= ratio:
                if len(suffixes) > 1:
                    selected.append((tuple(sorted(suffixes)), stems))
                break
            suffixes, stems = suffixes | {best}, kept
            if suffixes in visited:
                break
            visited.add(suffixes)
    return selected


def plain_clusters(schemes, stems_of, small, floor):
    def cuts(cluster):
        return {(stem, suffix) for scheme in cluster for stem in scheme.stems for suffix in scheme.suffixes}

    def cosine(pair):
        one, other = map(cuts, pair)
        if not one & other or 2 * sum(len(s.words) <= small for s in pair[0] + pair[1]) > len(pair[0] + pair[1]):
            return 0
        if not all(stems_of[a] & stems_of[b] for a in {a for _, a in one} for b in {b for _, b in other}):
            return 0
        return len(one & other) / math.sqrt(len(one) * len(other))

    clusters = [(scheme,) for scheme in schemes]
    while len(clusters) > 1 and cosine(best := max(combinations(clusters, 2), key=cosine)) > floor:
        clusters = [*(cluster for cluster in clusters if cluster not in best), best[0] + best[1]]
    return {frozenset(cluster) for cluster in clusters}


@pytest.mark.parametrize("seed", SEEDS)
def test_search_and_clustering(seed):
    corpus, ratio, floor = language(seed), (0.25, 0.5)[seed % 2], (0, 0, 0.3)[seed % 3]
    values = {"exclude_short": False, "adapt": False, "small_scheme": 16, "stem_ratio": ratio, "min_similarity": floor}
    found, stems_of = analyse(corpus, "paramor", values).detail, stems_by_suffix(corpus)
    assert [(scheme.suffixes, scheme.stems) for scheme in found.schemes] == plain_search(stems_of, ratio)
    clusters = {frozenset(cluster.schemes) for cluster in found.clusters}
    assert clusters == plain_clusters(found.schemes, stems_of, 16, floor)
    assert len(clusters) < len(found.schemes)


@pytest.mark.parametrize("seed", SEEDS)
def test_segmentation_of_seen_and_unseen_words(seed):
    corpus = language(seed)
    analysis = analyse(corpus, "paramor", {"exclude_short": False})
    words = [*corpus.words, *language(seed + 1).words]
    expected = [
        tuple(
            cut
            for cut in range(1, len(word))
            if any(
                word[cut:] in cluster.suffixes and other != word[cut:] and word[:cut] + other in corpus
                for cluster in analysis.detail.kept
                for other in cluster.suffixes
            )
        )
        for word in words
    ]
    assert any(expected)
    assert [analyses[0].cuts for analyses in analysis.analyses(words)] == expected
