import pytest

import morph
from morph.core.concordance import Line, concordance
from morph.core.notation import show_affix, show_signature


def test_right_to_left_affixes_are_isolated_and_vowel_signs_get_a_carrier():
    assert show_signature(["", "ים", "ות"]) == "\u200eØ.\u2068ים\u2069.\u2068ות\u2069"
    assert show_affix("ी", "suffix") == "-◌ी"


def test_notebook_views_escape_the_words():
    corpus = morph.Corpus.from_words([f"<b>{a}{s}" for a in "abcdefg" for s in ("", "s", "ed")], "<i>")
    result = morph.induce(corpus, "uml")
    for shown in (corpus, result, result.paradigm(1)):
        html = shown._repr_html_()
        assert "&lt;b&gt;a" in html and "<b>a" not in html and "<i>" not in html


def test_a_grid_stars_predicted_forms(english):
    grid = morph.induce(english, "zeman").grid(1)
    assert (grid.loc["cat", "s"], grid.loc["cat", "ing"]) == ("cats", "*cating")
    with pytest.raises(morph.MorphError, match="no paradigm 99"):
        morph.induce(english, "zeman").grid(99)


def test_a_words_relatives(english):
    result = morph.induce(english, "uml")
    assert set(result.lexeme_of("Walking")) == {"walk", "walks", "walked", "walking"}
    assert result.lexeme_of("qqq") == ()
    assert [result.paradigm(rank).affixes for rank in result.ranks_of("taller")] == [("", "er", "est")]


def test_concordance():
    corpus = morph.Corpus.from_sentences([["the", "cat", "sat"], ["cat"]])
    assert concordance(corpus, "cat") == [Line("· the", "sat · cat ·"), Line("· the cat sat ·", "·")]
    assert concordance(morph.Corpus(corpus.counts, trigrams=corpus.trigrams), "sat") == [Line("cat", "·")]
