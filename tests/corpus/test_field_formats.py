import pytest

from morph.errors import MorphError
from tests.corpus import specimens
from tests.corpus.specimens import clauses, docx, elan, elan_tier, read, skipped, warnings


def test_flextext_gives_words_and_the_analyses_that_spell_them():
    corpus = read(specimens.FLEXTEXT)
    assert clauses(corpus) == "ninakúla | mwana hapo | hapo tu"
    assert corpus.segmentations == {"ninakúla": (("ni", "na", "kúla"),), "hapo": (("hapo",),)}
    assert corpus.readings[0].skipped[0].examples == ("mwana = mu-ana",)


def test_flextext_tiers_can_be_chosen():
    assert clauses(read(specimens.FLEXTEXT, tier="word gls (en)")) == "eat | child here"
    assert clauses(read(specimens.FLEXTEXT, tier="phrase gls (en)")) == "i am eating here"


def test_lift_gives_headwords_but_no_affixes_or_deleted_entries():
    corpus = read(specimens.LIFT)
    assert (corpus.words, skipped(corpus)) == (("kitabu", "kusoma"), {"affixes, clitics and bound stems": 2})
    assert read(specimens.LIFT, tier="gloss (en)").words == ("book",)


def test_elan_takes_the_transcription_of_every_speaker():
    corpus = read(specimens.ELAN)
    assert (corpus.readings[0].tier, clauses(corpus)) == ("tx@A + tx@B", "mtoto anasoma | ni usiku | ndiyo anasoma")
    assert read(specimens.ELAN, tier="tx@B").words == ("anasoma", "ndiyo")
    with pytest.raises(MorphError, match=r"no tier called 'mb'.*ft@A"):
        read(specimens.ELAN, tier="mb")


def test_elan_tiers_named_after_speakers():
    tiers = [
        elan_tier(name, "default", [said], name) for name, said in (("Amina", "habari gani"), ("Juma", "nzuri sana"))
    ]
    translation = elan_tier("Amina translation", "default", ["how are you this morning"], "Amina")
    assert clauses(read(elan(translation, *tiers))) == "habari gani | nzuri sana"


def test_elan_words_under_one_parent_are_a_sentence():
    assert clauses(read(elan(elan_tier("words", "word", ["ni", "usiku"], parent="a1")))) == "ni usiku"


def test_xml_is_read_in_the_encoding_that_it_declares():
    corpus = read(elan(elan_tier("tx", "tx", ["ąš"])).replace("UTF-8", "ISO-8859-4").encode("iso8859-4"))
    assert (corpus.words, warnings(corpus)) == (("ąš",), "")


def test_other_xml_is_refused_by_name():
    with pytest.raises(MorphError, match="<TEI>"):
        read('<?xml version="1.0"?>\n<TEI><text>words</text></TEI>')


def test_toolbox_joins_wrapped_bundles_and_aligns_morphs():
    corpus = read(specimens.TOOLBOX)
    assert clauses(corpus) == "watoto wanasoma mwalimu | mwanajeshi tu | tu"
    assert corpus.segmentations == {
        "watoto": (("wa", "toto"),),
        "wanasoma": (("wa", "na", "soma"),),
        "mwanajeshi": (("mwana", "jeshi"),),
        "tu": (("tu",),),
    }
    assert clauses(read(specimens.TOOLBOX, tier="ft")) == "the children read | and so on"


def test_a_toolbox_lexicon_gives_its_headwords():
    corpus = read("\\lx kitabu\n\\ge book\n\\xv Kitabu ni changu.\n\n\\lx -ni\n\\ge LOC\n")
    assert (corpus.words, corpus.has_contexts) == (("kitabu",), False)


def test_conllu_takes_ranges_as_words_and_offers_gold():
    corpus = read(specimens.CONLLU)
    assert clauses(corpus) == "vámonos al mar | mares"
    assert corpus.lemmas == {"mar": ("mar",), "mares": ("mar",)}
    assert corpus.segmentations == {"mares": (("mar", "es"),)}
    assert clauses(read(specimens.CONLLU, tier="lemma")) == "ir yo a el mar | mar"


def test_conllu_plus_names_its_own_columns():
    assert read("# global.columns = ID LEMMA FORM\n1\tgo\twent\n").lemmas == {"went": ("go",)}


@pytest.mark.parametrize("form", ["SHORT", "LONG", "CHRONOLOGICAL"])
def test_textgrids(form):
    assert read(getattr(specimens, f"TEXTGRID_{form}").encode("utf-16")).words == ("gani", "habari", "nzuri")


def test_textgrid_pauses_end_clauses():
    assert clauses(read(specimens.TEXTGRID_SHORT)) == "habari gani | nzuri"
    assert read(specimens.TEXTGRID_SHORT, tier="phones").words == ("a", "h")


def test_a_truncated_textgrid_says_so():
    assert "only its first part" in warnings(read(specimens.TEXTGRID_LONG[:-30]))


@pytest.mark.parametrize("namespace", ["urn:transitional", "http://purl.oclc.org/ooxml/wordprocessingml/main"])
def test_docx_joins_runs_and_parts_lines(namespace):
    body = (
        "<w:p><w:r><w:t>wa</w:t></w:r><w:r><w:t>toto</w:t><w:br/><w:t>wa</w:t><w:softHyphen/><w:t>wili</w:t></w:r>"
        "<w:del><w:r><w:delText>gone</w:delText></w:r></w:del><w:r><w:instrText>PAGE</w:instrText></w:r></w:p>"
        "<w:tbl><w:tr><w:tc><w:p><w:r><w:t>moja</w:t><w:noBreakHyphen/><w:t>moja</w:t></w:r></w:p></w:tc></w:tr></w:tbl>"
    )
    data = docx(body, namespace, footnotes="<w:p><w:r><w:t>aside</w:t></w:r></w:p>")
    assert clauses(read(data)) == "watoto wawili | moja-moja"
    assert read(data, tier="footnotes").words == ("aside",)


def test_a_docx_text_box_counts_once():
    box = "<w:p><w:r><w:t>boxed</w:t></w:r></w:p>"
    body = f"<w:p><w:r><w:t>out</w:t><w:Choice>{box}</w:Choice><w:Fallback>{box}</w:Fallback></w:r></w:p>"
    assert read(docx(body)).counts == {"boxed": 1, "out": 1}
