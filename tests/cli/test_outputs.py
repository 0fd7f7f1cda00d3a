"""No output replaces an input or a project, and streams are written to as they were opened."""

import os
import subprocess
import sys
import threading
from pathlib import Path

import pytest

import morph

needs_linux = pytest.mark.skipif(sys.platform != "linux", reason="needs /dev/full, /dev/fd and named pipes")


@pytest.fixture
def folder(tmp_path, monkeypatch, english, words_file, gold_file):
    monkeypatch.chdir(tmp_path)
    morph.Project(english, "uml").save("work.morph")
    morph.Project(english, "uml").save("renamed.svg")
    Path("list.txt").write_text("walking\n")
    Path("texts").mkdir()
    Path("texts/story.txt").write_text("The cat walked.")
    Path("soft.txt").symlink_to("words.txt")
    Path("hard.txt").hardlink_to("words.txt")
    Path("hard-story.txt").hardlink_to("texts/story.txt")
    return tmp_path


def contents(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("words words.txt -o words.txt", "reads"),
        ("words list.txt words.txt -o texts/../words.txt", "reads"),
        ("words words.txt -o soft.txt", "reads"),
        ("words soft.txt -o hard.txt", "reads"),
        ("words texts -o texts/story.txt", "reads"),
        ("words texts -o hard-story.txt", "reads"),
        ("segment words.txt -m uml --words list.txt -o list.txt", "reads"),
        ("lexemes words.txt -m uml --corrections gold.tsv -o gold.tsv", "reads"),
        ("sweep words.txt -m uml --setting h1 --gold gold.tsv -o gold.tsv", "reads"),
        ("compare words.txt -m uml -o words.txt", "reads"),
        ("export words.txt -m uml --part lexemes -o words.txt", "reads"),
        ("save words.txt -o words.txt", "words.txt"),
        ("segment work.morph -o work.morph", "is a project"),
        ("paradigms words.txt -m uml -o work.morph", "is a project"),
        ("chart words.txt --name frequencies -o renamed.svg", "is a project"),
        ("sweep words.txt -m uml --setting h1 --plot renamed.svg", "is a project"),
        ("sweep words.txt -m uml --setting h1 --plot new.svg -o ./new.svg", "two outputs"),
    ],
)
def test_an_output_that_would_destroy_work_is_refused(arguments, cause, run, folder):
    before = contents(folder)
    status, _, err = run(*arguments.split())
    assert status == 2 and cause in err
    assert contents(folder) == before


def test_an_earlier_output_is_replaced(run, folder):
    for _ in range(2):
        assert run("words", "words.txt", "-o", "list.txt")[0] == 0
        assert run("segment", "texts", "-m", "uml", "-o", "texts/cuts.json")[0] == 0
    assert Path("list.txt").read_text().startswith("bird\t1\n")


def shell(line, **options):
    environment = os.environ | {"PYTHONPATH": str(Path(morph.__file__).parents[1]), "PYTHON": sys.executable}
    command = line.replace("morph ", '"$PYTHON" -m morph ')
    return subprocess.run(command, shell=True, env=environment, stderr=subprocess.PIPE, text=True, **options)


@needs_linux
@pytest.mark.parametrize("line", ["-o /dev/stdout >> log", "-o /dev/fd/3 3>> log", "-o link >> log"])
def test_a_log_is_added_to(line, folder):
    Path("log").write_text("earlier\n")
    Path("link").symlink_to("/dev/stdout")
    assert shell(f"morph words list.txt {line}").returncode == 0
    assert Path("log").read_text() == "earlier\nwalking\t1\n"


@needs_linux
@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("words -q list.txt > /dev/full", "No space left"),
        ("words -q list.txt -o /dev/full", "No space left"),
        ("--help > /dev/full", "No space left"),
        ("words -q list.txt >&-", "closed"),
        ("words -q list.txt >> list.txt", "reads"),
    ],
)
def test_output_with_nowhere_to_go_gets_one_line(line, cause, folder):
    done = shell(f"morph {line}")
    assert (done.returncode, done.stderr.count("\n")) == (2, 1) and cause in done.stderr
    assert Path("list.txt").read_text() == "walking\n"


@needs_linux
@pytest.mark.parametrize("notes", ["2> /dev/full", "2>&-"])
def test_notes_with_nowhere_to_go_do_not_stop_the_work(notes, folder):
    done = shell(f"morph words list.txt {notes}", stdout=subprocess.PIPE)
    assert (done.returncode, done.stdout) == (0, "walking\t1\n")


@needs_linux
@pytest.mark.parametrize("option", ["", "-o /dev/stdout"])
def test_a_reader_that_has_left_is_no_error(option, folder):
    reading, writing = os.pipe()
    os.close(reading)
    done = shell(f"morph words -q list.txt {option}", stdout=writing)
    os.close(writing)
    assert (done.returncode, done.stderr) == (0, "")


@needs_linux
def test_a_named_pipe_is_written_to_and_not_replaced(run, folder):
    os.mkfifo(pipe := folder / "pipe")
    received = []
    reader = threading.Thread(target=lambda: received.append(pipe.read_text()), daemon=True)
    reader.start()
    assert run("words", "list.txt", "-o", pipe)[0] == 0
    reader.join()
    assert received == ["walking\t1\n"] and pipe.is_fifo()
