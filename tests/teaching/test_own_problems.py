import io
import zlib
from base64 import urlsafe_b64encode

import openpyxl
import pytest

from morph.errors import MorphError
from morph.files.sources import Upload
from morph.teaching.exercises import documents
from morph.teaching.exercises.addresses import address_of, choice_at, problem_at
from morph.teaching.exercises.generated import Choice, generate
from morph.teaching.exercises.marking import Answers, mark
from morph.teaching.exercises.problem import ProblemRow
from morph.teaching.exercises.sheets import read_problem
from morph.teaching.languages import Phenomenon

ROWS = [
    ProblemRow("göz", "eye", "göz"),
    ProblemRow("gözler", "eyes, glances", "göz-ler"),
    ProblemRow("gözüm", "my eye", "göz-üm"),
]
TABBED = "".join("\t".join(row[:3]) + "\n" for row in ROWS)
HARD = Choice(3, "hard", frozenset({Phenomenon.INFIX, Phenomenon.MUTATION, Phenomenon.CIRCUMFIX}), "both")


def read(content, name="problem.csv"):
    return read_problem(Upload(name, content.encode() if isinstance(content, str) else content))


def workbook(*sheets):
    book = openpyxl.Workbook()
    for rows in sheets:
        sheet = book.create_sheet()
        for row in rows:
            sheet.append(row)
    book.save(buffer := io.BytesIO())
    return buffer.getvalue()


@pytest.mark.parametrize(
    "content",
    [
        TABBED,
        TABBED.encode("utf-16"),
        "Biçim\tÇeviri\tÇözümleme\n" + TABBED,
        'form,translation,analysis\ngöz,eye,göz\n\ngözler,"eyes, glances",göz-ler\ngözüm,my eye,göz-üm',
        "Week 2\r\n\r\nNo;Analysis;Turkish;Gloss\r\n1;göz;göz;eye\r\n2;göz-ler;gözler;eyes, glances\r\n"
        "3;göz-üm;gözüm;my eye\r\n".encode("cp1252"),
        workbook([["Notes", "on", "this"]] * 9, [["Word", "Meaning", "Key"], *(row[:3] for row in ROWS)]),
    ],
    ids=["bare", "utf-16", "other headings", "quoted", "title and order", "second sheet"],
)
def test_a_sheet_is_read_however_it_was_saved(content):
    assert read(content).rows == ROWS


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "does not have three columns"),
        ("göz,eye\ngözler,eyes", "does not have three columns"),
        ("göz,eye,göz", "from 2 to 200 forms, and problem.csv has 1"),
        (TABBED * 70, "has 210"),
        (TABBED + "\ngözde\tin the eye\tgöz-dA", "Row 5: “göz-dA” does not spell gözde"),
        (TABBED + "gözde\t\tgöz-de", "Row 4: The translation is missing"),
        (TABBED + "gözde\tin the eye\tgöz-de\teye-LOC", "Row 1: The gloss is missing"),
        ("göz,eye,göz,eye\ngözde,in the eye,göz-de,eye", "Row 2: “eye” does not have one gloss for each morph"),
        (workbook([])[:900], "damaged"),
    ],
    ids=range(9),
)
def test_a_refusal_names_the_row_and_the_fault(content, message):
    with pytest.raises(MorphError, match=message):
        read(content)


def test_glosses_go_with_their_morphs():
    problem = read("ev,house,ev-Ø,house-SG\nkatab,wrote,ktb CaCaC,write-PST\nanak-anak,children,anak~anak,PL~child")
    assert problem.lexicon == {
        "<a>…<a>": ["PST"],
        "anak": ["child"],
        "ev": ["house"],
        "full copy": ["PL"],
        "ktb": ["write"],
    }


def test_a_problem_survives_its_spreadsheet_and_its_link():
    problem = generate(HARD)
    assert choice_at(address_of(HARD)) == HARD
    for copy in (read(documents.problem_sheet(problem), "problem.xlsx"), problem_at(address_of(problem))):
        assert (copy.items, copy.id) == (problem.items, problem.id)


def test_links_that_were_handed_out_still_open_their_problems():
    assert [problem_at(address).id[:8] for address in ({"seed": "1"}, address_of(HARD))] == ["6e9724e1", "ec7c9dd4"]


@pytest.mark.parametrize(
    ("address", "message"),
    [
        ({"seed": "-1"}, "whole number"),
        ({"level": "x"}, "Choose from easy"),
        ({"with": "tone"}, "Choose from harmony"),
        ({"with": "patterns,infix"}, "Leave out one"),
        ({"own": address_of(read(TABBED))["own"][:-5]}, "cut short"),
        *(
            ({"own": urlsafe_b64encode(zlib.compress(text)).decode()}, "damaged")
            for text in (b"7", b'["",[1],[2],[3]]')
        ),
    ],
)
def test_a_bad_link_is_explained(address, message):
    with pytest.raises(MorphError, match=message):
        problem_at(address)


def test_the_handout_has_the_key_only_if_asked_and_text_stays_text():
    problem = read(TABBED + "sumulat\t<b>=1</b>\ts<um>ulat\ngözde\t=1+1\tgöz-de", "<i>.tsv")
    handout, with_key = (documents.handout(problem, with_key) for with_key in (False, True))
    assert "gözler" in handout and "göz-ler" not in handout and "göz-ler" in with_key
    assert "<b>" not in with_key and "&lt;b&gt;=1" in with_key and "Key to &lt;i&gt;" in with_key
    answers = Answers({4: "göz-de"}, {"de": ["=in"]})
    data = documents.answer_sheet(problem, answers, mark(problem, answers), 2, False)
    cells = [cell for row in openpyxl.load_workbook(io.BytesIO(data))["answers"].rows for cell in row]
    assert [(cell.value, cell.data_type) for cell in cells if str(cell.value)[0] == "="] == [
        ("=1+1", "s"),
        ("=in", "s"),
    ]
