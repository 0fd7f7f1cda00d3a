"""Whatever is done to a file, reading it gives a sound corpus or our own error."""

import gzip
import lzma
import os
import random
import re

import pytest

from morph.corpus.options import FORMATS
from morph.errors import MorphError
from morph.files.limits import MAX_WORD_LENGTH
from tests.corpus import specimens
from tests.corpus.specimens import docx, read, unzipped, workbook, zipped

ROUNDS = int(os.environ.get("MORPH_MANGLE_ROUNDS", "100"))
NAMED = (
    "FLEXTEXT LIFT ELAN TOOLBOX CONLLU TEXTGRID_SHORT TEXTGRID_LONG TEXTGRID_CHRONOLOGICAL CLDF LEIPZIG DX1 TRIGRAMS"
)
FILES = {name.lower(): getattr(specimens, name).encode() for name in NAMED.split()} | {
    "text": "‘Él dijo,’ she said: 12 ship's cats.\nДом и дома.\n".encode(),
    "utf16": "Дом и дома.\r\nЕщё дом.\r\n".encode("utf-16"),
    "subtitles": b"1\n00:00:01,000 --> 00:00:02,000\n<i>One two</i>\n",
    "usfm": b"\\id MAT\n\\c 1\n\\v 1 One\\f + \\ft note\\f* two\n",
    "hunspell": b"3\nwalk/DG\ncat/S po:noun\nthe\n",
    "unimorph": b"ev\tevde\tN;LOC\nel\teller\tN;PL\n",
    "words": b"cat\ncats\n\ndog\ndogs\n",
    "counts": b"12 cats\n7 cat\n1,204 dogs\n",
    "csv": 'Title;\nWort;Glosse;Anzahl\nHäuser;"a;b";1.204\nHaus;c;3\n'.encode("cp1252"),
    "docx": docx("<w:p><w:r><w:t>one</w:t><w:br/><w:t>two</w:t></w:r></w:p>"),
    "xlsx": workbook(A=[["word", "count"], ["cats", 3]], B=[["dog"]]),
    "zip": zipped({"a.txt": "one two", "b/c.csv": "cats,3"}),
    "gz": gzip.compress(b"one two three", mtime=0),
    "xz": lzma.compress(b"one two three"),
}
SPLINTERS = [
    *(bytes([byte]) for byte in b"\0\t\n\r \"',;-.<>&\\#0\xff\xc3"),
    b"9" * 5000,
    b"1e999",
    "²\u0301İ’".encode(),
]


def mangle(data, rng):
    for _ in range(rng.randint(1, 3)):
        start = rng.randrange(len(data) + 1)
        end = start + rng.choice([0, 1, 1, 5, 40])
        pieces = re.split(rb"([\s\"<>,;])", data)
        pieces[rng.randrange(len(pieces))] = rng.choice([b"", *pieces, *SPLINTERS])
        data = rng.choice(
            [
                data[:start],
                data[start:],
                data[:start] + data[end:],
                data[:start] + rng.choice(SPLINTERS) + data[end:],
                data[:start] + rng.randbytes(end - start) + data[end:],
                data[:end] + data[start:],
                b"".join(pieces),
                b"".join(pieces),
            ]
        )
    return data


def check(data, name="sample", **options):
    try:
        corpus = read(data, name, **options)
    except MorphError as error:
        assert "\n" not in str(error)
        return
    assert all(count > 0 and 0 < len(word) <= MAX_WORD_LENGTH for word, count in corpus.counts.items())
    assert all(word.split() == [word] for word in corpus.counts)
    assert all("".join(cut) == word for word, cuts in corpus.segmentations.items() for cut in cuts)
    assert corpus.trigrams is None or corpus.trigrams[:, :3].max(initial=0) < len(corpus)
    assert corpus.readings[0].describe()


@pytest.mark.parametrize("kind", FILES)
def test_mangled_files(kind):
    rng = random.Random(kind)
    format_ = read(FILES[kind]).readings[0].format
    for _ in range(ROUNDS):
        check(mangle(FILES[kind], rng), rng.choice(["a.txt", "a.csv"]), format=rng.choice(["", format_]))


@pytest.mark.parametrize("kind", ["docx", "xlsx"])
def test_mangled_parts_of_a_sound_zip(kind):
    rng = random.Random(kind)
    parts = unzipped(FILES[kind])
    for _ in range(ROUNDS // 2):
        part = rng.choice([name for name in parts if "theme" not in name and "docProps" not in name])
        check(zipped(parts | {part: mangle(parts[part], rng)}))


@pytest.mark.parametrize("format_", FORMATS)
def test_every_file_under_any_choice_of_options(format_):
    rng = random.Random(format_)
    choices = [{}, {"tier": "2"}, {"whitespace_only": True}, {"encoding": "utf-16"}, {"apostrophes": "separator"}]
    for data in FILES.values():
        for _ in range(max(ROUNDS // 100, 1)):
            check(rng.choice([data, mangle(data, rng)]), format=format_, **rng.choice(choices))
