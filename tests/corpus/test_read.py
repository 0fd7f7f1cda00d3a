import bz2
import gzip
import io
import lzma
import subprocess
import sys
import tarfile

import pytest

from morph.corpus.read import Upload, read_corpus
from morph.errors import MorphError
from morph.progress import listening
from tests.corpus.specimens import CLDF, ELAN, FLEXTEXT, docx, read, warnings, workbook, zipped

TEXT = b"The cat sat. The dog ran.\n"


def tarred(files):
    buffer = io.BytesIO()
    with tarfile.open(fileobj=buffer, mode="w:gz") as archive:
        for name, data in files.items():
            entry = tarfile.TarInfo(name)
            entry.size = len(data)
            archive.addfile(entry, io.BytesIO(data))
    return buffer.getvalue()


@pytest.mark.parametrize(
    "packed",
    [
        gzip.compress(TEXT),
        lzma.compress(TEXT),
        bz2.compress(TEXT),
        zipped({"texts/": "", "texts/a.txt": TEXT, "__MACOSX/texts/._a.txt": "junk", "README.md": "About this"}),
        zipped({"inner.zip": zipped({"a.txt.gz": gzip.compress(TEXT)})}),
        tarred({"./a.txt": TEXT}),
    ],
    ids=["gz", "xz", "bz2", "zip", "nested", "tar"],
)
def test_packed_files_read_as_plain_ones(packed):
    assert read(packed) == read(TEXT)


def test_a_folder_of_mixed_files(tmp_path):
    (tmp_path / "more").mkdir()
    files = {
        "a.txt": TEXT,
        "more/b.docx": docx("<w:p><w:t>cat</w:t></w:p>"),
        "more/c.xlsx": workbook(A=[["cat", 10]]),
        "broken.zip": b"PK\x03\x04 and no more",
        "photo.raw": bytes(range(256)),
        "session.wav": b"RIFF",
        ".hidden": b"secret",
    }
    for name, data in files.items():
        (tmp_path / name).write_bytes(data)
    corpus = read_corpus(tmp_path)
    assert corpus.counts == {"cat": 12, "the": 2, "dog": 1, "ran": 1, "sat": 1}
    assert [reading.format for reading in corpus.readings] == ["text", "docx", "xlsx"]
    assert "broken.zip is damaged" in warnings(corpus) and "photo.raw is a binary file" in warnings(corpus)


def test_only_the_main_table_of_a_release_is_read():
    assert read(zipped({"cldf/forms.csv": CLDF, "cldf/languages.csv": "ID,Name\nNorth,Northern\n"})) == read(CLDF)
    leipzig = {"x-words.txt": b"1\tcat\t5\n", "x-sentences.txt": b"1\tA cat.\n", "x-sources.txt": b"1\tnews\n"}
    assert read(tarred(leipzig)).counts == {"cat": 5}


def test_sentences_do_not_run_from_one_file_into_the_next():
    assert read_corpus([Upload("a", b"one two"), Upload("b", b"three four")]) == read("one two. three four")


def test_a_damaged_member_keeps_its_warning():
    corpus = read(zipped({"a.eaf": ELAN, "b.flextext": FLEXTEXT[:-40]}))
    assert "b.flextext is damaged" in warnings(corpus) and "mtoto" in corpus


def test_a_file_named_by_the_user_is_never_passed_over():
    with pytest.raises(MorphError, match=r"b.txt is empty"):
        read_corpus([Upload("a.txt", TEXT), Upload("b.txt", b"")])


@pytest.mark.parametrize(
    "sources", ["no such file.txt", "x" * 5000, "", [], None, [3]], ids=lambda value: str(value)[:9]
)
def test_missing_sources_get_a_message(sources):
    with pytest.raises(MorphError):
        read_corpus(sources)


def test_an_upload_is_never_looked_up_by_its_name(tmp_path):
    (tmp_path / "real.txt").write_text("secret")
    assert read_corpus(Upload(str(tmp_path / "real.txt"), b"sent")).words == ("sent",)


def test_a_listener_hears_progress_and_can_stop_the_reading():
    class Stop(Exception):
        pass

    def stop(task, done):
        raise Stop(task)

    with listening(stop), pytest.raises(Stop, match=r"Reading sample.txt"):
        read(TEXT)


def test_reading_text_imports_no_heavy_library():
    script = (
        "import sys; from morph.corpus.read import *; read_corpus(Upload('a', b'cats 3'));"
        "print({'pandas', 'openpyxl', 'charset_normalizer', 'wordfreq', 'rapidfuzz'} & set(sys.modules))"
    )
    assert subprocess.run([sys.executable, "-c", script], capture_output=True, text=True).stdout == "set()\n"
