"""From a partly analysed FLEx text, through a correction and a gloss, and back to FLEx."""

from xml.etree import ElementTree

from playwright.sync_api import expect

from tests.interlinear.fieldwork import STORY

GLOSS = "<b>=1+1 % \\input"


def token(window, text):
    return window.main.get_by_role("button", name=text, exact=True).first


def test_build_on_a_flex_text_correct_it_gloss_it_and_take_it_back(window, tmp_path):
    (path := tmp_path / "story.flextext").write_text(STORY, encoding="utf-8")
    window.open("Corpus").upload(path).press("Build on them").go("Text")
    expect(token(window, "kalutak")).to_have_attribute("title", "from your file")
    assert token(window, "bolutak").get_attribute("title").endswith("guess")
    token(window, "bolutak").click()
    window.settle().type("Accept these cuts", "bolu-ta-k").type("Gloss of \\-k", GLOSS).reload()
    expect(token(window, "bolutak")).to_have_attribute("title", "checked by you")
    expect(token(window, "bolutak")).to_contain_text(GLOSS)
    assert not window.main.locator("b").count()
    window.go("Save").choose("What", "Interlinear text")
    assert "31 go out with a checked analysis, and 3 with none" in window.text()
    text = ElementTree.XML(window.download("Download, as"))
    lexicon = ElementTree.XML(window.choose("What", "Lexicon of morphemes").download("Download, as"))
    morphs = {
        word.findtext("item"): [(one.findtext("item"), one.findtext("item[@type='gls']")) for one in word.iter("morph")]
        for word in text.iter("word")
    }
    assert morphs["bolutak"] == [("bolu", None), ("-ta", None), ("-k", GLOSS)]
    assert (morphs["kalutak"], morphs["mubolu"]) == ([("kalu", "house"), ("-tak", "PL")], [])
    entries = {one.findtext("lexical-unit/form/text"): one.findtext("sense/gloss/text") for one in lexicon}
    assert (entries["-k"], entries["-tak"]) == (GLOSS, "PL")
