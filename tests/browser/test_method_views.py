"""The pages that show one method's workings."""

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
    expect(chart(window, "merge-tree")).to_be_visible()
    expect(chart(window, "search-path")).to_contain_text("threshold 0.25")
    expect(chart(window, "final-letters")).to_contain_text("not below the threshold")
    window.choose("Clusters", "cut inside the affix")
    assert "nearly all stems have the same letter" in window.text()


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
