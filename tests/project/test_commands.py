import pytest

import morph


@pytest.fixture
def saved(run, words_file, gold_file, tmp_path):
    (corrections := tmp_path / "corrections.tsv").write_text("walking\twal-king\n")
    run("save", words_file, "--corrections", corrections, "--gold", gold_file, "-o", tmp_path / "p.morph")
    return tmp_path / "p.morph"


@pytest.fixture
def table(tmp_path):
    (path := tmp_path / "table.csv").write_text("form,gloss\nkuku,Chicken\nmbwa,Dog\n")
    return path


def test_save_refuses_to_wipe_corrections_or_gold(run, saved, words_file, table):
    before = saved.read_bytes()
    status, _, err = run("save", words_file, table, "-o", saved)
    assert status == 2 and "1 correction and its gold" in err and "morph texts" in err and saved.read_bytes() == before
    assert run("save", saved, "--method", "uml", "-o", saved)[0] == 0 and morph.open_project(saved).corrections
    assert run("save", table, "--overwrite", "-o", saved)[0] == run("save", words_file, "-o", saved)[0] == 0


def test_save_leaves_a_project_that_it_cannot_read(run, saved, words_file):
    saved.write_bytes(cut := saved.read_bytes()[:-30])
    assert run("save", words_file, "-o", saved)[0] == 2 and saved.read_bytes() == cut


def test_texts_are_added_replaced_read_again_and_removed(run, saved, table):
    before = morph.open_project(saved)
    assert run("texts", saved, table)[:2] == (0, "words.txt\ntable.csv\n")
    table.write_text("form,gloss\nkuku,Chicken\npaka,Cat\n")
    assert run("texts", saved, table, "--remove", "words.txt", "--name", "Swahili")[1] == "table.csv\n"
    assert set(morph.open_project(saved).corpus.words) == {"kuku", "paka"}
    table.unlink()
    run("texts", saved, "--tier", "gloss")
    run("texts", saved, "--keep-case")
    after = morph.open_project(saved)
    assert set(after.corpus.words) == {"Chicken", "Cat"} and after.name == "Swahili"
    assert (after.id, after.corrections, after.gold) == (before.id, before.corrections, before.gold)
    run("texts", saved, "--reset-options")
    assert "kuku" in morph.open_project(saved).corpus


def test_a_slip_names_the_remedy_and_changes_nothing(run, saved, table, tmp_path):
    before = saved.read_bytes()
    for arguments, said in (
        ([saved, "--remove", "word.txt"], "Its texts are: words.txt"),
        ([saved, "--remove", "words.txt"], "at least one text"),
        ([saved, tmp_path / "missing.txt"], "Check the path"),
        ([table, saved], "Name the project first"),
        ([saved, saved], "is a project, not a text"),
    ):
        status, _, err = run("texts", *arguments)
        assert status == 2 and said in err and saved.read_bytes() == before
