import pytest

from morph.corpus.options import ReadOptions
from morph.errors import MorphError
from morph.files.limits import MAX_WORD_LENGTH
from tests.corpus.specimens import read, skipped, warnings

NOTATION = ["*kwe*ti", "a~b~c", "$x$", "<b>", "=ka", "-s", "![x](picture.png)"]


def words(text, **options):
    return set(read(text, format="text", **options).counts)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("किताबें पढ़ो। घर", "किताबें पढ़ो घर"),
        ("நான் வீட்டுக்குப் போனேன்.", "நான் வீட்டுக்குப் போனேன்"),
        ("کتاب\u200cها، خوب؟", "کتاب\u200cها خوب"),
        ("Tʼaa ʔan ma²¹⁴, ma55 ma˥˩ ɔ̃́!", "tʼaa ʔan ma²¹⁴ ma55 ma˥˩ ɔ̃́"),
        ("Т1ехьа 7ats 1999 3.5 144,000", "т1ехьа 7ats"),
        ("cafe\u0301 café", "café"),
        ("well-known -- ship’s x--y col·legi", "well-known ship’s x y col·legi"),
        ("hy\xadphen \u200fשלום\u200f צה״ל", "hyphen שלום צה״ל"),
        ("ខ្ញុំ\u200bទៅ ሰላም፡ነው።", "ខ្ញុំ ទៅ ሰላም ነው"),
        ("Ինչո՞ւ ΟΔΟΣ", "ինչու οδος"),
        ("see https://example.org/a or me@example.org", "see or"),
    ],
)
def test_words_stay_whole_in_any_script(text, expected):
    assert words(text) == set(expected.split())


def test_turkish_case_is_detected_and_can_be_forced():
    assert read("Irmak ırmak İzmir izmir.").counts == {"izmir": 2, "ırmak": 2}
    assert "i" in words("I think it is in Diyarbakır, if I find it in this list")
    assert words("IRMAK", dotless_i=True) == {"ırmak"}
    assert words("Irmak ılık", dotless_i=False) == {"irmak", "ılık"}


def test_outer_apostrophes_are_quotes_when_paired_and_letters_when_not():
    assert words("‘Come here,’ she said, ‘and sit’.") == {"come", "here", "she", "said", "and", "sit"}
    assert words("raƛ’ bik’i, ħalt’ raƛ’") == {"raƛ’", "bik’i", "ħalt’"}
    assert words("‘ōlelo Hawai‘i ‘āina") == {"‘ōlelo", "hawai‘i", "‘āina"}


def test_an_ejective_keeps_its_apostrophe_in_a_text_with_quotes():
    assert {"ak’", "wa"} <= words("‘wa’ k’an k’in k’o ak’ ‘la,’ ‘ta.’")


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ({"keep_case": True}, "L'eau so ka re-do a b"),
        ({"apostrophes": "separator"}, "l eau so ka re-do a b"),
        ({"apostrophes": "letter"}, "l'eau 'so' ka re-do a b"),
        ({"hyphens": "separator"}, "l'eau so ka re do a b"),
        ({"hyphens": "letter"}, "l'eau so ka- re-do a b"),
        ({"extra_letters": ":"}, "l'eau so ka re-do a:b"),
        ({"letter_groups": ["a:"]}, "l'eau so ka re-do a:b"),
        ({"whitespace_only": True}, "l'eau 'so' ka- re-do a:b"),
    ],
)
def test_options(options, expected):
    assert words("L'eau 'so' ka- re-do a:b", **options) == set(expected.split())


def test_letter_groups_and_diacritics_are_not_cut_but_vowel_signs_are():
    spelling = read("кӏант changa", letter_groups="ch, ng кӏ").spelling
    assert list(spelling.cut_points("changa")) == [2, 3, 5]
    assert spelling.length("кӏант") == 4
    assert list(spelling.cut_points("bɛ́l")) == [1, 3]
    assert 3 in spelling.cut_points("कमरों")


def test_notation_survives_in_lists_and_when_split_at_white_space():
    assert set(read(" ".join(NOTATION), whitespace_only=True).counts) == set(NOTATION)
    assert set(read("\n".join(NOTATION)).counts) == set(NOTATION)
    assert read("".join(f"{word}\t2\n" for word in NOTATION)).counts == dict.fromkeys(NOTATION, 2)


def test_what_is_skipped_is_counted_with_examples():
    corpus = read(f"In 1987 and 1987, {'x' * (MAX_WORD_LENGTH + 1)} and so on.")
    assert skipped(corpus) == {"numbers": 2, f"tokens longer than {MAX_WORD_LENGTH} characters": 1}
    assert "Skipped 2: numbers (such as 1987)" in corpus.readings[0].describe()


@pytest.mark.parametrize("text", ["我们今天去学校学习中文，然后回家吃饭。", "ฉันชอบกินข้าวผัดกับไข่ดาวทุกวันตอนเช้า"])
def test_text_without_spaces_gets_a_warning(text):
    assert "without spaces" in warnings(read(text))
    assert not warnings(read("我们 今天 去 学校。"))


@pytest.mark.parametrize(
    "options",
    [
        {"format": "pdf"},
        {"encoding": "klingon"},
        {"encoding": "base64"},
        {"hyphens": "yes"},
        {"min_count": 0},
        {"min_count": "2"},
        {"keep_case": "no"},
        {"letter_groups": [1]},
        {"tier": []},
        {"colour": "red"},
    ],
)
def test_bad_options_get_a_message(options):
    with pytest.raises(MorphError):
        ReadOptions.from_mapping(options)


def test_options_come_back_from_json_equal():
    assert ReadOptions(tier=2, letter_groups=["ch"]) == ReadOptions(tier="2", letter_groups=("ch",))
