import pytest

import morph
from morph.corpus.spelling import Spelling
from morph.ui.correcting import typed_analysis


def test_a_vowel_sign_may_be_typed_on_its_dotted_circle(english):
    assert typed_analysis("लड़की", "लड़क-◌ी", english) == typed_analysis("लड़की", "लड़क ी", english) == (("लड़क", "ी"), ())


@pytest.mark.parametrize(
    ("word", "typed", "morphs", "kinds"),
    [
        ("sumulat", "S‹um›ulat", "s um ulat", "stem infix stem"),
        ("anak-anak", "anak~anak", "anak -anak", "stem reduplicant"),
        ("gesagt", "ge>sag<t", "ge sag t", "circumfix stem circumfix"),
        ("kātib", "ktb CāCiC", "k ā t i b", "stem infix stem infix stem"),
    ],
)
def test_processes_are_typed_in_leipzig_notation(english, word, typed, morphs, kinds):
    assert typed_analysis(word, typed, english) == (tuple(morphs.split()), tuple(kinds.split()))


def test_an_unpaired_bracket_is_refused_with_an_example(english):
    with pytest.raises(morph.MorphError, match="s<um>ulat"):
        typed_analysis("sumulat", "s<umulat", english)


def test_a_cut_inside_a_letter_group_is_refused():
    corpus = morph.Corpus.from_words(["singa"], spelling=Spelling(letter_groups=("ng",)))
    with pytest.raises(morph.MorphError, match="letter group"):
        typed_analysis("singa", "sin-ga", corpus)
