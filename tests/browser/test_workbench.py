"""Asking why, comparing, correcting, scoring, saving and learning."""

from playwright.sync_api import expect

from morph.teaching.lessons import LESSONS
from tests.browser.driving import Server, Window


def correct(window, word, cuts):
    return window.go("Word").type("Any word", word).type("Accept these cuts", cuts)


def test_a_correction_survives_a_reload_and_a_killed_server(browser, words_file, tmp_path):
    with Server(tmp_path / "home") as server:
        window = Window(browser, server).open("Corpus").upload(words_file)
        assert "does not spell" in correct(window, "walking", "walk-ed").text()
        correct(window, "walking", "wal-king")
        expect(window.page.get_by_role("img", name="wal + king")).to_have_count(5)
        assert "wal + king" in window.open("Correct").cells()
    with Server(tmp_path / "home") as server:
        window = Window(browser, server).open("Correct")
        assert "wal + king" in window.cells()
        expect(window.sidebar).to_contain_text("words.txt")


def test_the_queue_rejecting_and_undo(window, words_file):
    window.open("Corpus?method=uml").upload(words_file).go("Correct").press("Accept")
    expect(window.sidebar).to_contain_text("1 correction")
    assert "-ing is not an affix" in window.type("An affix that is not one", "-ing").cells()
    assert "Ø.ed.s" in window.go("Paradigms").cells()
    assert "Ø.ed.ing.s" in window.go("Correct").press("Undo").go("Paradigms").cells()


def test_a_project_opens_in_a_fresh_session_and_browsers_stay_apart(window, browser, served, words_file, tmp_path):
    window.open("Corpus?method=uml").upload(words_file)
    correct(window, "walking", "wal-king").slide("Association threshold", 2).go("Save").choose("Format", "JSON")
    (path := tmp_path / "work.morph").write_bytes(window.download("Download the project"))

    other = Window(browser, served).open("Corpus")
    expect(other.sidebar).to_contain_text("English Bible")
    other.upload(words_file)
    expect(other.sidebar).not_to_contain_text("correction")

    other.go("Save").upload(path).choose("Format", "JSON")
    assert other.download("Download, as") == window.download("Download, as")
    expect(other.slider("Association threshold")).to_have_value("7")
    assert not served.log.with_suffix("").exists()


def test_compare_with_a_method_and_with_a_pinned_setting(window, words_file):
    window.open("Corpus?method=uml").upload(words_file).go("Compare").choose("Compare", "Zeman")
    assert "Paradigms only in Zeman" in window.text()
    assert window.choose("Compare", "pinned").figure("Words cut alike") == "100.0%"
    assert window.slide("Association threshold", 2).figure("Words cut differently") == "12"
    assert "Paradigms only in pinned: 1" in window.text()


def test_scores_errors_and_a_sweep(window, words_file, gold_file):
    window.open("Corpus?method=uml").upload(words_file).go("Evaluate").upload(gold_file)
    assert {"Consensus", "Zeman", "ParaMor", "Morfessor Baseline"} <= set(window.cells())
    assert "-ly 3 0 0" in " ".join(window.press("Errors by affix", "tab").cells())
    window.press("Sweep a threshold", "tab")
    window.page.locator("[aria-roledescription=bar][aria-label*='threshold: 3;']").click()
    expect(window.slider("Association threshold")).to_have_value("3")


def test_finishing_a_lesson(window):
    lesson = LESSONS["uml"]
    window.open("Lessons?lesson=uml")
    for at, step in enumerate(lesson.steps):
        assert step.title in window.text()
        if step.predict:
            expect(
                window.page.get_by_role("button", name="Next").or_(window.page.get_by_role("button", name="Finish"))
            ).to_be_disabled()
            right = lesson.outcome(lesson.read(lesson.material), at)[2] == "Fewer"
            assert ("Right." if right else "Not this time.") in window.press("Fewer").text()
        window.press("Finish" if step is lesson.steps[-1] else "Next")
    assert "Lesson finished. You foresaw 4 of 5 steps." in window.text()
    window.press("Start again")
    window.page.get_by_role("textbox", name="The words").fill("painted painting")
    window.page.keyboard.press("Control+Enter")
    assert "2 words, as cut" in window.settle().text()
