import random

import pytest

from tests.corpus.specimens import read, skipped, warnings

LINES = ["Mtoto anasoma kitabu", "Sasa ni usiku", "Watoto wote wamelala"]
MARKED = [
    "1\n00:00:01,000 --> 00:00:02,000\n<i>{}</i>\n\n2\n00:00:03,000 --> 00:00:04,000\n{{\\an8}}- {}\n{}\n",
    "WEBVTT\nKind: captions\n\nNOTE a draft\n\nintro\n00:01.000 --> 00:03.000 align:start\n<v Amina>{}&nbsp;{}\n{}\n",
    "GEN 1:1 {}.\nGe1:2 {}.\n1 Samuel 2:3 {}.\n",
    '\\id MAT draft\n\\c 1\n\\s1 {}\n\\p\n\\v 1 {}\\f + \\fr 1:1 \\ft a note\\f*\n\\v 2 \\w {}|strong="G1"\\w*\n',
    "@Begin\n@Languages:\tswa\n*CHI:\t{} [!] &-um .\n%eng:\tit reads\n\ta book\n*MOT:\t{} xxx .\n*CHI:\t{} .\n@End\n",
    '<doc id="1" title="Usiku">\n{}.\n<range>\n{}.\n{}.\n</doc>\n',
    "# language: Swahili\n# year: unknown\n{}.\n{}.\n{}.\n",
]


@pytest.mark.parametrize("template", MARKED)
def test_markup_adds_no_words_and_costs_none(template):
    rng = random.Random(template)
    for _ in range(10):
        lines = [" ".join(rng.choices(" ".join(LINES).split(), k=rng.randint(2, 6))) for _ in range(3)]
        corpus = read(template.format(*lines))
        assert corpus.counts == read("\n".join(lines), format="text").counts
        assert skipped(corpus) and not warnings(corpus)


def test_choosing_the_format_keeps_markup():
    assert read(MARKED[2].format(*LINES), format="text").counts["gen"] == 1


def test_tags_after_a_slash():
    assert read("The/at cats/nns ran/vbd\nThe/at cats/nns ./.\n").counts == {"cats": 2, "the": 2, "ran": 1}


def test_verse_numbers_come_off_words_but_digits_that_are_letters_stay():
    assert read(" ".join(f"{verse}Sasa ni." for verse in range(1, 13))).counts == {"ni": 12, "sasa": 12}
    assert "7ats" in read("7ats 3ala 2ana ta.")


@pytest.mark.parametrize("text", ["he was born 1987\nshe left in 1990\n", "Room 12 is big\nBus 7 is in\n", "bye bye"])
def test_a_few_lines_of_text_are_not_a_list(text):
    assert read(text).readings[0].format == "text"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("wa-na=pia =ka", "wa-na=pia ka"),
        ('צה"ל "בית"', 'צה"ל בית'),
        ("ἀπ᾽ ἐμοῦ", "ἀπ᾽ ἐμοῦ"),
        ("كتـــاب \ufedb\ufe98\ufe8e\ufe8f ـــ ﬁnd", "كتاب find"),
        ("\ua7dcʼiri ƛʼiri", "ƛʼiri"),
    ],
)
def test_signs_and_shapes_within_words(text, expected):
    assert set(read(text, format="text").counts) == set(expected.split())


@pytest.mark.parametrize(("text", "sign"), [("ma:ta ka:ni so:lo ni.", ":"), ("!gâi !nam ka!a ge.", "!")])
def test_a_sign_that_seems_to_be_a_letter_gets_a_warning(text, sign):
    assert f"The sign {sign} often" in warnings(read(text))
    assert not warnings(read(text, extra_letters=sign))
