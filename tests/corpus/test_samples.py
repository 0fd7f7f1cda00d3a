import numpy as np
import pytest
import wordfreq

from morph.bundled import bundled
from morph.corpus.samples import SAMPLES, load_sample, wordfreq_languages
from morph.errors import MorphError
from sample_corpora import build, constructed


@pytest.mark.parametrize(
    ("name", "word"),
    [("english-bible", "walked"), ("spanish-bible", "hablaron"), ("wordnet", "addiction"), ("constructed", "varuchil")],
)
def test_each_sample_loads_with_its_credits(name, word):
    corpus, sample = load_sample(name), SAMPLES[name]
    assert word in corpus and corpus.has_contexts == sample.has_contexts
    notes = " ".join(corpus.readings[0].notes)
    assert sample.source in notes and sample.licence in notes
    if corpus.has_contexts:
        assert np.bincount(corpus.trigrams[:, 1], corpus.trigrams[:, 3]).tolist() == list(corpus.counts.values())


def test_the_samples_are_small():
    assert sum(path.stat().st_size for path in bundled("sample_corpora").glob("*.*")) < 5_000_000


def test_the_constructed_language_is_what_its_grammar_generates():
    for name, text in constructed.files().items():
        assert (bundled("sample_corpora") / name).read_text("utf-8") == text


def test_the_constructed_gold_is_exact():
    corpus = load_sample("constructed")
    assert corpus.counts.keys() == corpus.segmentations.keys() == corpus.lemmas.keys()
    assert all("".join(cuts[0]) == word for word, cuts in corpus.segmentations.items())
    assert (corpus.segmentations["varuchil"], corpus.lemmas["varuchil"]) == ((("varuch", "il"),), ("varuk",))


def test_a_size_keeps_the_most_frequent_words():
    whole, part = load_sample("constructed"), load_sample("constructed", 50)
    assert part.words == whole.words[:50] and part.segmentations.keys() == part.counts.keys()
    assert part.trigrams[:, :3].max() == part.text.max() == 49
    assert part.trigrams[:, 3].sum() == part.tokens


def test_wordfreq():
    assert wordfreq_languages().keys() == wordfreq.available_languages().keys()
    corpus = load_sample("wordfreq:tr", 500)
    assert (len(corpus), corpus.words[0], corpus.spelling.dotless_i) == (500, "ve", True)
    assert "CC BY-SA" in " ".join(corpus.readings[0].notes)
    assert "all that wordfreq has" in load_sample("wordfreq:vi", 10**7).readings[0].notes[-1]


@pytest.mark.parametrize(("name", "size"), [("klingon", None), ("wordfreq:xx", None), ("wordnet", 0)])
def test_bad_requests_get_a_message(name, size):
    with pytest.raises(MorphError):
        load_sample(name, size)


def test_verses_lose_their_titles_notes_and_glossary():
    osis = (
        "<title>A Psalm.</title> Psalms 3:1: <w>my</w><note/><w>foes</w>!\nRevelation 22:21: Amen. Glossary\n(module)"
    )
    assert build.verses(osis) == ["my foes!", "Amen."]
