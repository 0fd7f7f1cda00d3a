"""The app keeps what the user did."""

import io
import re
import signal
import zipfile

import psutil
import pytest
from playwright.sync_api import expect

from tests.browser.driving import Server, Window
from tests.browser.walking import SLIDERS, Walk


def in_halves(word):
    return word[:2], word[2:]


def test_a_random_walk_loses_nothing(browser, tmp_path):
    Walk(browser, tmp_path, seed=1).run(rounds=2)


def test_thresholds_stay_put_from_page_to_page(window):
    window.open("Paradigms?sample=constructed&size=200")
    for move in (lambda: window.go("Lexicon"), lambda: window.press("Affixes", "tab"), lambda: window.go("Paradigms")):
        move()
        assert [float(window.slider(one.label).input_value()) for one in SLIDERS] == [one.default for one in SLIDERS]
        expect(window.sidebar.get_by_role("button", name="Reset")).to_be_disabled()


def test_a_pages_own_controls_stay_put_too(window):
    window.open("Paradigms?sample=constructed&size=200&method=uml").choose("Sort by", "Alphabetical")
    window.go("Associations").slide("Affixes shown", -1).go("Paradigms")
    expect(window.page.get_by_role("combobox", name="Sort by")).to_have_value("Alphabetical")
    expect(window.go("Associations").slider("Affixes shown")).to_have_value("23")


@pytest.mark.skipif(not hasattr(signal, "SIGSTOP"), reason="A process cannot be frozen here.")
def test_answers_and_clicks_that_reach_a_busy_server_together_all_count(window, served):
    window.open("Correct?sample=constructed&size=200&method=uml")
    server = psutil.Process(served.process.pid)
    server.suspend()
    try:
        answers = window.answer_quickly(in_halves)
        window.nudge("Association threshold", 1)
        window.ask_for("Paradigms")
    finally:
        server.resume()
    expect(window.page.locator("h1")).to_have_text("Paradigms")
    expect(window.settle().slider("Association threshold")).to_have_value("6")
    assert len(answers) == 5 and "5 corrections" in window.sidebar.inner_text()


def test_what_is_being_typed_outlasts_the_answer_before(window):
    window.open("Correct?sample=constructed&size=200")
    boxes = window.main.get_by_role("textbox", name="time")
    boxes.nth(0).press("Enter")
    boxes.nth(1).fill("half typed")
    expect(window.settle().sidebar).to_contain_text("1 correction")
    expect(boxes.nth(1)).to_have_value("half typed")


def test_every_download_arrives(window):
    window.open("Save?sample=constructed&size=200&method=uml")
    for number in range(50):
        if number % 10 == 0:
            window.nudge("Association threshold", 1)  # The click then comes while the page is drawn anew.
        assert "project.json" in zipfile.ZipFile(io.BytesIO(window.download("Download the project"))).namelist()


def test_a_students_reload_keeps_the_work_and_the_address_gives_it_to_nobody(window, browser, served, words_file):
    window.open("Corpus?method=uml").upload(words_file).go("Correct").press("Accept")
    expect(window.reload().sidebar).to_contain_text("1 correction")
    other = Window(browser, served).open(window.go("Start").page.url.removeprefix(f"{served.url}/"))
    assert "project=" in window.page.url and "words.txt" not in other.page.inner_text("body")
    assert not served.log.with_suffix("").exists()


def test_a_project_given_to_the_command_keeps_corrections_texts_and_undo(browser, run, words_file, tmp_path):
    run("save", words_file, "--method", "uml", "-o", path := tmp_path / "work.morph")
    (more := tmp_path / "more.txt").write_text("otters")
    with Server(tmp_path / "home", path) as server:
        window = Window(browser, server).open("Correct").press("Accept").go("Corpus").upload(more)
        window.context.close()
    with Server(tmp_path / "home", path) as server:
        window = Window(browser, server).open("Corpus")
        expect(window.sidebar).to_contain_text("89 types, 89 tokens, 1 correction")
        expect(window.press("Remove").sidebar).to_contain_text("1 type, 1 token, 1 correction")
        expect(window.press("Undo").go("Correct").press("Undo").sidebar).to_have_text(re.compile("89 tokens(?!,)"))
        window.context.close()


def test_the_start_page_shows_a_result_and_opens_and_deletes_projects(window, words_file):
    window.open("Corpus?sample=constructed&size=200&method=uml").upload(words_file).go("Start")
    assert "finds 3 paradigms. The largest has 12 stems" in window.text()
    expect(window.main.locator(".glimpse table")).to_contain_text("climbing")
    assert "The sample “Keluma" in window.press("Open").text()
    assert "words.txt" not in window.press("More").press("Delete it").text()
