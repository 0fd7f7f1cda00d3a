"""Where the reader is unsure of the column of words, the Corpus page shows the candidates and one click chooses."""

from playwright.sync_api import expect

TABLE = "<b>Unguja</b>,Natal,English\nmkono,isandla,hand\nmguu,unyawo,foot\njicho,iso,eye\n*maji*,amanzi,water\n"


def test_one_click_reads_another_column_of_that_file_alone(window, tmp_path):
    (table := tmp_path / "list.csv").write_text(TABLE)
    (lexicon := tmp_path / "more.csv").write_text("form\nindlu\n")
    window.open("Corpus").upload(table, lexicon)
    cards = window.main.locator("[class*=st-key-preview-0-]")
    expect(cards).to_contain_text(["<b>Unguja</b>mkonomguujicho*maji*", "Natalisandla", "seems to be in English"])
    assert "not clear which column" in window.text() and "mkono" in window.cells()
    assert len({card.bounding_box()["y"] for card in cards.all()}) == 1

    cards.filter(has_text="Natal").get_by_role("button").click()
    expect(window.main).to_contain_text("words from Natal")
    assert "not clear which column" not in window.settle().text()
    assert {"isandla", "indlu"} <= set(window.cells()) and "mkono" not in window.cells()

    window.toggle("Read the words from another column")
    expect(cards.filter(has_text="Natal").get_by_role("button")).to_be_disabled()
