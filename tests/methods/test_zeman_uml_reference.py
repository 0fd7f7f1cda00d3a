"""The split table, Zeman and UML against slow and obvious versions, on random languages."""

import random
from collections import Counter, defaultdict

import numpy as np
import pytest

from morph.core.settings import describe
from morph.core.side import Side
from morph.core.splits import split_table
from morph.corpus.corpus import Corpus
from morph.corpus.spelling import Spelling
from morph.methods import get_method, induce
from morph.methods.zeman.index import index_splits
from morph.methods.zeman.subsets import Decision, decide_merges

seeded = pytest.mark.parametrize("seed", range(5))
each_method = pytest.mark.parametrize("method", ["zeman", "uml", "paramor"])
GROUPS = Spelling(letter_groups=("ng",))
ODD_LETTERS = ["n", "g", "ng", "ɛ́", "ɛ", "kʷ", "𐐷"]


def language(seed, letters="aeklmst", spelling=None):
    chance = random.Random(seed)
    suffixes = ["", *sorted({"".join(chance.choices(letters[:4], k=chance.randint(1, 3))) for _ in range(14)})]
    classes = [chance.sample(suffixes, 4) for _ in range(3)]
    stems = ["".join(chance.choices(letters, k=chance.randint(2, 6))) for _ in range(90)]
    words = [stem + end for stem in stems for end in chance.choice(classes) if chance.random() < 0.8]
    return Corpus.from_words(words, spelling=spelling)


def suffixes_by_stem(words):
    suffixes_of = defaultdict(set)
    for word in words:
        for cut in range(1, len(word) + 1):
            suffixes_of[word[:cut]].add(word[cut:])
    return suffixes_of


@pytest.mark.parametrize("side", Side)
def test_the_table_and_the_index_hold_every_split(side):
    words = language(0, ODD_LETTERS, GROUPS).words
    table, splits = split_table(words, side, GROUPS), [split for word in words for split in side.splits(word, GROUPS)]
    stems, affixes = table.stems(np.arange(len(splits))), table.affixes(np.arange(len(splits)))
    assert list(zip(stems, affixes, strict=True)) == splits and len(table.word) == len(splits)
    for numbers, names in ((table.stem, stems), (table.affix, affixes)):
        assert len(set(numbers)) == len(set(names)) == len(set(zip(numbers, names, strict=True)))
    assert table.stem_length.tolist() == list(map(GROUPS.length, stems))
    assert [table.letters[at] for at in table.stem_letter] == [side.outward(stem, GROUPS)[-1] for stem in stems]
    assert [table.letters[at] for at in table.affix_letter] == [a and side.outward(a, GROUPS)[0] for a in affixes]
    assert [(s, a) for s, signature in sorted(index_splits(words, side, GROUPS).items()) for a in signature] == sorted(
        splits
    )


def plain_merges(signatures):
    left, decisions = set(signatures), []
    for subset in sorted(signatures, key=lambda signature: (-len(signature), signature)):
        if supersets := [other for other in left if set(subset) < set(other)]:
            closest = tuple(sorted(other for other in supersets if len(other) == min(map(len, supersets))))
            decisions.append(Decision(subset, closest))
            if len(closest) == 1:
                left.remove(subset)
    return decisions


@seeded
def test_subset_merges(seed):
    chance = random.Random(seed)
    signatures = {tuple(sorted(chance.sample("abcdefghij", chance.randint(1, 6)))) for _ in range(60)}
    decisions = decide_merges(signatures)
    assert decisions == plain_merges(signatures)
    assert {decision.merged for decision in decisions} == {True, False}


@seeded
def test_zemans_filters(seed):
    corpus, groups = language(seed), defaultdict(set)
    for stem, suffixes in suffixes_by_stem(corpus.words).items():
        groups[tuple(sorted(suffixes))].add(stem)
    kept = {one: stems for one, stems in groups.items() if len(stems) >= len(one) and len({s[:1] for s in one}) > 1}
    for subset, supersets in plain_merges(kept):
        if len(supersets) == 1:
            kept[supersets[0]] |= kept.pop(subset)
    assert kept and {p.affixes: set(p.stems) for p in induce(corpus, "zeman").paradigm_list} == kept


