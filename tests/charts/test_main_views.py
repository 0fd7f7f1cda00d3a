"""What the merge graph, the heatmap and the lattice draw."""

import pytest

import morph
from morph.core.associations import BARE, Affix, Associations
from morph.core.side import Side
from morph.methods.paramor.lattice import neighbourhood
from morph.methods.zeman.graph import UNDECIDED, as_it_stood, decided_in_order, families, family, merge_graph
from morph.methods.zeman.paradigms import MERGED


@pytest.fixture(scope="module")
def graph(constructed):
    return merge_graph(morph.induce(constructed, "zeman", stem_filter=False).detail)


def test_a_family_stays_small_and_the_first_shows_both_outcomes(graph):
    assert len(graph) > 50
    assert all(one.head in (shown := family(graph, one.head, 10)) and len(shown) <= 12 for one in families(graph))
    shown = family(graph, families(graph)[0].head, 5)
    assert {merged for *_, merged in shown.edges(data="merged")} == {True, False}


def test_stepping_through_a_family_moves_its_stems():
    endings = {"walk jump play": ["", "ed", "ing"], "tall cold rich": ["", "er", "ing"]}
    endings |= {"hunt lift": ["", "ed"], "see flow": ["", "ing"]}
    words = [stem + ending for stems, each in endings.items() for stem in stems.split() for ending in each]
    graph = merge_graph(morph.induce(morph.Corpus.from_words(words), "zeman").detail)
    head, merged, blocked = ("", "ed", "ing"), ("", "ed"), ("", "ing")
    assert families(graph)[0] == (head, 5, 1, 1)
    shown = family(graph, head)
    assert decided_in_order(shown) == [merged, blocked]
    states = [as_it_stood(graph, shown, steps) for steps in range(3)]
    assert [state.nodes[head]["stems"] for state in states] == [3, 5, 5]
    assert [state.number_of_edges() for state in states] == [0, 1, 3]
    assert [(state.nodes[merged]["fate"], state.nodes[blocked]["fate"]) for state in states] == [
        (UNDECIDED, UNDECIDED),
        (MERGED, UNDECIDED),
        (MERGED, ""),
    ]


@pytest.mark.parametrize("method", ["consensus", "zeman", "uml", "paramor"])
def test_any_method_has_associations(method, english):
    found = Associations.of(morph.induce(english, method))
    past, participle = Affix("ed", Side.SUFFIX), Affix("ing", Side.SUFFIX)
    assert found.counts([past, participle])[0, 1] == len(stems := found.shared_stems(past, participle)) >= 5
    assert all(found.form(stem, past) in english for stem in stems)
    assert BARE in found.affixes and (found.threshold is None) == (method != "uml")


def test_umls_associations_keep_the_pairs_that_its_threshold_prunes(english):
    result = morph.induce(english, "uml", threshold=7)
    found, pair = Associations.of(result), [Affix("er", Side.SUFFIX), Affix("est", Side.SUFFIX)]
    assert found.counts(pair)[0, 1] == result.detail.matrix["er", "est"] == 6 < found.threshold
    assert not any("est" in paradigm.affixes for paradigm in result.paradigm_list)


@pytest.mark.parametrize("side", Side)
def test_the_lattice_counts_the_stems_that_take_all_of_a_nodes_suffixes(side, constructed):
    corpus = morph.Corpus.from_words(word[:: 1 if side is Side.SUFFIX else -1] for word in constructed.words)
    schemes = morph.induce(corpus, "paramor", side=side.value, exclude_short=False).detail.schemes[:40]
    splits = {split for word in corpus.words for split in side.splits(word, corpus.spelling)}
    stems_of = {affix: set() for _, affix in splits}
    for stem, affix in splits:
        stems_of[affix].add(stem)
    found = list(map(neighbourhood, schemes))
    for scheme, around in zip(schemes, found, strict=True):
        moved = filter(None, [around.shorter_stems, around.longer_stems])
        for node in (around.scheme, *around.parents, *around.children, *moved):
            assert node.stems == len(set.intersection(*map(stems_of.get, node.suffixes)))
        assert around.children[0].stems == scheme.path[-2].stems
        assert not scheme.refused or around.parents[0].difference == scheme.refused.suffix
    assert any(one.shorter_stems for one in found) and any(one.longer_stems for one in found)
