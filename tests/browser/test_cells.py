"""Conjugations side by side, and inflecting a word."""

from tests.methods.test_consensus_cells import SPANISH


def test_from_a_word_to_its_table_and_on_to_a_new_word(window, tmp_path):
    (path := tmp_path / "verbs.txt").write_text("\n".join(SPANISH), encoding="utf-8")
    window.open("Corpus").upload(path).go("Word").type("Any word, in the corpus or not", "vivía")
    window.press("Inflect it", role="link")
    assert "8 cells, 3 inflection classes, 15 stems" in window.text() and "vivimos" in window.cells(1)
    assert {"-aba", "-ía", "-imos"} <= {text.split()[0] for text in window.cells(0)}

    assert "*saltamos" in window.type("Inflect any word, in the corpus or not", "saltaba").cells(1)
    assert b"{*saltado}" in window.download("Forms for LaTeX")
    example = window.cells(0)[0].split()[1]
    assert example in window.click_cell(0, 0).cells(1) and "*saltamos" not in window.cells(1)

    window.type("Inflect any word, in the corpus or not", "comía").type("Name of its cell", "imperfect")
    assert "imperfect" in window.cells(0) and "imperfect" in window.cells(1)
