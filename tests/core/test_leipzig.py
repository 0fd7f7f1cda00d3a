import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from morph.core import leipzig
from morph.errors import MorphError


@pytest.mark.parametrize(
    ("text", "morphs", "kinds", "units"),
    [
        ("kitap-lar-da", "kitap lar da", "stem suffix suffix", 3),
        ("a-li-lipa", "a li lipa", "prefix prefix stem", 3),
        ("s<um>ulat", "s um ulat", "stem infix stem", 2),
        ("<um>alis", "um alis", "infix stem", 2),
        ("su~sulat", "su sulat", "reduplicant stem", 2),
        ("anak~anak", "anak anak", "stem reduplicant", 2),
        ("b<um>a~basa", "b um a basa", "reduplicant infix reduplicant stem", 3),
        ("ge>sag<t", "ge sag t", "circumfix stem circumfix", 2),
        ("di-ke>s<in>at<an-nya", "di ke s in at an nya", "prefix circumfix stem infix stem circumfix suffix", 5),
        ("ya-<a>kt<u>b<a>-hu", "ya a kt u b a hu", "prefix infix stem infix stem infix suffix", 4),
    ],
)
def test_notation_is_read_and_written_again(text, morphs, kinds, units):
    analysis = leipzig.parse(text)
    assert (" ".join(analysis.morphs), " ".join(analysis.kinds)) == (morphs, kinds)
    assert leipzig.show(analysis) == text
    assert len(leipzig.units(analysis)) == units


@pytest.mark.parametrize(
    ("text", "word", "morphs", "shown"),
    [
        ("anak~anak", "anak-anak", ("anak", "-anak"), "anak~anak"),
        (" EV + ler=de ", "Evlerde", ("Ev", "ler", "de"), "Ev-ler-de"),
        ("s‹um›ulat", "sumulat", ("s", "um", "ulat"), "s<um>ulat"),
        ("ev-Ø", "ev", ("ev",), "ev"),
        ("cafe\u0301–s", "cafés", ("café", "s"), "café-s"),
        ("ktb maCCūC", "maktūb", ("ma", "kt", "ū", "b"), "<ma>kt<ū>b"),
    ],
)
def test_morphs_spell_the_word_however_they_are_typed(text, word, morphs, shown):
    analysis = leipzig.parse(text, word)
    assert (analysis.morphs, leipzig.show(analysis)) == (morphs, shown)


def test_a_known_stem_outweighs_length():
    assert leipzig.parse("ev-ler", stem="ev").kinds == ("stem", "suffix")


def test_glosses_follow_the_signs_of_the_morphs():
    assert leipzig.show(leipzig.parse("b<um>a~basa"), ["IPFV", "AV", "read"]) == "<AV>IPFV~read"
    assert leipzig.show(leipzig.parse("ge>sag<t"), ["PTCP", "say"]) == "PTCP>say<PTCP"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "lacks a stem"),
        ("<evler>", "lacks a stem"),
        ("ev--ler", "no morph on one side"),
        ("evler-", "no morph on one side"),
        ("e<vler", "do not pair up"),
        ("ev-lar", "does not spell evler"),
    ],
)
def test_a_refusal_names_the_fault(text, message):
    with pytest.raises(MorphError, match=message):
        leipzig.parse(text, "evler")


@settings(max_examples=400, derandomize=True, deadline=None)
@given(st.text("aab-~<> ØC", max_size=12))
def test_any_text_is_refused_or_keeps_its_cuts_when_written_again(text):
    try:
        analysis = leipzig.parse(text)
    except MorphError:
        return
    assert "stem" in analysis.kinds and all(analysis.morphs)
    assert leipzig.parse(leipzig.show(analysis), "".join(analysis.morphs)).morphs == analysis.morphs
    assert sorted(at for unit in leipzig.units(analysis) for at in unit.pieces) == list(range(len(analysis.morphs)))
