import pytest

from morph.corpus.corpus import Corpus
from morph.corpus.samples import load_sample
from morph.methods import analyse, get_method
from morph.methods.paramor.filters import INSIDE_STEM, INSIDE_SUFFIX, TOO_SMALL

VERBS = ("apoy", "desarroll", "disput", "lanz", "llev", "tom", "declar", "acept", "provoc", "fij", "mand", "pag")
ENDINGS = ("a", "aba", "ada", "adas", "ado", "ados", "an", "ando", "ar", "e", "ó")
ADJECTIVES = ("próxim", "junt", "bell", "blanc", "negr", "larg", "roj", "buen", "lind", "fals", "guap", "viv")
NOUNS = ("hombro", "oficina", "coche", "taxi", "menú", "libro", "mesa", "calle")
SPANISH = [
    *(stem + ending for stem in VERBS for ending in ENDINGS),
    *(stem + ending for stem in ADJECTIVES for ending in ("a", "as", "o", "os")),
    *(stem + ending for stem in NOUNS for ending in ("", "s")),
]
CORPUS = Corpus.from_words(SPANISH)
TOY = {"exclude_short": False}


@pytest.fixture(scope="module")
def spanish():
    return analyse(load_sample("wordfreq:es", 50_000), "paramor")


def cluster_with(found, *suffixes):
    return next(cluster for cluster in found.clusters if set(suffixes) <= set(cluster.suffixes))


def test_the_first_spanish_schemes_are_those_of_table_1(spanish):
    assert [scheme.name for scheme in spanish.detail.schemes[:2]] == ["Ø.s", "a.as.o.os"]


def test_a_few_dozen_spanish_clusters_remain_with_the_ar_verbs(spanish):
    assert 24 <= len(spanish.paradigm_list) <= 72
    assert any({"a", "aba", "ado", "ando", "ar", "aron", "ó"} <= set(p.affixes) for p in spanish.paradigm_list)


def test_the_spanish_scheme_of_table_1_whose_stems_end_in_a_is_dropped(spanish):
    cluster = cluster_with(spanish.detail, "", "ba", "dos", "ndo")
    assert spanish.detail.dropped[cluster] == INSIDE_SUFFIX
    assert {4, 6, 7} <= set(spanish.segment("apoyados").cuts)


def test_apoyados():
    assert analyse(CORPUS, "paramor", TOY).segment("apoyados").morphs == ("apoy", "ad", "o", "s")
    one_cut = analyse(CORPUS, "paramor", TOY | {"agglutinative": False})
    analyses = [one.morphs for one in next(one_cut.analyses(["apoyados"]))]
    assert analyses == [("apoy", "ados"), ("apoyad", "os"), ("apoyado", "s")]


def test_the_scheme_whose_stems_all_end_in_a_is_dropped():
    analysis = analyse(CORPUS, "paramor", TOY)
    found = analysis.detail
    cluster = cluster_with(found, "ba", "dos", "ndo")
    assert (cluster.final_letters, cluster.entropy) == ({"a": 12}, 0)
    assert found.dropped[cluster] == INSIDE_SUFFIX
    assert found.verdict(cluster).startswith("Dropped: in 1 of its 1 scheme nearly all stems")
    assert 5 not in analysis.segment("apoyados").cuts
    assert 5 in analyse(CORPUS, "paramor", TOY | {"right_filter": False}).segment("apoyados").cuts


def test_a_boundary_inside_the_stem_is_dropped():
    stems = ("cier", "direc", "modes", "insóli", "sangrien", "exac", "jus", "al")
    words = [*SPANISH, *(stem + end for stem in stems for end in ("ta", "tas", "to", "tos"))]
    found = analyse(Corpus.from_words(words), "paramor", TOY | {"size_filter": False}).detail
    cluster = cluster_with(found, "ta", "tos")
    assert found.dropped[cluster] == INSIDE_STEM
    assert cluster.schemes[0].shifts[0].suffixes == ("a", "as", "o", "os")


def test_sizes_are_lowered_for_a_small_corpus_unless_told_otherwise():
    corpus = Corpus.from_words([stem + ending for stem in NOUNS for ending in ("", "s")])
    assert analyse(corpus, "paramor", TOY).segment("libros").morphs == ("libro", "s")
    strict = analyse(corpus, "paramor", TOY | {"adapt": False})
    assert [reason for _, reason in strict.discarded_list] == [TOO_SMALL]
    assert "covers 16 words, where the size filter asks for 37" in strict.explain("libros")


def test_short_words_are_segmented_but_not_learned_from():
    analysis = analyse(CORPUS, "paramor")
    assert all(len(word) >= 6 for scheme in analysis.detail.schemes for word in scheme.words)
    assert analysis.segment("mesas").morphs[-1] == "s"


def test_prefixes_mirror_suffixes():
    forward = analyse(CORPUS, "paramor", TOY)
    mirrored = analyse(Corpus.from_words([word[::-1] for word in SPANISH]), "paramor", TOY | {"side": "prefix"})
    for word in SPANISH:
        assert mirrored.segment(word[::-1]).morphs == tuple(m[::-1] for m in reversed(forward.segment(word).morphs))
    assert mirrored.segment("sodayopa").kinds[-1] == "stem"


def test_explanations():
    analysis = analyse(CORPUS, "paramor", TOY)
    assert "the corpus has apoya" in analysis.explain("apoyando")
    assert analysis.explain("caminando").startswith("Not cut: -ando stands in 1 kept cluster, but camin makes")
    assert "stem ratio above 0.25" in analysis.explain("xyz")


def test_morfessors_analysis_comes_after_paramors():
    method, values = get_method("paramor"), TOY | {"with_morfessor": True}
    assert method.takes_minutes(method.settings.of(values)) and not method.takes_minutes(method.settings())
    alone, theirs = analyse(CORPUS, "paramor", TOY), analyse(CORPUS, "morfessor")
    both = list(analyse(CORPUS, "paramor", values).analyses(SPANISH))
    assert any(len(analyses) == 2 for analyses in both)
    for word, analyses in zip(SPANISH, both, strict=True):
        expected = dict.fromkeys([alone.segment(word).morphs, theirs.segment(word).morphs])
        assert [one.morphs for one in analyses] == list(expected)
