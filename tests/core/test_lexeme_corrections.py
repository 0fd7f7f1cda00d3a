import itertools
import random

import pytest

import morph
from morph import Corrections
from morph.core import rows
from morph.core.constraints import regroup
from morph.core.paradigm import Paradigm
from morph.corpus.spelling import Spelling
from morph.export.catalogue import render
from morph.export.plain import correction_lines
from morph.files.sources import Upload
from morph.methods import METHODS, get_method

SEE = ["see", "sees", "seed", "seeds"]


def grouped(lexemes, corrections):
    return sorted(map(sorted, regroup(lexemes, corrections.joined, corrections.parted)))


def read(text):
    return morph.read_corrections(Upload("mine.tsv", text.encode()))


def test_a_form_is_moved_from_one_lexeme_to_another():
    mine = Corrections().with_parted("went", ["we", "went"]).with_joined("go", "went")
    assert (mine.joined, mine.parted) == ({("go", "went")}, {("went", "we")})
    assert grouped([["go", "goes"], ["we", "went"]], mine) == [["go", "goes", "went"], ["we"]]


def test_a_lexeme_is_split_in_two():
    mine = Corrections().with_parted("seed", SEE).with_parted("seeds", ["see", "sees"]).with_joined("seed", "seeds")
    assert mine.former_mates == {"seed": ["see", "sees"], "seeds": ["see", "sees"]}
    assert grouped([SEE], mine) == [["see", "sees"], ["seed", "seeds"]]


def test_a_form_that_is_joined_to_a_former_mate_is_back_in_the_whole_lexeme():
    assert Corrections().with_parted("seed", SEE).with_joined("see", "seed") == Corrections.of(joined=[("see", "seed")])


def test_taking_a_form_out_undoes_its_joins_and_leaves_the_others_together():
    mine = Corrections().with_joined("am", "is").with_joined("is", "was").with_parted("is", ["am", "was"])
    assert grouped([["am"], ["is"], ["was"]], mine) == [["am", "was"], ["is"]]


def test_a_join_does_not_bring_back_a_parted_word():
    mine = Corrections.of(joined=[("go", "went")], parted=[("go", "wend")])
    assert grouped([["go", "goes"], ["went", "wend"]], mine) == [["go", "goes", "went"], ["wend"]]


def test_they_are_carried_like_other_corrections():
    mine = Corrections.of(joined=[("Go", "Went")], parted=[("Seed", "See"), ("Us", "us")]).normalised(Spelling())
    assert mine == Corrections.of(joined=[("go", "went")], parted=[("seed", "see")])
    assert mine.with_analysis(["a", "b"]).with_rejected("-s").minus(mine) == Corrections.of([("a", "b")], ["-s"])
    assert mine.with_joined("went", "go").joined == {("went", "go")}
    assert mine.without("went") and mine.without("seed") and not mine.without("went").without("seed")
    with pytest.raises(morph.MorphError, match="not a pair"):
        Corrections.of(joined=["go", "went"])


@pytest.mark.parametrize("seed", range(60))
def test_any_run_of_acts_is_met_undone_and_read_back(seed):
    chance, words = random.Random(seed), list("abcdefghij")
    homes = {word: chance.randrange(4) for word in words}
    lexemes = [[word for word in words if homes[word] == home] for home in set(homes.values())]
    mine = Corrections()
    for _ in range(12):
        before, (word, other) = mine, chance.sample([*words, "unseen"], 2)
        if chance.random() < 0.5:
            mine = mine.with_joined(word, other)
            assert (word, other) in mine.joined
        else:
            mates = next((forms for forms in grouped(lexemes, mine) if word in forms), [other])
            mine = mine.with_parted(word, mates)
            assert {(word, mate) for mate in mates if mate != word} <= mine.parted
        found = grouped(lexemes, mine)
        together = {pair for forms in found for pair in itertools.permutations(forms, 2)}
        assert sorted(itertools.chain(*found)) == words
        assert {pair for pair in mine.joined if "unseen" not in pair} <= together and not mine.parted & together
        assert grouped(found, mine) == found
        assert mine.minus(mine.minus(before)).merged(before.minus(mine)).parted == before.parted
        assert read(correction_lines(mine) + "ab\ta b\n") == mine.with_analysis("ab")


def test_a_later_line_of_a_file_overrules_an_earlier():
    assert read("# join: go went gone\n# part: went from go, gone\n") == Corrections.of(
        joined=[("go", "gone")], parted=[("went", "go"), ("went", "gone")]
    )
    for line in ("# join: go", "# part: seed see sees"):
        with pytest.raises(morph.MorphError, match=r"Line 2 of mine\.tsv .* Write it as"):
            read(f"# mine\n{line}\n")


@pytest.mark.parametrize("method", METHODS)
def test_every_method_honours_them(method, english, constructed):
    corpus = constructed if get_method(method).needs_contexts else english
    result = morph.induce(corpus, method)
    form, *mates = max(result.lexeme_list, key=len)
    first, second = [forms[0] for forms in result.lexeme_list if form not in forms][:2]
    mine = Corrections().with_parted(form, mates).with_joined(first, second)
    corrected = morph.induce(corpus, method, corrections=mine)
    assert mates and not set(mates) & set(corrected.lexeme_of(form))
    assert second in corrected.lexeme_of(first)
    shown = [paradigm.row(stem) for paradigm in corrected.paradigm_list for stem in paradigm.members]
    assert not [row for row in shown if form in row and set(mates) & set(row)]


def test_the_grid_and_its_exports_follow(english):
    corpus = morph.Corpus.from_words([*english.words, "seek", "seeking", "sought", "seeks"])
    mine = Corrections.of(joined=[("seek", "sought")], parted=[("walks", "walk")])
    result = morph.induce(corpus, "uml", corrections=mine)
    rank = result.ranks_of("sought")[0]
    assert list(result.grid(rank).loc["seek"]) == ["seek", "seeking", "seeks", "sought"]
    assert list(result.grid(1).loc["walk"]) == ["walk", "walked", "walking", "*walks"]
    assert "sought" in result.paradigm(rank)._repr_html_()
    for format in ("tsv", "json", "tex", "lexc"):
        assert b"sought" in render(result, "paradigms", format, rank)


def test_two_rows_of_joined_lexemes_become_one_and_a_row_of_one_form_goes():
    paradigm = Paradigm(("", "ed", "ing", "s"), {"try": ("", "ing"), "tri": ("ed",), "u": ("", "s")})
    lexeme = ["try", "trying", "tried"]
    joined = rows.with_joined(paradigm, dict.fromkeys(lexeme, lexeme))
    assert joined.words() == ["try", "tried", "trying", "u", "us"]
    parted = rows.without_parted(joined, {"us": ["u"]})
    assert (parted.stems, parted.affixes) == (["try"], ("", "ed", "ing"))


def test_corrections_that_are_met_change_nothing(english):
    result = morph.induce(english, "uml")
    met = morph.induce(english, "uml", corrections=Corrections.of(joined=[("walk", "walks")], parted=[("cat", "dog")]))
    assert (met.lexeme_list, met.paradigm_list) == (result.lexeme_list, result.paradigm_list)


def test_regrouped_words_are_left_out_of_lexeme_scores_only(constructed):
    gold = morph.Project(constructed).gold_at_hand
    first, second, third, fourth = constructed.words[:4]
    left = gold.without(Corrections.of(joined=[(first, second)], parted=[(third, fourth)]), constructed.spelling)
    assert set().union(*gold.lexemes) - set().union(*left.lexemes) == {first, second, third}
    assert left.segmentations == gold.segmentations
