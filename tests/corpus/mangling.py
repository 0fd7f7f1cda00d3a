"""A file for each parser, ways to damage it, and what must hold of the result. benchmarks/fuzz.py uses these too."""

import gzip
import lzma
import re

from morph.errors import MorphError
from morph.files.limits import MAX_WORD_LENGTH
from tests.corpus import specimens
from tests.corpus.specimens import docx, read, workbook, zipped

NAMED = (
    "FLEXTEXT LIFT ELAN TOOLBOX CONLLU TEXTGRID_SHORT TEXTGRID_LONG TEXTGRID_CHRONOLOGICAL CLDF LEIPZIG DX1 TRIGRAMS"
)
FILES = {name.lower(): getattr(specimens, name).encode() for name in NAMED.split()} | {
    "text": "‘Él dijo,’ she said: 12 ship's cats.\nДом и дома.\n".encode(),
    "utf16": "Дом и дома.\r\nЕщё дом.\r\n".encode("utf-16"),
    "subtitles": b"1\n00:00:01,000 --> 00:00:02,000\n<i>One two</i>\n",
    "hyphenated": "Wa·pi ni· ana-\nsoma pole-pole, pole-\npole བོད་སྐད ཡིན།\n".encode(),
    "usfm": b'\\id MAT\n\\h A\n\\c 1\n\\v 1 One\\f + \\ft note\\f* \\k-s |x="a"\\*\\w two|n="1"\\w*\\q1 three\n',
    "chat": "@Begin\n*CHI:\t<o:ne ↫t↫two> [/] &-um 0is (.) a@s:eng +... \x151_2\x15\n%mor:\tn|a\n\tb\n".encode(),
    "interlinear": "(1) Mtoto yu\nm-toto yu-Ø\nSG-child be.PRS\n‘It is.’\n\nwa-toto wa\nPL-child be\n‘Are.’\n".encode(),
    "tier_rows": b"tx@A\tA\t00:00:01.1\t00:00:02.0\tni usiku\nft@A\tA\t00:00:01.1\t00:00:02.0\tit is night\n",
    "tier_columns": b"Begin Time - msec\tEnd Time - msec\tMB\tJK\n0\t10\tni usiku\t\n10\t20\t\tsasa\n",
    "flex_copy": b"1.1\tWord\tni\tusiku\n\tMorphemes\tni\tu-\tsiku\n\tFree It is night.\n",
    "lexicon": 'Español,Unguja,Plural,Cl\nmano,"mkono, kono (rare)",mikono,3\nojo,jicho,macho,5\n'.encode(),
    "glossary": "mkono ‘hand’\nmguu ‘foot’\njicho ‘eye’\nmaji ‘water’\n".encode(),
    "lookup": b"evde\tev+N+Loc\t0,000\n\nevler\tev+N+Pl\t1,500\n",
    "sfm": b"\\lx_Swh mtoto; toto\n\\g_Eng child\n\\lx_Swh -soma\n\\lc_Swh kusoma\n",
    "hunspell": b"3\nwalk/DG\ncat/S po:noun\nthe\n",
    "unimorph": b"ev\tevde\tN;LOC\nel\teller\tN;PL\n",
    "words": b"cat\ncats\n\ndog\ndogs\n",
    "counts": b"12 cats\n7 cat\n1,204 dogs\n",
    "csv": 'Title;\nWort;Glosse;Anzahl\nHäuser;"a;b";1.204\nHaus;c;3\n'.encode("cp1252"),
    "docx": docx("<w:p><w:r><w:t>one</w:t><w:br/><w:sym w:font='Symbol' w:char='F062'/><w:t>two</w:t></w:r></w:p>"),
    "docx_table": docx("<w:tr><w:tc><w:p><w:t>ni</w:t></w:p></w:tc><w:tc><w:p><w:t>eye</w:t></w:p></w:tc></w:tr>" * 4),
    "xlsx": workbook(A=[["word", "count"], ["cats", 3]], B=[["dog"]]),
    "zip": zipped({"a.txt": "one two", "b/c.csv": "cats,3"}),
    "gz": gzip.compress(b"one two three", mtime=0),
    "xz": lzma.compress(b"one two three"),
}
CHOICES = [
    {},
    {"tier": "2"},
    {"tier": "1 + 2"},
    {"tier": "speaker:A"},
    {"count_column": "2"},
    {"whitespace_only": True},
    {"encoding": "utf-16"},
    {"apostrophes": "separator"},
]
SPLINTERS = [
    *(bytes([byte]) for byte in b"\0\t\n\r \"',;-.<>&\\#0*|@[(:\x15\xff\xc3"),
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
