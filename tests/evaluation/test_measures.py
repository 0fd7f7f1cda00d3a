"""Mates, words and roots: the measures, their gold, and the ways to ask for them."""

import contextlib
import random
from statistics import mean

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import morph
from morph.evaluation import metrics
from morph.evaluation.gold import Gold
from morph.files.sources import Upload
from tests.conftest import ANALYSES

LEMMAS = {"go": "go", "went": "go", "goes": "go", "we": "we", "cats": "cat"}
CONLLU = "".join(
    f"{at}\t{form}\t{lemma}\t_\t_\t_\t0\t_\t_\t_\n"
    for at, (form, lemma) in enumerate(
        [("Saw", "see"), ("see", "see"), ("saw", "see"), ("saw", "saw"), ("saws", "saw")], 1
    )
)


def gold(text):
    return morph.read_gold(Upload("gold", text.encode()))


@pytest.fixture
def lemmas_file(tmp_path):
    (path := tmp_path / "lemmas.tsv").write_text("".join(f"{stem}{affix}\t{stem}\n" for stem, affix in ANALYSES))
    return path


@pytest.fixture
def roots_file(tmp_path):
    (path := tmp_path / "roots.tsv").write_text("".join(f"{s}{affix}\t[{s}] {affix}\n" for s, affix in ANALYSES))
    return path


def test_mates_worked_by_hand():
    output = [["go", "goes", "gone"], ["we", "went"], ["cats"]]
    # Precision is 1 for go and goes, and 0 for we and went. Recall is a half for go and goes, and 0 for went.
    assert metrics.mates(LEMMAS, output)[:2] == pytest.approx((50, 100 / 3))
    assert metrics.mates(LEMMAS, output, first=1)[:2] == (100, 50)
    assert metrics.mates(LEMMAS, [[word] for word in LEMMAS]) == (0, 0, 0)


@pytest.mark.parametrize("seed", range(20))
def test_mates_equals_listing_each_words_mates(seed):
    chance = random.Random(seed)
    lemmas, found = ({word: chance.choice("abcdef") for word in range(20)} for _ in range(2))
    pairs = [[{o for o in by if o != word and by[o] == by[word]} for by in (lemmas, found)] for word in range(12)]
    precision = mean(len(true & proposed) / len(proposed) for true, proposed in pairs if proposed)
    recall = mean(len(true & proposed) / len(true) for true, proposed in pairs if true)
    output = [[word for word in found if found[word] == name] for name in "abcdef"]
    assert metrics.mates(lemmas, output, 12)[:2] == pytest.approx((100 * precision, 100 * recall))


def test_words_worked_by_hand():
    wanted = gold("very\tvery\nthe\tthe\nwalked\twalk ed\nusers\tuse r s, user s\ncats\tcat s\n")
    output = Upload("out", b"very\tver y\nwalked\twal ked, walk ed\nusers\tuser s\n")
    scores = morph.score(output, wanted, measures=["words", "simple-words", "complex-words"])
    assert list(scores.f1) == pytest.approx([40, 50, 100 / 3])


@pytest.mark.parametrize(
    "text",
    [
        "go\tgo\nwent\tgo\ngoes\tgo\nwe\twe\ncats\tcat\n",
        "cats\tcat\t1\nwe\twe\t2\nwent\twend\t1\nwent\tgo\t4\ngo\tgo\t9\ngoes\tgo\t3\n",
        '"go"\t\t"go"\n"went"\t\t"go"\n"goes"\t\t"go"\n"we"\t\t"we"\n"cats"\t\t"cat"\n',
        "# lemmas\r\nWord;Lemma\r\ngo;go\r\nwent;go\r\ngoes;go\r\nwe;we\r\ncats;cat\r\n",
        "go\tgo\tV;NFIN\ngo\twent\tV;PST\ngo\tgoes\tV;3;SG\n\nwe\twe\tPRO\n\ncat\tcats\tN;PL\n",
    ],
)
def test_every_table_of_lemmas_gives_the_same_in_order_of_frequency(text):
    assert list(gold(text).lemmas.items()) == list(LEMMAS.items())


def test_underlying_forms_are_not_taken_for_lemmas():
    found = gold("tries\ttry-s\ntried\ttry-ed\ntry\ttry\nwent\tgo\ngo\tgo\n")
    assert not found.lemmas and found.labels["tries"] == (("try", "s"),)


@pytest.mark.parametrize(
    ("line", "morphs", "letters"),
    [
        ("ababamba\taba [bamb] a", "aba bamb a", "bamb"),
        ("Unkind\tun-[kind]-Ø", "Un kind", "kind"),
        ("lampposts\t[lamp][post]s", "lamp post s", "lamppost"),
        ("anak-anak\t[anak] [anak]", "anak - anak", "anakanak"),
        ("e-mails\t[e-mail] s", "e-mail s", "e-mail"),
        ("[a]s\t[a] s", "[a] s", ""),
    ],
)
def test_roots_in_brackets(line, morphs, letters):
    found, word = gold(line), line.split("\t")[0]
    assert found.segmentations == {word: (tuple(morphs.split()),)}
    assert "".join(word[at] for at in found.roots.get(word, ())) == letters


