"""From an upload to tuned paradigms."""

import json

from playwright.sync_api import expect

from morph.ui.navigation import PAGES
from tests.browser.driving import Window


def test_upload_tune_click_and_switch_pages(window, words_file):
    window.open("Corpus?method=uml").upload(words_file)
    assert window.figure("Types") == "88"

    window.go("Paradigms")
    assert window.figure("Paradigms") == "3"
    assert "walked  (1)" in window.cells(1)
    window.slide("Association threshold", 2)
    assert window.figure("Paradigms") == "2"
    assert "0 gained, 1 lost" in window.text()
    assert "Paradigms lost: Ø.er.est" in window.toggle("Show what changed").text()

    window.toggle("Show what changed").go("Associations")
    window.page.locator("[aria-roledescription='rect mark'][aria-label*='affix: -ed; with: -ing']").click()
    assert "12 shared stems" in window.settle().text()
    assert "climb" in window.cells()

    window.go("Merge graph")
    window.page.locator("[aria-roledescription=point][aria-label*='paradigm: Ø.s;']").click()
    assert "Ø.s was merged into Ø.ed.ing.s" in window.settle().text()
    assert "cats  (1)" in window.cells() or "birds  (1)" in window.cells()

    window.go("Corpus").go("Paradigms")
    expect(window.sidebar).to_contain_text("words.txt")
    expect(window.slider("Association threshold")).to_have_value("7")
    assert window.figure("Paradigms") == "2"
    assert window.press("Reset").figure("Paradigms") == "3"


def test_browsing_leads_from_a_paradigm_to_a_word_and_an_affix(window, words_file):
    window.open("Corpus?method=zeman").upload(words_file).go("Paradigms")
    window.press("Funnel", "tab")
    assert "Subset merge" in window.text()
    window.press("Discarded", "tab")
    assert "merged into a superset" in window.text()
    window.press("Paradigms", "tab").click_cell(0, 1)
    assert "colder  (1)" in window.cells(1)
    assert "*cating" in window.type("Search", "cats").cells(1)
    window.click_cell(1, 0, x=130).press("Look up")
    expect(window.page.locator("h1")).to_have_text("Word")
    assert "word=cat" in window.page.url
    window.type("Any word", "walking").press("-ing")
    assert "12 words" in window.text()


def test_a_failed_upload_leaves_the_work_and_says_why(window, words_file, tmp_path):
    window.open("Corpus?method=uml").upload(words_file)
    for name, content in (("empty.txt", b""), ("photo.bin", bytes(range(256)) * 20)):
        (tmp_path / name).write_bytes(content)
        window.upload(tmp_path / name)
        expect(window.page.get_by_test_id("stAlert").first).to_contain_text(name)
    assert window.go("Paradigms").figure("Paradigms") == "3"
    assert "Your work on words.txt is unchanged" in window.text()


def test_one_word_and_a_failed_upload_get_their_messages_on_every_page(window, tmp_path):
    window.open("Corpus").press("Paste text", "tab")
    window.page.get_by_role("textbox", name="Running text").fill("Alone, alone.")
    (empty := tmp_path / "empty.txt").touch()
    window.press("Use this text").press("Upload files", "tab").upload(empty)
    for title in PAGES:
        text = window.go(title).text()
        assert "only 1 word" in text and "is unchanged" in text


def test_thresholds_that_leave_nothing_get_a_message(window):
    window.open("Paradigms?sample=constructed&size=200&method=zeman&set.min_stems=100&set.min_suffixes=12")
    for title in ["Paradigms", "Lexicon", "Word", "Compare", "Correct", "Evaluate", "Save", "Merge graph"]:
        assert "No paradigm is left" in window.go(title).text()


def test_a_link_reproduces_the_view(window, browser, served):
    window.open("Paradigms?sample=wordfreq:es&size=1000&method=uml").slide("Association threshold", 3).press("Link")
    address = window.page.get_by_test_id("stCode").inner_text()
    student = Window(browser, served).open(address.removeprefix(served.url + "/"))
    expect(student.slider("Association threshold")).to_have_value("8")
    assert student.cells() == window.cells()
    assert "Give a whole number" in student.open("Corpus?sample=constructed&method=uml&set.threshold=x").text()


def test_reading_options_read_the_file_again(window, tmp_path):
    (path := tmp_path / "table.csv").write_text("form,gloss\nkuku,Chicken\nmbwa,Dog\npaka,Dog\n")
    window.open("Corpus").upload(path)
    assert "kuku" in window.cells()
    assert "dog" in window.choose("Tier or column", "gloss").cells()
    assert "Dog" in window.toggle("Keep capitals").cells()
    (empty := tmp_path / "empty.txt").touch()
    assert "dog" in window.upload(empty).press("Dismiss").toggle("Keep capitals").cells()


def test_downloads(window):
    window.open("Save?sample=constructed&method=uml").choose("What", "Paradigms").choose("Format", "JSON")
    assert json.loads(window.download("Download, as"))[0]["method"] == "uml"
    assert window.go("Associations").download("SVG").startswith(b"<svg")


def test_the_menus_stand_in_one_row_and_work_by_keyboard(window):
    window.open("Lexicon?sample=constructed&size=200&method=uml")
    size, menus = window.page.viewport_size, window.page.locator(".st-key-navigation").get_by_role("button")
    window.page.set_viewport_size({**size, "width": 1024})
    rows = {menu.bounding_box()["y"] for menu in menus.all()}
    window.page.set_viewport_size(size)
    assert len(rows) == 1
    menus.filter(has_text="Load and save").press("Enter")
    expect(window.page.get_by_role("link", name="Save Keep your work")).to_be_visible()
    for key in ("Tab", "ArrowDown", "Enter"):
        window.page.keyboard.press(key)
    expect(window.page.locator("h1")).to_have_text("Save")
    expect(window.page.get_by_test_id("stPopoverBody")).to_have_count(0)
    assert not window.settle().page.get_by_test_id("stMetric").count()
    expect(window.go("Save").page.get_by_test_id("stPopoverBody")).to_have_count(0)
