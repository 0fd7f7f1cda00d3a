import csv
import json
import shutil
import subprocess

import networkx as nx
import openpyxl
import pytest

import morph
from morph.core import leipzig
from morph.export.catalogue import PARTS
from morph.files import writing
from tests.corpus.specimens import unzipped

STEMS = ["=ka", "+ma", "@tu", "a%b", "x0y", "END", "LEXICON", "<b>", "a_b&", "q!;:", 'k"#', "ɛ́ŋ", "*[o", "a\\b"]
STEMS += ["bɛ́nni", "nɔ̰̀ɔ̰", "nɔ̰ma", "k=́a", "-la", "'=lo", "#tu"]


@pytest.fixture(scope="module")
def awkward():
    from morph.corpus.spelling import Spelling

    words = [stem + suffix for stem in STEMS for suffix in ("", "s", "0!")]
    return morph.Corpus.from_words(words, "two\nlines", Spelling(keep_case=True))


@pytest.mark.parametrize(("part", "format"), [(part, f) for part, entry in PARTS.items() for f in entry.formats])
def test_every_part_is_written_in_each_of_its_formats(part, format, english, tmp_path):
    cuts = [(stem, suffix) for stem in ("walk", "jump", "play", "hunt") for suffix in ("ing", "ed")]
    slips = ["looking"], ["look"], ["turning"], ["turn"], ["opened"], ["open"]
    corrections = morph.Corrections.of([*cuts, *slips] if part == "second-opinion" else cuts[:1])
    if part == "processes":
        typed = "w<in>alking", "ju~jumping", "ge>play<ing"
        english = morph.Corpus.from_words([*english.words, "winalking", "jujumping", "geplaying", "gehunting"])
        for text in typed:
            corrections = corrections.with_analysis(*leipzig.parse(text)[:2])
    result = morph.induce(english, PARTS[part].method or "uml", corrections=corrections)
    morph.write(result, part, path := tmp_path / f"out.{format}")
    if format == "xlsx":
        book = openpyxl.load_workbook(path)
        assert book[part].max_row > 3
        assert set(result.settings.as_dict().items()) <= set(book["settings"].values)
    elif format == "json":
        data = json.loads(path.read_bytes())
        assert (data[0] if isinstance(data, list) else data)["settings"] == result.settings.as_dict()
    elif format in ("cldf", "zip"):
        assert b"ing" in unzipped(path.read_bytes())["entries.csv"]
    else:
        assert ("Ø.s" if format == "graphml" else "ing") in path.read_text(encoding="utf-8")


@pytest.mark.parametrize("part", ["segmentations", "paradigms", "lexemes", "associations"])
def test_no_cell_is_a_formula(part, awkward, tmp_path):
    result = morph.induce(awkward, "uml")
    for format, delimiter in (("csv", ","), ("tsv", "\t")):
        morph.write(result, part, path := tmp_path / f"out.{format}")
        with path.open(encoding="utf-8-sig", newline="") as file:
            cells = [cell for row in csv.reader(file, delimiter=delimiter) for cell in row]
        assert {"'=ka", "'-s"} & set(cells)
        assert not any(cell.startswith(tuple("=+-@")) for cell in cells)
    morph.write(result, part, tmp_path / "out.xlsx")
    cells = [cell for row in openpyxl.load_workbook(tmp_path / "out.xlsx")[part] for cell in row]
    assert {"=ka", "-s"} & {cell.value for cell in cells}
    assert all(cell.data_type != "f" for cell in cells)


@pytest.mark.parametrize("format", ["tsv", "csv", "json"])
def test_exports_read_back_as_gold(format, awkward, tmp_path):
    result, path = morph.induce(awkward, "uml"), tmp_path / f"out.{format}"
    morph.write(result, "segmentations", path)
    assert morph.read_gold(path).segmentations == {word: (best.morphs,) for word, best in result.best.items()}
    assert morph.read_corrections(path).analyses == {best.morphs for best in result.best.values()}
    morph.write(result, "lexemes", path)
    assert list(map(list, morph.read_gold(path).lexemes)) == result.lexeme_list


@pytest.mark.skipif(not shutil.which("foma"), reason="foma is not installed")
@pytest.mark.parametrize("case", ["awkward", "prefixing", "consensus"])
def test_foma_compiles_the_lexicon_and_accepts_the_attested_words(case, awkward, constructed, tmp_path):
    result = {
        "awkward": lambda: morph.induce(awkward, "uml"),
        "prefixing": lambda: morph.induce(
            morph.Corpus.from_words(w[::-1] for w in constructed.words), "uml", side="prefix"
        ),
        "consensus": lambda: morph.induce(constructed, "consensus"),
    }[case]()
    morph.write(result, "paradigms", tmp_path / "out.lexc")
    subprocess.run(
        ["foma", "-q", "-e", "read lexc out.lexc", "-e", "save stack out.bin", "-s"], cwd=tmp_path, check=True
    )
    words = "\n".join([*result.covered, "qqq", ""])
    lookup = subprocess.run(["flookup", "out.bin"], input=words, cwd=tmp_path, capture_output=True, encoding="utf-8")
    answers = [line.split("\t") for line in lookup.stdout.splitlines() if line]
    assert len(result.covered) > 30 and (case != "awkward" or {"bɛ́nnis", "nɔ̰̀ɔ̰", "nɔ̰ma", "k=́a"} <= result.covered)
    assert {word for word, analysis in answers if analysis != "+?"} == result.covered


def test_latex_escapes_its_cells(awkward, tmp_path):
    few = morph.Corpus.from_words([word for word in awkward.words if word[0] in "ab<="], "two\nlines")
    morph.write(morph.induce(few, "uml"), "paradigms", tmp_path / "out.tex")
    table = (tmp_path / "out.tex").read_text(encoding="utf-8")
    assert r"{a\_b\&s}" in table and r"{a\%b}" in table and r"{a\textbackslash{}b}" in table
    assert all(line.startswith("%") for line in table.partition("\\begin")[0].splitlines())


def test_graphml_tells_merged_edges_from_blocked(english, tmp_path):
    morph.write(morph.induce(english, "zeman"), "merge-graph", tmp_path / "out.graphml")
    graph = nx.read_graphml(tmp_path / "out.graphml")
    edges = {(graph.nodes[a]["label"], graph.nodes[b]["label"]): merged for a, b, merged in graph.edges(data="merged")}
    assert edges["Ø.s", "Ø.ed.ing.s"] is True


def test_a_failed_write_leaves_the_old_file(english, tmp_path, monkeypatch):
    def full(_):
        raise OSError(28, "No space left on device")

    (path := tmp_path / "out.tsv").write_text("old")
    monkeypatch.setattr(writing.os, "fsync", full)
    with pytest.raises(morph.MorphError, match="No space left"):
        morph.write(morph.induce(english, "uml"), "paradigms", path)
    assert path.read_text() == "old"
    assert list(tmp_path.iterdir()) == [path]


def test_a_request_that_cannot_be_met_names_the_choices(english, tmp_path):
    result = morph.induce(english, "zeman")
    with pytest.raises(morph.MorphError, match="Choose the method zeman"):
        morph.write(morph.induce(english, "uml"), "merge-graph", tmp_path / "out.graphml")
    with pytest.raises(morph.MorphError, match="Choose from tsv"):
        morph.write(result, "lexemes", tmp_path / "out.pdf")
