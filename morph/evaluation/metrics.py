"""Precision, recall and F1, in percent, of boundaries, words, roots, morphemes and lexemes."""

import random
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from itertools import islice
from statistics import fmean
from types import SimpleNamespace
from typing import Any, NamedTuple

from morph.core.segmentation import cuts_of
from morph.evaluation.gold import Analyses, Roots

# morphoeval builds dense word × word and morph × morph arrays, and any measure of pairs takes time by their number.
MOST_WORDS_IN_PAIRS = 4_000


class Score(NamedTuple):
    precision: float
    recall: float
    f1: float

    @classmethod
    def of_shares(cls, precision: float, recall: float) -> "Score":
        f1 = 2 * precision * recall / (precision + recall) if precision + recall else 0.0
        return cls(100 * precision, 100 * recall, 100 * f1)

    @classmethod
    def of_counts(cls, hits: int, proposed: int, wanted: int) -> "Score":
        return cls.of_shares(hits / max(proposed, 1), hits / max(wanted, 1))


def nearest(alternatives: Iterable[tuple[str, ...]], cuts: Collection[int]) -> tuple[str, ...]:
    """The gold analysis that differs from `cuts` in fewest boundaries; of equals, the finest."""
    return min(alternatives, key=lambda morphs: (len(set(cuts_of(morphs)).symmetric_difference(cuts)), -len(morphs)))


def boundaries(gold: Analyses, output: Analyses) -> Score:
    """Summed over all gold words. Only a word's first analysis counts, and a missing word is uncut.

    >>> boundaries({"walkers": (("walk", "er", "s"),)}, {"walkers": (("walker", "s"),)})[:2]
    (100.0, 50.0)
    """
    hits = proposed = wanted = 0
    for word, alternatives in gold.items():
        cuts = set(cuts_of(output[word][0])) if word in output else set()
        truth = cuts_of(nearest(alternatives, cuts))
        hits += len(cuts.intersection(truth))
        proposed += len(cuts)
        wanted += len(truth)
    return Score.of_counts(hits, proposed, wanted)


def whole_words(gold: Analyses, output: Analyses) -> Score:
    """The share of gold words whose first analysis is exactly one of the gold's. A missing word is uncut.

    Each word has one answer, so precision, recall and F1 are the same.
    """
    right = sum(output.get(word, ((word,),))[0] in alternatives for word, alternatives in gold.items())
    return Score.of_counts(right, len(gold), len(gold))


def cut_words(gold: Analyses, output: Analyses) -> Score:
    """The measure of Desai et al.: words cut exactly right, out of those that were cut and of those that should be.

    A word that the gold may also leave whole need not be cut.
    """
    hits = proposed = wanted = 0
    for word, alternatives in gold.items():
        morphs = output.get(word, ((word,),))[0]
        is_hit = len(morphs) > 1 and morphs in alternatives
        hits += is_hit
        proposed += len(morphs) > 1
        wanted += is_hit or (word,) not in alternatives
    return Score.of_counts(hits, proposed, wanted)


def root_letters(gold: Roots, output: Roots) -> Score:
    """The letters in the output's stems against those in the gold's roots. A missing word is all stem.

    >>> root_letters({"unkind": (2, 3, 4, 5)}, {"unkind": (4, 5)})[:2]
    (100.0, 50.0)
    """
    stems = {word: set(output.get(word, range(len(word)))) for word in gold}
    hits = sum(len(stems[word].intersection(letters)) for word, letters in gold.items())
    return Score.of_counts(hits, sum(map(len, stems.values())), sum(map(len, gold.values())))


