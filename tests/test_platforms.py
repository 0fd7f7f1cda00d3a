"""What Windows and macOS do otherwise than Linux, simulated."""

import errno
import io
import os
import sys
import zipfile
from pathlib import Path, PurePosixPath, PureWindowsPath
from types import SimpleNamespace

import pytest

import morph
from morph.cli import overwriting, terminal
from morph.cli.wildcards import expanded
from morph.files import writing
from morph.files.archives import Unpacker
from morph.files.sources import Upload
from morph.project.store.database import sqlite_uri


def test_wildcards_name_files_but_brackets_and_signs_stay(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name in ("b.txt", "a1.txt", "a[1].txt"):
        Path(name).touch()
    assert list(expanded(["words", "*.txt"])) == ["words", "a1.txt", "a[1].txt", "b.txt"]
    kept = ["a[1].txt", "*.eaf", "--extra-letters", "*", "--extra-letters", "~", "--set", "side=prefix", ""]
    assert list(expanded(kept)) == kept
    assert Path(*expanded(["~/no such file"])) == Path.home() / "no such file"


@pytest.mark.parametrize("refusals", [2, 99])
def test_a_file_that_another_program_holds_is_waited_for_and_never_lost(refusals, tmp_path, monkeypatch):
    (target := tmp_path / "cuts.tsv").write_bytes(b"old")
    pauses, replace = [], Path.replace

    def held(source, to):
        if len(pauses) < refusals:
            raise PermissionError(errno.EACCES, "Access is denied")
        return replace(source, to)

    monkeypatch.setattr(writing, "sys", SimpleNamespace(platform="win32"))
    monkeypatch.setattr(writing, "time", SimpleNamespace(sleep=pauses.append))
    monkeypatch.setattr(Path, "replace", held)
    if refusals == 2:
        writing.write_atomically(target, b"new")
    else:
        with pytest.raises(morph.MorphError, match="close it"):
            writing.write_atomically(target, b"new")
    assert [path.read_bytes() for path in tmp_path.iterdir()] == [b"new" if refusals == 2 else b"old"]


def test_a_drive_that_numbers_no_files_still_tells_them_apart(run, words_file, tmp_path, monkeypatch):
    def stat(file):
        return SimpleNamespace(st_mode=os.stat(file).st_mode, st_dev=1, st_ino=0)  # noqa: PTH116

    monkeypatch.setattr(overwriting, "os", SimpleNamespace(stat=stat, path=os.path))
    (earlier := tmp_path / "earlier.tsv").touch()
    assert run("words", words_file, "-o", earlier)[0] == 0
    assert run("words", words_file, "-o", words_file)[0] == 2


def test_the_console_gets_no_escape_codes_and_a_closed_pipe_is_no_error(monkeypatch):
    class Left(io.BytesIO):
        def write(self, data):
            raise OSError(errno.EINVAL, "Invalid argument")

    console = SimpleNamespace(platform="win32", stdout=io.TextIOWrapper(Left()), stderr=io.StringIO())
    monkeypatch.setattr(terminal, "sys", console)
    monkeypatch.setattr(terminal, "_line_width", lambda: 5)
    terminal.emit("walk ed", None)
    terminal.note("done")
    assert console.stderr.getvalue() == "\r     \r" * 2 + "done\n"


def test_a_code_page_on_standard_output_does_not_garble_words(run, tmp_path, monkeypatch):
    (words := tmp_path / "слова.txt").write_text("ağaç\r\nдом\r\n", "utf-16")
    monkeypatch.setattr(sys, "stdout", io.TextIOWrapper(written := io.BytesIO(), "cp1252", newline="\r\n"))
    assert run("words", words)[0] == 0
    assert written.getvalue().decode() == "ağaç\t1\nдом\t1\n"


def test_names_in_the_zips_of_powershell_and_macos():
    packed = writing.zipped({"texts\\": b"", "texts\\README.txt": b"about", "texts\\cafXX.txt": b"kedi"})
    packed = packed.replace(b"cafXX", "café".encode())
    assert not any(entry.flag_bits for entry in zipfile.ZipFile(io.BytesIO(packed)).infolist())
    with Unpacker() as unpacker:
        assert [file.name for file in unpacker.find(Upload("a.zip", packed))] == ["a.zip/texts/café.txt"]


@pytest.mark.parametrize(
    ("path", "uri"),
    [
        (PureWindowsPath(r"C:\Users\Zoë #1\a.sqlite"), "file:///C:/Users/Zo%C3%AB%20%231/a.sqlite"),
        (PureWindowsPath(r"\\server\home\a.sqlite"), "file:////server/home/a.sqlite"),
        (PurePosixPath("/Library/Application Support/a?.sqlite"), "file:///Library/Application%20Support/a%3F.sqlite"),
    ],
)
def test_the_store_can_be_on_any_drive(path, uri):
    assert sqlite_uri(path) == uri
