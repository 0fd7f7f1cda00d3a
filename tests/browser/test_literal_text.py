"""Linguists' notation looks like markup. It must show as it was written."""

from urllib.parse import quote

from playwright.sync_api import expect

from morph.ui.navigation import PAGES

MARKUP = ["*kwe*ti", "a~b~c", "$x$", "<b>", "![x](http://127.0.0.1:9/x.png)", ":smile:", "a->b--c"]
RENDERED = "em, del, sub, b, img, .katex, a[href^='http://127.0.0.1:9']"


def test_markup_stays_text_on_every_page(window, tmp_path):
    words = [stem + suffix for stem in MARKUP for suffix in ("", "*s*", "<i>")]
    (path := tmp_path / "_a_ $x$.txt").write_text("".join(f"it {word} so\n" for word in words * 3))
    window.open("Corpus?method=uml").toggle("Split at white space only").choose("Format", "text").upload(path)
    assert {"*kwe*ti", "$x$", MARKUP[4]} <= set(window.cells())
    window.go("Word").toggle("Show the numbers")
    for word in MARKUP:
        window.type("Any word", word + "*s*")
        assert f"{word} also takes" in window.text()
        assert f"“{word}” does not spell" in window.type("Accept these cuts", word).text()
        assert not window.main.locator(RENDERED).count()
    window.type("Gloss of", "<b>*x*$y$")
    for title in PAGES:
        window.go(title)
        expect(window.sidebar).to_contain_text("_a_ $x$.txt")
        assert not window.page.get_by_test_id("stApp").locator(RENDERED).count(), title
    assert {*MARKUP[:-1], f"{MARKUP[-1]} ‘<b>*x*$y$’"} <= set(window.go("Paradigms").cells(1))
    assert MARKUP[4] in window.open(f"Lessons?sample={quote(MARKUP[4])}").text()
