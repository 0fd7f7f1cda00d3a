import contextlib

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import morph
from morph.export.plain import correction_lines
from morph.files.sources import Upload

WANTED = {"walked": (("walk", "ed"),), "unkindly": (("un", "kind", "ly"),), "cat": (("cat",),)}


def gold(text, encoding="utf-8"):
    return morph.read_gold(Upload("gold", text.encode(encoding)))


@pytest.mark.parametrize(
    "text",
    [
        "walked\twalk ed\nunkindly\tun kind ly\ncat\tcat\n",
        "walked\twalk-ed\r\nunkindly\tun-kind=ly\r\ncat\tcat\r\n\r\n",
        "# a comment\nword\tmorphs\nwalked\twalk + ed\nunkindly\tun + kind + ly\ncat\tcat-Ø\n",
        "walked walk ed\nunkindly un kind ly\ncat cat\n",
        "word,analysis\nwalked,walk-ed\nunkindly,un-kind-ly\ncat,cat\n",
        "walked;walk-ed\nunkindly;un-kind-ly\ncat;cat\n",
        "walk-ed\nun-kind-ly\ncat\n",
        "walked\twalk @@ed\t100\nunkindly\tun @@kind @@ly\t010\ncat\tcat\t000\n",
        "walked\twalk:walk_V ed:+PAST\nunkindly\tun:un_p kind:kind_A ly:ly_s\ncat\tcat:cat_N ~:+SG\n",
    ],
)
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_every_layout_gives_the_same_segmentations(text, encoding):
    assert gold(text, encoding).segmentations == WANTED


def test_alternatives_and_labels():
    found = gold("ajoilta\tajo:aika_N i:+PL lta:+ABL, ajo:ajo_N ilta:ilta_N\nEU:n\tEU:eu_N \\::~ n:+GEN\n")
    assert found.segmentations == {"ajoilta": (("ajo", "i", "lta"), ("ajo", "ilta")), "EU:n": (("EU", ":", "n"),)}
    assert found.labels["ajoilta"] == (("aika_N", "+PL", "+ABL"), ("ajo_N", "ilta_N"))


def test_labels_alone_score_no_boundaries():
    found = gold("".join(f"{letter}ed\t{letter}_V +PAST\n" for letter in "abcdefghijk") + "so\tso\n")
    assert not found.segmentations and found.labels["so"] == (("so",),)
    assert "12 words" in found.notes[0]


def test_a_word_may_hold_a_hyphen():
    assert gold("well-known\twell-know-n\n").segmentations == {"well-known": (("well", "-", "know", "n"),)}


def test_lexemes():
    assert gold("walk\nwalked\n\ncat\n").lexemes == (("walk", "walked"), ("cat",))


@pytest.mark.parametrize("text", ["", "cat\t5\ndog\t3\n", "cat\ndog\n", "Some running text, and more of it.\n"])
def test_what_is_not_gold_is_refused(text):
    with pytest.raises(morph.MorphError, match="word<TAB>"):
        gold(text)


def test_corrections_survive_their_file():
    corrections = morph.Corrections.of([("walk", "ed"), ("well", "-", "known"), ("bother",)], ["-er", "be-"])
    assert morph.read_corrections(Upload("c", correction_lines(corrections).encode())) == corrections


def test_a_correction_must_spell_its_word():
    with pytest.raises(morph.MorphError, match=r"do not spell it \(tries\)"):
        morph.read_corrections(Upload("c", b"walked\twalk-ed\ntries\ttry-s\n"))


@settings(derandomize=True, deadline=None, max_examples=300, database=None)
@given(st.text('ab-=:~ ,;\t\n#\\"Ø1', max_size=40))
def test_any_text_gives_gold_that_spells_its_words_or_our_error(text):
    with contextlib.suppress(morph.MorphError):
        for word, analyses in gold(text).segmentations.items():
            assert all("".join(morphs) == word and all(morphs) for morphs in analyses)
