import pytest

import morph
from morph.corpus.spelling import Spelling
from morph.ui.correcting import typed_morphs


def test_a_vowel_sign_may_be_typed_on_its_dotted_circle(english):
    assert typed_morphs("लड़की", "लड़क-◌ी", english) == typed_morphs("लड़की", "लड़क ी", english) == ("लड़क", "ी")


def test_a_cut_inside_a_letter_group_is_refused():
    corpus = morph.Corpus.from_words(["singa"], spelling=Spelling(letter_groups=("ng",)))
    with pytest.raises(morph.MorphError, match="letter group"):
        typed_morphs("singa", "sin-ga", corpus)
