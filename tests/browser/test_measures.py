from tests.conftest import ANALYSES


def test_lemmas_and_roots_are_scored(window, words_file, tmp_path):
    def row(method):
        cells = window.cells()
        return [round(float(cell), 1) for cell in cells[cells.index(method) + 1 :][:3]]

    (lemmas := tmp_path / "lemmas.tsv").write_text("walk\twalk\nwalks\twalk\nwalked\twalk\nwalking\tcat\ncat\tcat\n")
    (roots := tmp_path / "roots.tsv").write_text("".join(f"{s}{a}\t[{s}{a}]\n" for s, a in ANALYSES if a in ("", "ed")))
    window.open("Corpus?method=uml").upload(words_file).go("Evaluate").upload(lemmas)
    assert "Mates:" in window.text() and row("Zeman") == [50, 60, 54.5]
    assert "300 commonest" in window.toggle("top-mates").text()
    window.upload(roots)
    assert "Roots:" in window.text() and row("Zeman")[0] == 100
    assert "left whole" in window.toggle("words").text()
