"""Taking forms out of lexemes and joining lexemes, wherever they are shown."""

import pytest
from playwright.sync_api import expect

JOIN = "A word whose lexeme is the same"


@pytest.fixture
def verbs(window, words_file):
    words_file.write_text(words_file.read_text() + "\nwent\nwalked")
    return window.open("Corpus?method=uml").upload(words_file)


def test_in_a_grid_with_undo_and_a_reload(verbs):
    def row():
        cells = window.cells(1)
        return [cell.split()[0] for cell in cells[: cells.index("climb")]]

    window = verbs.go("Paradigms")
    assert "First click a form in the row" in window.type(JOIN, "went").text()
    window.click_cell(1, 0, x=200).press("Take out")
    assert row() == ["walk", "walk", "*walked", "walking", "walks"]
    assert "“wend” is not in the corpus" in window.type(JOIN, "wend").text()
    window.type(JOIN, "Went")
    assert row() == ["walk", "walk", "*walked", "walking", "walks", "went"]

    expect(window.reload().sidebar).to_contain_text("2 corrections")
    assert {"*walked", "went  (1)"} <= set(window.cells(1))
    assert "went  (1)" not in window.press("Undo").cells(1)
    assert "walked  (2)" in window.press("Undo").cells(1)


def test_in_a_lexeme_and_in_the_list_of_corrections(verbs):
    window = verbs.go("Lexicon").press("Lexemes", "tab").type("Has a form", "ing").click_cell(0, 1)
    window.click_cell(1, 1, x=-45).type(JOIN, "walk")
    assert {"climb", "walked"} <= set(window.cells(1)) and "climbed" not in window.cells(1)

    window.go("Word").type("Any word", "went")
    assert "already in the lexeme" in window.type(JOIN, "went").text()
    assert "climb" in window.type(JOIN, "walks").cells()

    window.go("Correct")
    assert "# part: climbed from climb climbing climbs" in window.download("Download the corrections").decode()
    *joins, parting = window.cells()
    assert len(joins) == 2 and parting == "climbed is apart from climb, climbing, climbs"
    assert window.click_cell(0, 2).press("Remove").cells() == joins
