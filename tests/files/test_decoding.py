import pytest

from morph.errors import MorphError
from morph.files.decoding import decode_bytes
from tests.corpus.specimens import read, warnings

RUSSIAN = "Мама читает новые книги, а дети играют в саду.\n"


@pytest.mark.parametrize("codec", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "utf-32-be"])
def test_unicode_with_or_without_a_mark(codec):
    assert decode_bytes(RUSSIAN.encode(codec), "a")[0] == RUSSIAN
    assert not warnings(read(RUSSIAN.encode(codec)))


@pytest.mark.parametrize(
    ("text", "codec"),
    [
        ("kädellä\tkäde:käsi_N llä:+ADE\ntyössä\ttyö:työ_N ssä:+INE\n", "latin-1"),
        ("Le cœur de l’été était très doux", "cp1252"),
        ("café", "cp1252"),
        ("Größere Häuser für Bäume und Vögel", "mac-roman"),
        ("Děti čtou příběhy o řece a městě", "cp1250"),
        ("Książki są już na półce, a śnieg pada", "iso8859-2"),
        ("Çocuklar ağaçların altında şarkı söylüyor", "cp1254"),
        (RUSSIAN, "cp1251"),
        (RUSSIAN, "koi8-r"),
        (RUSSIAN, "cp866"),
        ("Τα παιδιά παίζουν στον κήπο του σπιτιού", "cp1253"),
        ("הילדים משחקים בגן של הבית", "cp1255"),
        ("الأولاد يلعبون في حديقة البيت", "cp1256"),
        ("子供たち は 庭 で 遊んで います。今日 は 天気 が いい です。", "shift_jis"),
    ],
)
def test_code_pages_are_guessed(text, codec):
    assert decode_bytes(text.encode(codec), "a")[0] == text


def test_a_guess_is_shown_and_can_be_overridden():
    data = "Häuser und Bäume".encode("cp1252")
    assert "cp1252 is a guess. If Häuser, Bäume" in warnings(read(data))
    corpus = read(data, encoding="windows-1251")
    assert ("hдuser" in corpus, corpus.readings[0].encoding, warnings(corpus)) == (True, "cp1251", "")


def test_an_accent_far_into_the_file_decides_the_encoding():
    assert "häuser" in read(b"plain words here.\n" * 70_000 + b"H\xe4user hier.\n")


def test_a_stray_byte_costs_one_word():
    corpus = read("Häuser, Bäume und Vögel".encode() + b" caf\xe9 da")
    assert set(corpus.counts) == {"häuser", "bäume", "und", "vögel", "da"}
    assert "not readable as utf-8" in warnings(corpus)


def test_doubly_encoded_text_gets_a_warning():
    assert "opened in another encoding" in warnings(read("Häuser und Bäume".encode().decode("cp1252")))


def test_text_is_composed_and_line_ends_are_plain():
    assert decode_bytes("e\u0301\r\nand so\rpadded\x1b[0m\x00\n".encode(), "a") == ("é\nand so\npadded\n", "utf-8")


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (bytes(range(256)) * 4, "binary"),
        (b"\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR\x00\x00\x00\x01", "binary"),
        (bytes(100), "binary"),
        (b"%PDF-1.7 text", "PDF"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1", "Save it as .docx or .xlsx"),
        (b"{\\rtf1 words}", "RTF"),
    ],
)
def test_other_files_are_named(data, message):
    with pytest.raises(MorphError, match=message):
        decode_bytes(data, "a")