@seeded
def test_umls_candidates(seed):
    corpus, floors = (
        language(seed),
        {"min_stems": 1 + seed, "min_suffixes": 2 + seed % 2, "min_stem_length": 1 + seed % 3},
    )
    branching = {
        stem: found for stem, found in suffixes_by_stem(corpus.words).items() if len({s[:1] for s in found}) > 1
    }
    pairs, before = (
        {(stem, s) for stem in branching if len(stem) >= floors["min_stem_length"] for s in branching[stem]},
        None,
    )
    while pairs != before:
        suffixes, stems, before = Counter(stem for stem, _ in pairs), Counter(suffix for _, suffix in pairs), pairs
        pairs = {(a, b) for a, b in pairs if suffixes[a] >= floors["min_suffixes"] and stems[b] >= floors["min_stems"]}
    found = induce(corpus, "uml", **floors).detail.candidates
    assert pairs and sorted(map(found.split, range(len(found)))) == sorted(pairs)


@seeded
@pytest.mark.parametrize("h1", [False, True])
def test_umls_partners(seed, h1, monkeypatch):
    monkeypatch.setattr("morph.methods.uml.matrix._BLOCK", 40)
    corpus = language(seed)
    matrix = induce(corpus, "uml", h1=h1).detail.matrix
    pairs, partners, suffixes_of = matrix.pairs, matrix.partners, matrix.pairs.signatures()
    stems_of = {name: {stem for stem in suffixes_of if name in suffixes_of[stem]} for name in pairs.suffixes}
    assert len(pairs) == sum(map(len, suffixes_of.values())) > 0
    for row in range(len(pairs)):
        stem, this = pairs.split(row)
        assert stem + this == corpus.words[pairs.word[row]]
        shared = {other: stems_of[this] & stems_of[other] for other in suffixes_of[stem]}
        overt = max((len(shared[other]) for other in shared if other and not other.startswith(this)), default=0)
        unlike = [stems for other, stems in shared.items() if other[:1] != this[:1]]
        support = max((1 + sum(one[-1] != stem[-1] for one in stems) for stems in unlike), default=overt)
        usual = max((len(stems_of[this] & stems_of[s]) for s in stems_of if s and s[0] != this[:1]), default=0)
        assert partners.strength[row] == max(map(len, unlike), default=overt)
        assert (partners.support[row], partners.overt_strength[row]) == (support, overt)
        assert partners.usual_strength[pairs.suffix[row]] == usual
        assert (
            partners.strongest[row] < 0
            or matrix[this, pairs.suffixes[partners.strongest[row]]] == partners.strength[row]
        )


@seeded
@each_method
def test_prefixes_mirror_suffixes(method, seed):
    corpus = language(seed)
    forward = induce(corpus, method)
    mirrored = induce(Corpus.from_words([word[::-1] for word in corpus.words]), method, side="prefix")
    words = [*corpus.words, *(word + "a" for word in corpus.words)]
    expected = [[tuple(m[::-1] for m in one.morphs[::-1]) for one in found] for found in forward.analyses(words)]
    assert [[one.morphs for one in found] for found in mirrored.analyses(word[::-1] for word in words)] == expected
    assert {word[::-1] for word in mirrored.covered} == forward.covered != set()


@each_method
@pytest.mark.parametrize("seed", range(20))
def test_any_mix_of_extreme_settings_keeps_letters_whole(method, seed):
    chance = random.Random(seed)
    values = {
        name: chance.choice((one.low, one.high) if one.is_number else one.choices or (False, True))
        for name, one in describe(get_method(method).settings).items()
        if name != "with_morfessor" and chance.random() < 0.4
    }
    words = language(seed, ODD_LETTERS, GROUPS).words
    result = induce(Corpus.from_words(words[: chance.choice([1, 2, 12, 150, 150])], spelling=GROUPS), method, **values)
    for word in chance.sample(words, 25):
        best = result.segment(word)
        assert "".join(best.morphs) == word and set(best.cuts) <= set(GROUPS.cut_points(word))
        assert result.explain(word).startswith("Cut" if best.cuts else "Not cut")
    assert result.covered <= set(words) and result.funnel
    assert all(paradigm.support for paradigm, _ in result.discarded_list)
