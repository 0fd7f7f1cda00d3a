import json
import socket
import subprocess
import sys
import unicodedata

import pytest

import morph


def test_words(run, tmp_path):
    (tmp_path / "text.txt").write_text("The cat saw the Dog, 12 times.")
    status, out, err = run("words", tmp_path / "text.txt")
    assert (status, out) == (0, "the\t2\ncat\t1\ndog\t1\nsaw\t1\ntimes\t1\n")
    assert "Skipped 1" in err
    assert "Dog\t1" in run("words", tmp_path / "text.txt", "--keep-case")[1]


def test_segment_echoes_listed_words_as_given(run, words_file, tmp_path):
    decomposed = unicodedata.normalize("NFD", "café")
    (tmp_path / "list.txt").write_text(f"Walking\n\n{decomposed}\nWalking\n", encoding="utf-8")
    out = run("segment", words_file, "--method", "uml", "--words", tmp_path / "list.txt")[1]
    assert out == f"Walking\tWalk ing\n{decomposed}\t{decomposed}\nWalking\tWalk ing\n"


def test_paradigms_as_json(run, words_file):
    found = json.loads(run("paradigms", words_file, "--method", "uml", "--format", "json")[1])
    assert found[0]["affixes"] == ["", "ed", "ing", "s"] and "walk" in found[0]["stems"]
    status, out, err = run("paradigms", words_file, "-m", "uml", "--set", "threshold=200", "-f", "json")
    assert (status, json.loads(out)) == (0, []) and "no paradigms" in err


def test_lexemes_then_score(run, words_file, tmp_path):
    run("lexemes", words_file, "-m", "uml", "-o", tmp_path / "out.txt")
    (tmp_path / "gold.txt").write_text("walk\nwalked\n\ntall\ntaller\n")
    assert run("score", tmp_path / "gold.txt", tmp_path / "out.txt")[1].endswith("lexeme\t100.0\t100.0\t100.0\n")


def test_segment_then_score(run, words_file, gold_file, english, tmp_path):
    run("segment", words_file, "-m", "uml", "-o", tmp_path / "out.tsv")
    p, r, f1 = morph.score(morph.induce(english, "uml"), gold_file).loc["boundary"]
    assert f"boundary\t{p:.1f}\t{r:.1f}\t{f1:.1f}\n" in run("score", gold_file, tmp_path / "out.tsv")[1]


def test_a_project_carries_settings_corrections_and_gold(run, words_file, gold_file, tmp_path):
    (tmp_path / "mine.tsv").write_text("walking\twal-king\n")
    options = "-m", "uml", "--set", "threshold=10", "--corrections", tmp_path / "mine.tsv"
    run("save", words_file, *options, "--gold", gold_file, "-o", tmp_path / "work.morph")
    out = run("segment", tmp_path / "work.morph")[1]
    assert out == run("segment", words_file, *options)[1] and "walking\twal king\n" in out
    assert run("sweep", tmp_path / "work.morph", "--setting", "h1")[1].startswith("h1\tparadigms\tcoverage\tprecision")


def test_explain(run, words_file):
    _, out, err = run("explain", words_file, "--word", "walking", "-m", "uml", "--all")
    assert out.startswith("uml: walk + ing\n") and "the threshold is 5" in out and "zeman: " in out
    assert "Left out can" in err


def test_compare(run, words_file):
    assert "taller\ttall er\ttaller\n" in run("compare", words_file, "-m", "uml", "--with-set", "threshold=10")[1]


def test_export_and_chart(run, words_file, tmp_path):
    run("export", words_file, "-m", "uml", "--part", "associations", "-o", tmp_path / "matrix.csv")
    run("chart", words_file, "-m", "uml", "--name", "associations", "-o", tmp_path / "matrix.svg")
    assert "-ing" in (tmp_path / "matrix.csv").read_text("utf-8") and "-ing" in (tmp_path / "matrix.svg").read_text(
        "utf-8"
    )


def test_lists_of_methods_settings_and_samples(run):
    assert "bordag" in run("methods")[1]
    assert "threshold=5  (a whole number from 1 to 200; the paper has 5)" in run("methods", "uml")[1]
    assert "wordfreq:es\tSpanish" in run("samples")[1]
    assert run("words", "--sample", "wordfreq:es", "--size", 100)[1].count("\n") == 100


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("segment missing.txt", "missing.txt"),
        ("segment empty.txt", "empty.txt"),
        ("segment binary.bin", "binary.bin"),
        ("segment", "--sample"),
        ("segment words.txt -m zemann", "no method"),
        ("segment words.txt -m uml --set threshold", "name=value"),
        ("segment words.txt -m uml --set threshold=-1", "from 1 to 200"),
        ("segment words.txt --set corpus=1", "no setting"),
        ("segment words.txt -m uml --preset best", "p-similar"),
        ("segment words.txt -m can", "bare word list"),
        ("segment words.txt -m uml -o no/such/folder.txt", "Cannot write"),
        ("segment words.txt -m uml --words empty.txt", "no words"),
        ("segment words.txt -m uml --corrections binary.bin", "binary.bin"),
        ("segment words.txt --encoding klingon", "klingon"),
        ("paradigms words.txt -m uml -f pdf", "Choose from"),
        ("sweep words.txt -m uml --setting threshold --values 1,x", "cannot be"),
        ("score words.txt words.txt", "no analyses"),
        ("words --sample klingon", "klingon"),
        ("app empty.txt", "empty.txt"),
    ],
)
def test_bad_input_gets_one_line_and_status_2(arguments, cause, run, words_file, monkeypatch):
    monkeypatch.chdir(words_file.parent)
    words_file.with_name("empty.txt").touch()
    words_file.with_name("binary.bin").write_bytes(bytes(range(256)) * 8)
    status, out, err = run(*arguments.split())
    assert (status, out) == (2, "")
    assert err.splitlines()[-1].startswith("morph: ") and cause in err.splitlines()[-1]


def test_a_port_in_use_is_named(run):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        status, _, err = run("app", "--port", taken.getsockname()[1])
    assert status == 2 and "--port" in err


def test_the_commands_start_without_the_heavy_libraries():
    script = "import sys, morph.cli; print({'numpy', 'pandas', 'streamlit', 'numba'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "set()\n"


def test_every_public_name_exists():
    assert all(callable(getattr(morph, name)) for name in morph.__all__)
