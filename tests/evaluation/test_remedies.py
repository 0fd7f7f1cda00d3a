"""A method that finds nothing names the threshold that stopped it."""

import pytest

import morph
from morph.core.settings import find_setting
from morph.evaluation.remedies import find_remedy, finds_nothing

TEXT = "the dog walks. the dogs walk. a cat jumped. the cats jump. the dog walked. a cat jumps"
SMALL = morph.Corpus.from_sentences(sentence.split() for sentence in TEXT.split("."))


@pytest.mark.parametrize(
    ("method", "name"),
    [("uml", "threshold"), ("paramor", "min_word_length"), ("can", "min_stems"), ("bordag", "threshold")],
)
def test_the_value_offered_works_and_is_the_nearest(method, name):
    result = morph.induce(SMALL, method)
    assert finds_nothing(result)
    remedy, setting = find_remedy(result), find_setting(type(result.settings), name)
    assert list(remedy.changes) == [name] and setting.label in remedy.reason
    assert morph.induce(SMALL, method, **remedy.changes).segment("walks").morphs == ("walk", "s")
    assert finds_nothing(morph.induce(SMALL, method, **{name: remedy.changes[name] + setting.step}))


def test_two_thresholds_are_both_named_and_an_innocent_one_is_not(english):
    result = morph.induce(english, "zeman", min_stems=100, min_suffixes=12, min_stem_length=2)
    assert find_remedy(result).changes == {"min_stems": 20, "min_suffixes": 4}


def test_no_threshold_is_blamed_for_the_corpus_or_the_corrections(english):
    remedy = find_remedy(morph.induce(morph.Corpus.from_words("alone"), "uml"))
    assert not remedy.changes and "needs more words" in remedy.reason
    rejected = morph.Corrections.of(rejected=["-s", "-ed", "-ing", "-er", "-est"])
    result = morph.induce(english, "uml", corrections=rejected)
    assert finds_nothing(result) and "your corrections" in find_remedy(result).reason


def test_the_command_gives_the_option_to_add(run, words_file):
    status, _, err = run("segment", words_file, "-m", "uml", "--set", "threshold=99")
    assert status == 0 and "Add --set threshold=20" in err
    assert "stopped" not in run("segment", words_file, "-m", "uml", "--set", "threshold=20")[2]