def test_brackets_within_brackets_mark_no_root():
    assert not gold(f"a\t{'[' * 2000}a{']' * 2000}\nb\tb\n").roots


@settings(derandomize=True, deadline=None, max_examples=300, database=None)
@given(st.text('ab[]-\t\n, "{1', max_size=30), st.sampled_from(["", "word,morphs,count,kinds\n", "word\tlemma\n"]))
def test_any_text_gives_gold_that_can_be_scored_or_our_error(text, heading):
    with contextlib.suppress(morph.MorphError):
        found = gold(heading + text)
        assert all(set(letters) <= set(range(len(word))) for word, letters in found.roots.items())
        assert set(found.lemmas) == set().union(*found.lexemes) or not found.lemmas


def test_an_annotated_corpus_is_gold_and_a_form_has_its_commonest_lemma():
    found = gold(CONLLU)
    assert list(found.lemmas.items()) == [("saw", "see"), ("saws", "saw"), ("see", "see")]
    assert sorted(map(sorted, found.lexemes)) == [["saw", "saws"], ["saw", "see"]]
    output = Upload("out", b"saw\nsee\n\nsaws\n")
    assert morph.score(output, found).f1["mates"] == 100


@pytest.mark.parametrize(("part", "format"), [("segmentations", "json"), ("segmentations", "csv"), ("lexemes", "txt")])
def test_a_result_and_its_saved_output_score_alike(part, format, english, lemmas_file, roots_file, tmp_path):
    result, wanted = morph.induce(english, "uml"), lemmas_file if part == "lexemes" else roots_file
    morph.write(result, part, path := tmp_path / f"out.{format}")
    scores = morph.score(result, wanted)
    assert 50 < scores.f1["mates" if part == "lexemes" else "roots"] < 100
    assert scores.equals(morph.score(path, wanted))


def test_a_corpus_own_lemmas_give_mates_on_request(constructed):
    result = morph.induce(constructed, "uml")
    assert "mates" not in morph.score(result).index
    assert {"mates", "top-mates", "words"} <= set(morph.score(result, measures="all").index)
    expected = metrics.mates({word: lemmas[0] for word, lemmas in constructed.lemmas.items()}, result.lexeme_list)
    assert tuple(morph.score(result, measures="mates").loc["mates"]) == pytest.approx(expected)


def test_regrouped_words_are_left_out_of_mates(english):
    wanted = Gold.of_lemmas("gold", {"Walk": ["walk"], "walks": ["walk"], "cat": ["cat"], "cats": ["cat"]})
    assert morph.score(morph.induce(english, "uml"), wanted).recall["mates"] == 50
    mine = morph.Corrections().with_joined("cat", "dog")
    assert morph.score(morph.induce(english, "uml", corrections=mine), wanted).recall["mates"] == 100


def test_a_sweep_follows_the_measure(english, lemmas_file):
    scores = morph.score(morph.induce(english, "uml"), lemmas_file)
    for measure, row in (("", "mates"), ("lexeme", "lexeme")):
        assert morph.sweep(english, "uml", "threshold", [5], gold=lemmas_file, measure=measure).f1[0] == scores.f1[row]


def test_the_command_gives_every_measure_that_the_files_allow(run, words_file, lemmas_file, roots_file, tmp_path):
    def measures(*arguments):
        status, out, err = run("score", *arguments)
        return [line.split("\t")[0] for line in out.splitlines()[1:]] if status == 0 else err

    for command, name in (("lexemes", "lexemes.txt"), ("segment", "cuts.txt"), ("segment", "cuts.json")):
        run(command, words_file, "-m", "uml", "-o", tmp_path / name)
    assert measures(lemmas_file, tmp_path / "lexemes.txt") == ["lexeme", "mates", "top-mates"]
    assert measures(roots_file, tmp_path / "cuts.json")[3:] == [
        "EMMA-2",
        "Challenge",
        "Desai",
        "roots",
        "words",
        "simple-words",
        "complex-words",
    ]
    assert measures(roots_file, tmp_path / "cuts.json", "--measure", "Roots") == ["roots"]
    assert measures(lemmas_file, tmp_path / "lexemes.txt", "--measure", "all") == ["lexeme", "mates", "top-mates"]
    assert "--format json" in measures(roots_file, tmp_path / "cuts.txt", "--measure", "roots")
    assert "a lemma for each word" in measures(roots_file, tmp_path / "cuts.txt", "--measure", "mates")
    assert "no measure" in measures(roots_file, tmp_path / "cuts.txt", "--measure", "cells")
    assert "morph lexemes" in measures(lemmas_file, tmp_path / "cuts.txt")
