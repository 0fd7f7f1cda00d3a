import random
from itertools import permutations

import pytest

import morph
from morph.evaluation import metrics
from morph.evaluation.affix_errors import errors_by_affix
from morph.evaluation.gold import Gold


def test_boundaries_worked_by_hand():
    gold = {
        "walkers": (("walk", "er", "s"),),
        "ajoilta": (("ajo", "i", "lta"), ("ajo", "ilta")),
        "cats": (("cat", "s"),),
    }
    output = {"walkers": (("wal", "ker", "s"), ("walk", "er", "s")), "ajoilta": (("ajo", "ilta"),)}
    # Two of three cuts are right, of four wanted: the nearer gold analysis counts, and cats is missing.
    assert metrics.boundaries(gold, output) == pytest.approx((200 / 3, 50, 400 / 7))


def test_the_word_pair_measures_worked_by_hand(capsys):
    gold = {"cats": (("cat_N", "+PL"),), "dogs": (("dog_N", "+PL"),), "cat": (("cat_N",),)}
    right = {"cats": (("cat", "s"),), "dogs": (("dog", "s"),), "cat": (("cat",),)}
    assert metrics.comma(gold, right) == metrics.emma2(gold, right) == (100, 100, 100)
    # With dogs whole, cats finds one of its two partners, dogs none, and cat its only one.
    assert metrics.comma(gold, right | {"dogs": (("dogs",),)})[:2] == (100, 50)
    assert capsys.readouterr().err == ""


@pytest.mark.parametrize("seed", range(25))
def test_best_match_equals_trying_every_pairing(seed):
    chance = random.Random(seed)
    gold = [set(chance.sample("abcdefghij", chance.randint(1, 4))) for _ in range(4)]
    output = [set(chance.sample("abcdefghijkl", chance.randint(1, 4))) for _ in range(chance.randint(1, 5))]
    pairings = permutations(output + [set()] * 4, 4)
    hits = max(sum(len(a & b) for a, b in zip(gold, pairing, strict=True)) for pairing in pairings)
    proposed = sum(len(group & set().union(*gold)) for group in output)
    assert metrics.best_match(gold, output) == metrics.Score.of_counts(hits, proposed, sum(map(len, gold)))


def test_a_result_and_its_saved_output_score_alike(english, gold_file, tmp_path):
    result = morph.induce(english, "uml")
    morph.write(result, "segmentations", tmp_path / "out.txt")
    scores = morph.score(result, gold_file)
    assert list(scores.index) == ["boundary", "BPR", "CoMMA", "EMMA-2"]
    assert scores.equals(morph.score(tmp_path / "out.txt", gold_file))


def test_corrected_words_are_left_out(english):
    gold = Gold("gold", {"Walking": (("W", "alking"),), "jumping": (("jump", "ing"),)})
    assert morph.score(morph.induce(english, "uml"), gold).f1["boundary"] == 50
    corrected = morph.induce(english, "uml", corrections=morph.Corrections.of([("walking",)]))
    assert morph.score(corrected, gold).f1["boundary"] == 100


def test_the_authors_analyses_serve_as_gold(constructed, english):
    assert {"boundary", "lexeme"} <= set(morph.score(morph.induce(constructed, "uml")).index)
    with pytest.raises(morph.MorphError, match="Give a gold file"):
        morph.score(morph.induce(english, "uml"))


def test_errors_are_charged_to_affixes(english):
    gold = Gold("gold", {"walking": (("walking",),), "jumping": (("jump", "ing"),), "window": (("wind", "ow"),)})
    errors = errors_by_affix(morph.induce(english, "uml"), gold)
    assert (errors["-ing"].right, [case.word for case in errors["-ing"].wrong]) == (1, ["walking"])
    assert [case.word for case in errors["-ow"].missed] == ["window"]


def test_a_sweep_equals_separate_runs(english, gold_file):
    table = morph.sweep(english, "uml", "threshold", gold=gold_file)
    assert {1, 5, 200} <= set(table.threshold)
    for row in table.itertuples():
        result = morph.induce(english, "uml", threshold=row.threshold)
        assert row.paradigms == len(result.paradigms)
    assert table.f1.iloc[0] > 80 > table.f1.iloc[-1] == table.coverage.iloc[-1] == 0


def test_comparison(english):
    loose, strict = morph.induce(english, "uml"), morph.induce(english, "uml", threshold=10)
    found = morph.compare(loose, strict)
    differing = [word for word in english.words if loose.segment(word).morphs != strict.segment(word).morphs]
    assert differing and list(found.differences.word) == differing
    assert found.agreement == pytest.approx(100 - 100 * len(differing) / len(english))
    assert ("", "er", "est") in list(found.unshared_paradigms.affixes)
    assert morph.compare(loose, loose).boundary_agreement == 100