def mates(lemmas: Mapping[str, str], output: Iterable[Collection[str]], first: int | None = None) -> Score:
    """A word's mates are the other forms of its lexeme. Only the `first` words are judged, against all the others.

    Precision is the share of a word's proposed mates that have its lemma, averaged over the words with any proposed.
    Recall is the share of its true mates that are proposed, averaged over the words that have any. This is B-cubed
    without the credit for being grouped with oneself. Words with no lemma are ignored.
    """
    forms = Counter(lemmas.values())
    grouped: dict[str, tuple[int, int]] = {}
    for group in output:
        known = [word for word in group if word in lemmas]
        in_group = Counter(map(lemmas.__getitem__, known))
        grouped |= {word: (in_group[lemmas[word]] - 1, len(known) - 1) for word in known}
    judged = [(*grouped.get(word, (0, 0)), forms[lemma] - 1) for word, lemma in islice(lemmas.items(), first)]
    precisions = [right / proposed for right, proposed, _ in judged if proposed]
    recalls = [right / true for right, _, true in judged if true]
    return Score.of_shares(fmean(precisions or [0]), fmean(recalls or [0]))


def bpr(gold: Analyses, output: Analyses) -> Score:
    """Boundary precision and recall averaged over words, with the best match among alternatives."""
    words = [word for word in gold if len(word) > 1]
    return _by_morphoeval("bpr", words, gold, output) if words else Score(0, 0, 0)


def challenge(gold: Analyses, output: Analyses) -> Score:
    """The word-pair measure of Morpho Challenge."""
    from morph.evaluation.challenge import pair_shares

    return Score.of_shares(*pair_shares(gold, output, _sample(gold)))


def comma(gold: Analyses, output: Analyses) -> Score:
    """Whether pairs of words that share a morpheme on one side do so on the other."""
    return _by_morphoeval("comma", _sample(gold), gold, output)


def emma2(gold: Analyses, output: Analyses) -> Score:
    """Whether morphs can be mapped to gold morphemes, many to one."""
    return _by_morphoeval("emma2", _sample(gold), gold, output)


def best_match(gold: Sequence[Collection[str]], output: Iterable[Collection[str]]) -> Score:
    """Lexemes are paired one to one so that they share most forms. Words outside the gold are ignored."""
    import numpy as np
    from scipy.sparse import coo_array
    from scipy.sparse.csgraph import min_weight_full_bipartite_matching

    homes = defaultdict(list)
    for row, group in enumerate(gold):
        for word in group:
            homes[word].append(row)
    groups = [kept for group in output if (kept := [word for word in group if word in homes])]
    shared = Counter((row, column) for column, group in enumerate(groups) for word in group for row in homes[word])
    # A spare column for each gold lexeme lets it stay unpaired. All weights gain 1, as 0 would mean no edge.
    edges = {**shared, **{(row, len(groups) + row): 0 for row in range(len(gold))}}
    weights = coo_array((np.array(list(edges.values())) + 1, tuple(np.array(list(edges), dtype=np.int32).T)))
    rows, columns = min_weight_full_bipartite_matching(weights.tocsr(), maximize=True)
    hits = sum(edges[pair] for pair in zip(rows.tolist(), columns.tolist(), strict=True))
    return Score.of_counts(hits, sum(map(len, groups)), sum(map(len, gold)))


def _sample(gold: Analyses) -> list[str]:
    words = list(gold)
    return words if len(words) <= MOST_WORDS_IN_PAIRS else random.Random(0).sample(words, MOST_WORDS_IN_PAIRS)


def _by_morphoeval(measure: str, words: Sequence[str], gold: Analyses, output: Analyses) -> Score:
    package = _quiet_morphoeval()
    sets = package.AnalysisSet(), package.AnalysisSet()
    for analysis_set, analyses in zip(sets, (gold, output), strict=True):
        for word in words:
            for morphs in analyses.get(word, ((word,),)):
                analysis_set.add(word, morphs)
    return Score.of_shares(*getattr(package, measure)(*sets))


def _quiet_morphoeval() -> Any:
    """The package draws progress bars on stderr, and has no switch for them."""
    import morphoeval

    for module in (morphoeval.common, morphoeval.boundary, morphoeval.cooccurrence):
        module.tqdm = SimpleNamespace(tqdm=lambda items, **_: items)
    return morphoeval
