"""The fast code of `can` against the paper's definitions, written out slowly."""

import math
import random
from collections import Counter
from fractions import Fraction
from itertools import combinations

import numpy as np
import pytest

from morph.core.contexts import contexts_of
from morph.core.side import Side
from morph.corpus.corpus import Corpus
from morph.methods.can.clustering import (
    SPARE,
    class_distributions,
    cluster,
    divergences,
    merge_close_classes,
    word_distributions,
)
from morph.methods.can.endings import ClassEnding
from morph.methods.can.paradigms import capture, merge


def random_lexicon(seed):
    rng = random.Random(seed)
    words = sorted({"".join(rng.choices("abc", k=rng.randint(2, 5))) for _ in range(120)})
    return {word: rng.randint(1, 3) for word in words}


def morphemes_by_stem(class_of):
    found = {}
    for word, word_class in class_of.items():
        for cut in range(max(1, len(word) - 2), len(word) + 1):
            found.setdefault(word[:cut], []).append(ClassEnding(word[cut:], word_class))
    return {stem: sorted(morphemes) for stem, morphemes in found.items()}


def slow_capture(class_of):
    captures = []
    while True:
        shared = {}
        for stem, morphemes in morphemes_by_stem(class_of).items():
            for pair in combinations(morphemes, 2):
                if pair[0].word_class != pair[1].word_class:
                    shared.setdefault(pair, []).append(stem)
        if not shared:
            return captures
        best = min(shared, key=lambda pair: (-len(shared[pair]), len(pair[0].ending + pair[1].ending), pair))
        captures.append((best, tuple(sorted(shared[best]))))
        taken = {stem + ending for stem in shared[best] for ending, _ in best}
        class_of = {word: word_class for word, word_class in class_of.items() if word not in taken}


def slow_merge(captures, threshold):
    def acc(pair):
        (_, first), (_, second) = pair
        common = len(first & second)
        return (Fraction(common, len(first)) + Fraction(common, len(second))) / 2

    paradigms = []
    for pair, stems in captures:
        paradigms.append((set(pair), set(stems)))
        while (best := max(combinations(paradigms, 2), key=acc, default=None)) and acc(best) > Fraction(threshold):
            paradigms = [one for one in paradigms if one not in best]
            paradigms.append((best[0][0] | best[1][0], best[0][1] | best[1][1]))
    return paradigms


@pytest.mark.parametrize("seed", range(8))
def test_capture_equals_recounting_after_every_step(seed):
    class_of = random_lexicon(seed)
    assert capture(morphemes_by_stem(class_of), Side.SUFFIX) == slow_capture(class_of)


@pytest.mark.parametrize("threshold", ["0.25", "0.5", "0.75"])
@pytest.mark.parametrize("seed", range(5))
def test_merging_equals_comparing_all_pairs(seed, threshold):
    captures = capture(morphemes_by_stem(random_lexicon(seed)), Side.SUFFIX)
    fast = [(set(paradigm.morphemes), paradigm.stems) for paradigm in merge(captures, float(threshold))]
    assert fast == slow_merge(captures, threshold)


def test_divergences_equal_equation_1():
    rng = random.Random(0)
    sentences = [rng.choices("abcdef", k=4) for _ in range(50)]
    corpus, labels = Corpus.from_sentences(sentences), np.array([0, 1, 0, SPARE, 1], np.int32)
    of_words = word_distributions(contexts_of(corpus), labels, 2)
    of_classes = class_distributions(of_words, labels, 2)
    assert of_classes.sum(axis=1) == pytest.approx([1, 1])
    class_of = dict(zip([*corpus.words, "edge"], [0, 1, 0, 2, 1, 2, 3], strict=True))
    for word, fast in zip(corpus.words, divergences(of_words, of_classes), strict=False):
        lines = [["edge", *line, "edge"] for line in sentences]
        seen = Counter(
            class_of[line[at - 1]] * 4 + class_of[line[at + 1]] for line in lines for at in range(5) if line[at] == word
        )
        p = {context: count / seen.total() for context, count in seen.items()}
        assert fast == pytest.approx([sum(p[x] * math.log2(p[x] / q[x]) for x in p) for q in of_classes])


def test_classes_with_the_same_contexts_merge_unless_the_threshold_is_0():
    corpus = Corpus.from_sentences([[noun, verb] for noun in ("cats", "dogs") for verb in ("eat", "run", "sit")])
    contexts = contexts_of(corpus)
    assert cluster(contexts, 5, 2, 1).tolist() == [0, 0, 1, 1, 1]
    of_words = word_distributions(contexts, np.array([0, 1, SPARE], np.int32), 2)
    of_classes = class_distributions(of_words, np.array([0, 1, SPARE], np.int32), 2)
    assert merge_close_classes(of_classes, 1).tolist() == [0, 0]
    assert merge_close_classes(of_classes, 0).tolist() == [0, 1]
