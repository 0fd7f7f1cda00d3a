import gzip
import json
import subprocess
import sys
import zipfile

import pytest

from morph.errors import MorphError
from morph.files import limits
from tests.corpus.specimens import docx, read, unzipped, workbook, zipped

# Reads each file with 300 MB of address space to spare, and prints the messages.
CAPPED = """
import json, resource, sys
import openpyxl
from morph.files import limits
from morph.corpus.read import read_corpus
from morph.errors import MorphError
used = int(open("/proc/self/statm").read().split()[0]) * resource.getpagesize()
resource.setrlimit(resource.RLIMIT_AS, (used + 300_000_000,) * 2)
limits.MAX_TYPES = 100_000  # The real limit needs more memory than the cap allows.
for path in sys.argv[1:]:
    try:
        print(json.dumps(repr(read_corpus(path))))
    except MorphError as error:
        print(json.dumps(str(error)))
"""


def lift(body, doctype=""):
    return f'<?xml version="1.0"?>{doctype}<lift><entry>{body}</entry></lift>'.encode()


@pytest.mark.skipif(sys.platform != "linux", reason="the memory cap needs Linux")
def test_over_limit_files_are_refused_under_a_memory_cap(tmp_path):
    (tmp_path / "secret.txt").write_text("secret")
    laughs = "".join(f'<!ENTITY e{level + 1} "{f"&e{level};" * 10}">' for level in range(9))
    deep = "<a>" * 100_000 + "</a>" * 100_000
    nested = b"words"
    for _ in range(limits.MAX_ARCHIVE_DEPTH + 1):
        nested = gzip.compress(nested)
    cases = {
        "bomb.gz": (gzip.compress(b"a " * 5_000_000) * 500, "unpacks to more than"),
        "nested.gz": (nested, "nests archives"),
        "deep.lift": (lift(deep), "levels"),
        "deep.docx": (docx(deep), "levels"),
        "deep.xlsx": (zipped(unzipped(workbook(A=[["a"]])) | {"xl/sharedStrings.xml": deep}), "levels"),
        "wide.lift": (lift("<a/>" * (limits.MAX_XML_RECORD_ELEMENTS + 1)), "XML elements"),
        "laughs.lift": (lift("&e9;", f'<!DOCTYPE lift [<!ENTITY e0 "ha">{laughs}]>'), "entities"),
        "external.lift": (lift("&s;", f'<!DOCTYPE lift [<!ENTITY s SYSTEM "{tmp_path}/secret.txt">]>'), "entities"),
        "types.txt": (" ".join(f"w{number}" for number in range(200_000)).encode(), "different words"),
        "types.csv": ("".join(f"w{number},1\n" for number in range(200_000)).encode(), "different words"),
        "one-token.gz": (gzip.compress(b"a" * 1_000_000) * 10, "tokens longer than"),
        "marks.txt": (("a" + "\u0301\u0323" * 300_000).encode(), "tokens longer than"),
        "huge.txt": (b"", "for one file"),
        "bomb.zip": (b"", "unpacks to more than"),
    }
    for name, (data, _) in cases.items():
        (tmp_path / name).write_bytes(data)
    with (tmp_path / "huge.txt").open("wb") as sparse:
        sparse.truncate(limits.MAX_FILE_BYTES + 1)
    with zipfile.ZipFile(tmp_path / "bomb.zip", "w") as archive:
        archive.writestr("a.txt", "a")
        archive.filelist[0].file_size = limits.MAX_UNPACKED_BYTES + 1

    command = [sys.executable, "-c", CAPPED, *(str(tmp_path / name) for name in cases)]
    run = subprocess.run(command, capture_output=True, text=True)
    assert run.returncode == 0, run.stderr
    for (name, (_, expected)), line in zip(cases.items(), run.stdout.splitlines(), strict=True):
        assert name in json.loads(line) and expected in json.loads(line)


def test_a_limit_stops_a_whole_archive():
    with pytest.raises(MorphError, match="levels"):
        read(zipped({"a.txt": "sound words", "b.lift": lift("<a>" * 500)}))


def test_too_many_files(monkeypatch):
    monkeypatch.setattr(limits, "MAX_FILES", 2)
    with pytest.raises(MorphError, match="limit of 2 files"):
        read(zipped(dict.fromkeys("abc", "words")))


def test_one_endless_xml_text(monkeypatch):
    monkeypatch.setattr(limits, "MAX_XML_RUN_BYTES", 1_000_000)
    with pytest.raises(MorphError, match="over 1 MB long"):
        read(lift("a " * 1_500_000))


def test_a_list_is_judged_by_its_different_words_not_its_lines(monkeypatch):
    monkeypatch.setattr(limits, "MAX_TYPES", 3)
    assert read("cats 1\ncats 2\ndogs 3\ndogs 4\nmice 5\n").tokens == 15
    with pytest.raises(MorphError, match="limit of 3 different words"):
        read("cats 1\nrats 2\ndogs 3\nhens 4\nmice 5\n")
