"""The examples of Zeman (2007)."""

from morph.corpus.corpus import Corpus
from morph.methods import induce
from morph.methods.zeman.paradigms import FEW_STEMS, FEW_SUFFIXES, MERGED, MORE_SUFFIXES, UNIFORM_BORDER
from morph.methods.zeman.segmenting import AFFIX_KNOWN, ATOMIC, BOTH_KNOWN, STEM_KNOWN
from morph.methods.zeman.subsets import Decision, decide_merges

FINNISH = (
    "erikokoisi funktionaalisi logistisi mustavalkoisi objektiivisi rajallisi subjektiivisi tuotannollisi uudenlaisi"
)
CASES = ("a", "in", "ksi", "lla", "lle", "n", "na", "ssa", "sta")
CZECH = "gruzínsk italsk lékařsk ministersk městsk někter olympijsk poválečn pražsk tropick"
A = tuple(sorted(["ou", "á", "é", "ého", "ém", "ému", "ý", "ých", "ým", "ými"]))
B, C, D = (tuple(suffix for suffix in A if suffix not in unseen) for unseen in (["ými"], ["ému"], ["ému", "ými"]))
VERBS = ("walk jump play", ("", "ed", "ing"))


def run(*paradigms, **settings):
    words = [stem + suffix for stems, suffixes in paradigms for stem in stems.split() for suffix in suffixes]
    return induce(Corpus.from_words(words), "zeman", **settings)


def analyses(result, word):
    return [("+".join(one.morphs), one.source) for one in next(result.analyses([word]))]


def test_finnish_border_letters_go_to_the_stems():
    result = run((FINNISH, CASES))
    assert (result.paradigm(1).affixes, result.paradigm(1).stems) == (CASES, FINNISH.split())
    for border in ("i", "si", "isi"):
        shifted = tuple(border + case for case in CASES)
        assert result.detail.fate(shifted)[0] == UNIFORM_BORDER
        assert shifted in run((FINNISH, CASES), border_filter=False).detail.kept


def test_the_empty_suffix_has_no_border_letter():
    assert ("", "n", "na") in run(("talo kala koti", ("", "n", "na"))).detail.kept


def test_czech_subsets_join_the_full_paradigm():
    others = [" ".join(letter + stem for stem in CZECH.split()) for letter in "bcd"]
    result = run((CZECH, A), *zip(others, (B, C, D), strict=True))
    # D has two closest supersets at first, but both have joined A by its turn.
    assert {d for d in result.detail.decisions if "ou" in d.subset} == {Decision(one, (A,)) for one in (B, C, D)}
    assert result.detail.fate(D)[0] == MERGED
    paradigm = result.paradigm(1)
    assert (paradigm.affixes, len(paradigm.stems), paradigm.members["ditalsk"]) == (A, 40, D)
    assert ("ditalsk+ými", BOTH_KNOWN) in analyses(result, "ditalskými")


def test_two_closest_supersets_block_a_merge_but_not_the_merges_below():
    assert decide_merges([B, C, D, D[1:]]) == [Decision(D, tuple(sorted([B, C]))), Decision(D[1:], (D,))]


def test_more_suffixes_than_stems():
    two_stems = ("walk jump", VERBS[1])
    assert run(two_stems).detail.fate(VERBS[1])[0] == MORE_SUFFIXES
    assert "2 stems, where the filters need 3" in run(two_stems).explain("walked")
    assert VERBS[1] in run(two_stems, stem_filter=False).detail.kept
    assert VERBS[1] in run(two_stems, stems_per_suffix=0.5).detail.kept


def test_a_single_suffix_is_dropped_and_never_merged():
    result = run(VERBS)
    assert result.detail.fate(("",))[0] == FEW_SUFFIXES
    assert result.paradigm(1).stems == ["jump", "play", "walk"]


def test_floors_on_stems():
    assert run(VERBS, min_stems=4).detail.fate(VERBS[1])[0] == FEW_STEMS
    assert run(VERBS, min_stem_length=4).paradigm_list and not run(VERBS, min_stem_length=5).paradigm_list


def test_the_three_levels_of_segmentation():
    result = run(VERBS, ("cat dog", ("", "s")))
    assert analyses(result, "walks") == [("walk+s", BOTH_KNOWN)]
    assert analyses(result, "kicked") == [("kick+ed", AFFIX_KNOWN)]
    assert analyses(result, "walker") == [("walk+er", STEM_KNOWN)]
    assert analyses(result, "walkers") == [("walker+s", AFFIX_KNOWN), ("walk+ers", STEM_KNOWN)]
    assert analyses(result, "zebra") == [("zebra", ATOMIC)]
    assert analyses(run(VERBS, partial_matches=False), "kicked") == [("kicked", ATOMIC)]


def test_ambiguous_analyses_put_the_longest_stem_first():
    result = run(("hop bak smil", ("e", "ed", "ing")), ("hope bake smile", ("", "d")))
    assert analyses(result, "hoped") == [("hope+d", BOTH_KNOWN), ("hop+ed", BOTH_KNOWN)]


def test_explanations():
    result = run(VERBS)
    assert result.explain("walked").startswith("Cut because walk is a stem of the paradigm Ø.ed.ing (3 stems")
    assert result.explain("walk").startswith("Not cut: the whole word is a stem")
    assert result.explain("kicked").endswith("kick is not a known stem: no word of the corpus has it.")
    assert result.explain("walker").endswith("the suffix -er is in no paradigm.")


def test_the_funnel_accounts_for_every_candidate():
    result = run(VERBS, (FINNISH, CASES), ("cat dog", ("", "ed")), min_stems=4)
    assert result.funnel[0].kept == len(result.paradigm_list) + len(result.discarded_list)
