import io
import re

import openpyxl
from playwright.sync_api import expect

from morph.teaching.exercises.addresses import problem_at
from tests.browser.driving import Window

TEACHERS = """\
form;translation;analysis
sulat;write;sulat
sumulat;did write;s<um>ulat
susulat;will write;su~sulat
basa;read *aloud*;basa
bumasa;did read;b<um>asa
"""


def box(window, at):
    return window.main.get_by_role("textbox", name=re.compile(f"^{at + 1} "))


def cut(window, analyses):
    """As fast as a browser can, so that an answer lost between two runs would show."""
    for at, text in analyses.items():
        box(window, at).fill(text)
    box(window, at).press("Enter")
    return window.settle()


def pick(window, morph, meaning):
    window.main.get_by_role("combobox", name=re.compile(f"Meaning of {morph}$")).click()
    window.page.get_by_role("option", name=meaning, exact=True).click()
    window.page.keyboard.press("Escape")


def sheets(data):
    return {sheet.title: list(sheet.values) for sheet in openpyxl.load_workbook(io.BytesIO(data))}


def test_a_whole_exercise_wrong_and_then_right(window):
    problem = problem_at({"seed": "1", "level": "easy"})
    key = dict(enumerate(row.analysis for row in problem.rows))
    first, (morph, (meaning,)) = problem.items[0], next(iter(problem.lexicon.items()))
    miscut, other = f"{first.form[0]}-{first.form[1:]}", next(one for one in problem.meanings if one != meaning)

    cut(window.open("Lessons").go("Exercises"), key | {0: miscut})
    pick(window, morph, other)
    text = window.settle().press("Check").text()
    assert "Right: 9 of 10 forms, 0 of" in text and "How the methods did" not in text
    assert f"A cut is in the wrong place. Compare {first.form} ‘{first.translation}’ with" in text
    assert re.search(rf"That is not what it means\. Compare \w*{morph}\w* ‘", text)

    assert window.go("Lessons").go("Exercises").reload().text() == text
    assert [box(window, at).input_value() for at in key] == list((key | {0: miscut}).values())

    cut(window, {0: key[0]})
    pick(window, morph, meaning)
    window.main.get_by_role("button", name=f"Remove {other}").click()
    for name, (its,) in list(problem.lexicon.items())[1:]:
        pick(window, name, its)
    text = window.settle().press("Check").text()
    assert "Solved." in text and re.search(r"You\s+10 of 10\s.*Consensus\s+\d+ of 10\s.*Zeman", text, re.DOTALL)
    answers = sheets(window.download("Download my answers"))
    assert [row[3] for row in answers["answers"][1:11]] == list(key.values())
    assert {row[4] for row in answers["answers"][1:]} == {"right"}
    assert {("checks", 2), ("asked for the key", "no")} <= set(answers["settings"])

    window.toggle("Hard")
    assert "level=hard" in window.page.url and "Solved." not in window.text()
    assert problem_at({"seed": "1", "level": "hard"}).items[-1].form in window.text()
    assert "Solved." in window.toggle("Easy").text()


def test_a_teachers_own_problem_reaches_a_student(window, browser, served, tmp_path):
    def load(content):
        (path := tmp_path / "Tagalog.csv").write_text(content)
        window.sidebar.locator("input[type=file]").set_input_files(path)

    window.open("Exercises")
    load(TEACHERS + "babasa;will read;ba~bas\n")
    expect(window.main).to_contain_text("Row 7: “ba")
    window.settle()
    load(TEACHERS)
    expect(window.main).to_contain_text("read *aloud*")
    window.settle()
    assert "s&lt;um&gt;ulat</td></tr>" not in window.download("Handout to print").decode()
    assert "s&lt;um&gt;ulat</td></tr>" in window.download("Handout with its key").decode()
    link = window.sidebar.locator("code").inner_text()

    student = Window(browser, served).open(link.removeprefix(served.url + "/"))
    assert "Handout with its key" not in student.sidebar.text_content()
    cut(student, {1: "s-um-ulat", 2: "su~sulat", 4: "b<um>asa"})
    assert "Compare sumulat ‘did write’ with sulat ‘write’" in student.press("Check").text()
    cut(student, {1: "s<um>ulat"})
    for morph, meaning in {"um": "did", "copy": "future", "sulat": "write", "basa": "read"}.items():
        student.main.get_by_role("textbox", name=re.compile(rf"Meaning of .*\b{morph}\b")).fill(meaning)
    assert "Solved. 1 meaning could not be marked." in student.press("Check").text()
