"""The examples of Desai, Pawar and Bhattacharyya (2014)."""

import pytest

from morph.corpus.corpus import Corpus
from morph.corpus.samples import load_sample
from morph.methods import get_method, induce


def forms(stems, *suffixes):
    return [stem + suffix for stem in stems.split() for suffix in suffixes]


WORDS = [
    *forms("walk talk farm hunt paint climb print", "", "ed", "er", "ing"),
    *forms("addict collect direct invent adopt object express possess", "", "ed", "ing", "ion", "ive"),
    *forms("aggress", "ion", "ive"),
    *forms("canno", "n", "t"),
    *forms("leave bur", "", "n", "t"),
    *forms("both", "", "er"),
]
CORPUS = Corpus.from_words(WORDS)
P_SIMILAR = get_method("uml").presets["p-similar"]


def cut(word, corpus=CORPUS, **settings):
    return "+".join(induce(corpus, "uml", **settings).segment(word).morphs)


def test_h1_undoes_over_stemming():
    assert [cut("addiction", h1=False), cut("addiction")] == ["addicti+on", "addict+ion"]


def test_h1_reaches_a_stem_that_no_third_word_vouches_for():
    assert [cut("aggressive", h1=False), cut("aggressive")] == ["aggressi+ve", "aggress+ive"]
    assert induce(CORPUS, "uml").detail.signature_of["aggress"] == ("ion", "ive")


def test_stems_that_all_end_alike_do_not_outvote_the_earlier_cut():
    corpus = Corpus.from_words(WORDS + forms("success percuss permiss submiss recess evas explos", "ion", "ive"))
    candidates = induce(corpus, "uml", h1=False).detail.matrix
    assert candidates["on", "ve"] > candidates["ive", "ed"]
    assert cut("addictive", corpus) == "addict+ive"


def test_a_rare_association_is_chance():
    assert induce(CORPUS, "uml", h1=False).detail.matrix["n", "t"] == 3
    assert [cut("cannot", threshold=3), cut("cannot", threshold=4), cut("cannot")] == ["canno+t", "cannot", "cannot"]
    assert cut("cannon", use_matrix=False) == "canno+n"


def test_bother_lacks_its_expected_forms():
    assert [cut("bother"), cut("bother", expected_forms=False), cut("bother", short_stem=3)] == [
        "bother",
        "both+er",
        "both+er",
    ]
    assert cut("bother", Corpus.from_words([*WORDS, "bothing"])) == "both+er"


def test_a_short_stem_is_no_obstacle():
    assert [cut("walking"), cut("farmer")] == ["walk+ing", "farm+er"]


def test_the_p_similar_preset_makes_the_errors_of_section_4():
    found = [cut(word, **P_SIMILAR) for word in ("walking", "addiction", "cannot", "painting")]
    assert found == ["walking", "addicti+on", "canno+t", "paint+ing"]


def test_the_matrix_counts_shared_stems():
    matrix = induce(CORPUS, "uml").detail.matrix
    assert [matrix["er", other] for other in ("", "er", "ing", "unknown")] == [8, 8, 7, 0]


def test_an_unseen_word_needs_a_known_stem_and_an_associated_suffix():
    assert [cut("collecter"), cut("kicking"), cut("aggresser")] == ["collect+er", "kicking", "aggresser"]


def test_a_vowel_sign_may_be_a_suffix():
    assert cut("आलसी", Corpus.from_words(forms("अरब आलस आसान आनंद आरोप", "", "ी"))) == "आलस+ी"


def test_the_hindi_words_of_table_2_are_cut():
    hindi = load_sample("wordfreq:hi", 25_000)
    assert [cut(word, hindi) for word in ("अरबी", "आलसी", "आसानी")] == ["अरब+ी", "आलस+ी", "आसान+ी"]


def test_a_common_word_of_two_letters_is_a_stem():
    english = load_sample("wordfreq:en", 10_000)
    assert [cut(word, english) for word in ("going", "doing", "goes")] == ["go+ing", "do+ing", "go+es"]
    assert [cut(word, english) for word in ("the", "and", "not", "bother")] == ["the", "and", "not", "bother"]
    assert cut("going", english, min_stem_length=3) == "goin+g"


def test_a_very_short_stem_must_be_as_frequent_as_its_form():
    counts = dict.fromkeys(WORDS, 1) | {"bring": 9, "bred": 9}
    assert cut("bring", Corpus.from_words(counts | {"br": 1})) == "bring"
    assert cut("bring", Corpus.from_words(counts | {"br": 9})) == "br+ing"


@pytest.mark.parametrize(
    ("word", "reason"),
    [
        ("walker", "walk also takes Ø, which shares 8 stems with -er (the threshold is 5)."),
        ("cannot", "-t shares at most 3 stems with the stem's other affixes (the threshold is 5)."),
        ("bother", "on 88% of its stems (expected from 45%), but bothing is missing."),
        ("both", "Not cut: the word has no stem"),
        ("kicking", "the word is not in the corpus"),
    ],
)
def test_explanations(word, reason):
    assert reason in induce(CORPUS, "uml").explain(word)


def test_discarded_paradigms_have_their_reason():
    reasons = {stem: reason for paradigm, reason in induce(CORPUS, "uml").discarded_list for stem in paradigm.stems}
    assert reasons["addicti"] == "H1 cut its words elsewhere"
    assert reasons["canno"] == "association under the threshold"
    assert reasons["both"] == "expected forms missing"
