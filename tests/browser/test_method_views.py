"""The pages that show one method's workings."""

import re

from playwright.sync_api import expect

from morph.teaching.lessons import LESSONS


def chart(window, name):
    return window.page.locator(f".st-key-chart-{name} svg.marks")


def load_sentences(window, tmp_path, query):
    (path := tmp_path / "sentences.txt").write_text(LESSONS["can"].material)
    return window.open(f"Corpus?{query}").upload(path)


def test_scheme_clusters(window):
    window.open("Clusters?sample=wordfreq:es&size=5000")
    assert "Kept: it covers" in window.text()
    lowered = re.search(r"asks for (\d+) words \(its setting of 37, lowered", window.text())[1]
    expect(window.sidebar).to_contain_text(f"Lowered to {lowered} for this corpus")
    expect(window.sidebar).to_contain_text("Lower the sizes for a small corpus (our addition)")
    expect(chart(window, "lattice")).to_contain_text("without -s")
    expect(chart(window, "merge-tree")).to_be_visible()
    expect(chart(window, "search-path")).to_contain_text("threshold 0.25")
    expect(chart(window, "final-letters")).to_contain_text("not below the threshold")
    window.choose("Clusters", "cut inside the affix")
    assert "nearly all stems have the same letter" in window.text()


def test_the_merges_are_stepped_through_and_the_overview_opens_a_family(window):
    window.open("Corpus?sample=wordfreq:es&size=5000&method=zeman").go("Merge graph")
    expect(chart(window, "merge-graph")).to_contain_text("blocked")
    assert "tied with a rival" in window.text()
    assert "Nothing is merged yet" in window.press("Replay").text()
    expect(chart(window, "merge-graph").locator(".mark-line.role-mark path")).to_have_count(0)
    window.page.locator(".st-key-next-decision button").click()
    assert re.search("was merged into|was blocked", window.settle().text())
    expect(window.slider("Decisions made")).to_have_value("1")
    point = chart(window, "families").locator("[aria-roledescription=point][aria-label*='all merged']").first
    name = re.search("family: (.*?);", point.get_attribute("aria-label"))[1]
    point.dispatch_event("click")
    expect(window.page.locator(".st-key-story")).to_contain_text(f"{name} ")
    assert "tied with a rival" not in window.settle().text()


def test_a_method_that_finds_nothing_is_mended_and_its_heatmap_leads_to_a_paradigm(window, words_file):
    window.open("Corpus?method=zeman&set.min_stems=50").upload(words_file).go("Associations")
    assert "stopped by “Fewest stems in a paradigm” (50)" in window.text()
    assert window.press("Set “Fewest stems in a paradigm” to 20").figure("Paradigms") == "1"
    assert "6 of the 6 pairs" in window.text()
    assert "reach a cosine of 0.1" in window.toggle("Normalised").text()
    window.page.locator("[aria-roledescription='rect mark'][aria-label*='affix: -ed; with: -ing']").click()
    assert "The stem hunt is in Ø.ed.ing.s" in window.settle().click_cell(0, 1).text()
    assert window.cells(1)[0] == "hunt"
    window.press("Find it among the paradigms", "link")
    expect(window.page.locator("h1")).to_have_text("Paradigms")
    assert window.settle().cells(1)[0] == "hunt"


def test_word_classes(window, tmp_path):
    load_sentences(window, tmp_path, "method=can&set.adapt=off&set.min_count=1&set.classes=20&set.class_divergence=0")
    window.go("Word classes").type("Find the class of a word", "Jumping")
    assert {"climbing", "playing"} <= set(window.cells(1))
    expect(chart(window, "class-endings")).to_contain_text("-ing")
    expect(chart(window, "class-links")).to_contain_text("climbing")


def test_successors(window, tmp_path):
    load_sentences(window, tmp_path, "method=bordag&set.threshold=3&set.min_count=1")
    window.go("Successors").type("Any word", "shouting")
    assert "shout + ing" in window.text() and "jumping" in window.cells()
    assert any(cell.startswith("letter variety") for cell in window.cells(1))
    expect(chart(window, "successor-variety")).to_contain_text("threshold 3")


def test_alternations(window):
    window.open("Alternations?sample=wordfreq:en&size=10000")
    assert any("y ~ i" in cell for cell in window.cells())


def test_a_context_method_offers_a_sample_and_morfessor_waits(window):
    window.open("Word_classes?sample=wordfreq:es&size=5000&method=morfessor")
    assert "bare word list" in window.text()
    window.press("Use the English Bible sample")
    assert "Which classes each paradigm links" in window.text()
    assert "waits for you to start it" in window.go("Paradigms").text()
    window.page.get_by_role("button", name="Start Morfessor").click()
    expect(window.page.get_by_test_id("stProgress")).to_contain_text("Morfessor")
    assert "is loaded" in window.go("Start").text()


def test_a_process_is_listed_rejected_and_typed_again(window, tmp_path):
    stems = [stem for root in ["sulat", "basa", "kain", "lakad", "takbo", "punta"] for stem in (root, root[:2] + root)]
    (path := tmp_path / "verbs.txt").write_text("\n".join(stems + [f"{stem[0]}um{stem[1:]}" for stem in stems]))
    window.open("Corpus").upload(path).go("Alternations")
    assert {"<um>", "CV~"} <= set(window.cells()) and "ba~basa" in window.cells(1)
    window.press("Reject this process")
    assert "CV~" not in window.cells()
    window.press("Undo").go("Word").type("Any word", "sumusulat")
    expect(window.page.get_by_role("textbox", name="Accept these cuts")).to_have_value("s<um>u~sulat")
    window.type("Accept these cuts", "s<um>usulat")
    assert "You set this word to s<um>usulat" in window.text()
