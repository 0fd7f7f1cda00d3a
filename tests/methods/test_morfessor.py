import random

import morfessor
import pytest

from morph import progress
from morph.core.cache import clear_cache
from morph.corpus.corpus import Corpus
from morph.corpus.spelling import Spelling
from morph.methods import analyse, get_method

STEMS = ("walk", "jump", "play", "climb", "shout", "paint", "work", "kick")
WORDS = [prefix + stem + suffix for prefix in ("", "re") for stem in STEMS for suffix in ("", "ed", "ing", "s")]
CORPUS = Corpus.from_words(WORDS)


def noise():
    chance = random.Random(1)
    return Corpus.from_words(["".join(chance.choices("abcd", k=chance.randint(2, 8))) for _ in range(200)])


@pytest.mark.parametrize("seed", [0, 7])
def test_training_equals_the_packages_own(seed, monkeypatch):
    corpus = noise()
    monkeypatch.setattr(morfessor.utils, "show_progress_bar", False)
    monkeypatch.setattr(morfessor.baseline, "random", random.Random(seed))
    reference = morfessor.BaselineModel(corpusweight=0.8)
    reference.load_data([(1, word) for word in corpus.words])
    passes, cost = reference.train_batch()
    model = analyse(corpus, "morfessor", {"seed": seed, "corpus_weight": 0.8}).detail
    assert model.analyses == {word: tuple(reference.segment(word)) for word in corpus.words}
    assert (len(model.costs) - 1, model.costs[-1]) == (passes, pytest.approx(cost))


def test_it_is_silent_reports_progress_and_shares_no_generator(capfd):
    clear_cache()
    state = random.getstate()
    quiet = analyse(noise(), "morfessor").detail.analyses
    assert random.getstate() == state
    clear_cache()
    draws = []
    with progress.listening(lambda task, done: draws.append(random.random())):
        assert analyse(noise(), "morfessor").detail.analyses == quiet
    assert len(draws) > 8
    assert capfd.readouterr() == ("", "")


def test_the_rarest_morph_is_the_stem_and_stems_are_grouped():
    analysis = analyse(CORPUS, "morfessor")
    assert analysis.segment("repainting")[:2] == (("re", "paint", "ing"), ("prefix", "stem", "suffix"))
    found = {(str(paradigm.side), paradigm.affixes) for paradigm in analysis.paradigm_list}
    assert found == {("suffix", ("", "ed", "ing", "s")), ("prefix", ("", "re"))}
    assert analysis.covered == set(WORDS)


def test_a_higher_weight_cuts_less():
    def cuts(weight):
        return sum(len(one.cuts) for one in analyse(noise(), "morfessor", {"corpus_weight": weight}).best.values())

    assert cuts(0.1) > cuts(5)


def test_explanations():
    analysis = analyse(CORPUS, "morfessor")
    assert "walk 8 times, ing 16 times" in analysis.explain("walking")
    assert analysis.explain("walk").startswith("Not cut: at corpus weight 1")
    assert analysis.explain("kickwalking").startswith("Cut as kick + walk + ing: the word was not in training")


def test_letter_groups_are_never_cut():
    spelling = Spelling(letter_groups=("ab",))
    corpus = Corpus.from_words(noise().words, spelling=spelling)
    analysis = analyse(corpus, "morfessor", {"corpus_weight": 0.1})
    for word in [*corpus.words, "dabababab"]:
        assert set(analysis.segment(word).cuts) <= set(spelling.cut_points(word))


def test_an_endless_word_is_left_out_of_training():
    analysis = analyse(Corpus.from_words(["ab" * 600]), "morfessor")
    assert analysis.segment("ab" * 600).cuts == ()


def test_it_never_starts_by_surprise():
    method = get_method("morfessor")
    assert method.takes_minutes(method.settings())
