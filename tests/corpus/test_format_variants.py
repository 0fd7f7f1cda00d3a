"""The ways in which programs and projects differ when they write the same format."""

import pytest

from morph.errors import MorphError
from tests.corpus.specimens import (
    CLDF,
    CONLLU,
    docx,
    elan,
    read,
    skipped,
    textgrid,
    unzipped,
    warnings,
    workbook,
    zipped,
)
from tests.corpus.specimens import elan_tier as tier

SAID = ["mtoto anasoma", "ni usiku"]
WORDS = {"mtoto", "anasoma", "ni", "usiku"}
TRANSLATED = ["The child is reading a long book", "It is late"]


def words(content, name="sample.txt", **options):
    return set(read(content, name, **options).counts)


@pytest.mark.parametrize(
    "content",
    [
        elan(tier("Spanish", "any", TRANSLATED, parent="Swahili"), tier("Swahili", "any", SAID)),
        elan(tier("A", "any", ["my_story.001", "my_story.002"]), tier("Swahili", "any", SAID, parent="A")),
        elan(tier("A_phrase-gls-fr", "item", TRANSLATED), tier("A_phrase-txt-lit", "phrase", SAID)),
        elan(tier("tx_AM", "any", SAID[:1]), tier("tx_MB", "any", SAID[1:], slots="bc")),
        elan(tier("Amina", "any", SAID[:1]), tier("Juma", "any", SAID[1:], slots="bc")),
        elan(tier("tx@A", "any", SAID[:1], "A"), tier("po@B", "any", ["ni usiko"], "B"), tier("tx@B", "any", SAID[1:])),
        elan(tier("tx", "tx", ["<p:>", "mtoto <<fp>eh> anasoma [laughs], ((coughs))", "%ignore%", "ni usiku"])),
        textgrid(Amina=[SAID[0], "sil"], Juma=["sil", SAID[1]]),
        textgrid(Swahili=SAID, Spanish=["el niño lee", "de noche"]),
        textgrid(Tokenization=SAID, MetaInformation=TRANSLATED),
        textgrid(words=[f"[{word}]" for word in sorted(WORDS)]),
        "\\ref 1\n\\gw mtoto anasoma ni usiku\n\\mph m- toto a- na- soma ni usiku\n\\tos said to a child at home\n",
        "\\ref 1\n\\tx mtoto anasoma ni usiku\n\\lx toto soma ni usiku\n",
        "\\id story\n\\tx\nmtoto\nanasoma\nni\nusiku\n.\n.\n",
        "\\le mtoto\n\\def a young person\n\\le anasoma; ni\n\\le usiku_2\n",
        "\\lx mtoto\n\\lx -soma\n\\lc anasoma\n\\lx fv:ni\n\\lx |fv{usiku}\n",
        "".join(f"{n}\t{word}\t_\tN\tN\t_\t0\tROOT\n" for n, word in enumerate(sorted(WORDS), 1)),
        "".join(f"{n}  {word}  _  X  _  _  0  root  _  _\n" for n, word in enumerate(sorted(WORDS), 1)),
        "ID,Language_ID,Primary_Text,Analyzed_Word\n1,x,mtoto anasoma,m-toto\ta-na-soma\n2,x,ni usiku,ni\tusiku\n",
        "ID,Language_ID,Parameter_ID,Form,Cognacy\n" + "".join(f"{word}1,x,2,{word},7\n" for word in sorted(WORDS)),
        "4\nmtoto/AB\nanasoma/12,3\tpo:verb\nni po:copula\nusiku\n",
        "1 m/PRE + toto/STM\n1 ana/PRE + soma/STM\n1 ni/STM\n1 usiku/STM\n",
        "mtoto 1 m t ow1 t ow0\nanasoma 1 aa0 n aa0 s ow1 m aa0\nni 1 n iy1\nusiku 1 uw0 s iy1 k uw0\n",
        "mtoto\tanasoma\tni\tusiku",
    ],
)
def test_only_the_languages_words_are_read(content):
    assert read(content).counts == dict.fromkeys(WORDS, 1)


def test_flextext_from_elan_has_punctuation_on_its_words_and_phrases_without_any():
    items = "".join(f'<word><item type="txt" lang="x">{word}</item></word>' for word in ("“Mtoto", "anasoma.”"))
    phrases = (
        f"<phrase><words>{items}</words></phrase>"
        '<phrase><item type="txt" lang="x">ni usiku</item><words><word/></words></phrase>'
        '<phrase><item type="txt" lang="y">other script</item></phrase>'
    )
    corpus = read(f"<interlinear-text>{phrases}</interlinear-text>")
    assert (set(corpus.counts), skipped(corpus)) == (WORDS, {"sentences with nothing on this tier": 1})


def test_lift_offers_the_authors_fields_and_no_recordings():
    lift = (
        '<lift><entry><lexical-unit><form lang="x-Zxxx-x-audio"><text>a.wav</text></form>'
        '<form lang="x"><text>mtoto</text></form></lexical-unit>'
        '<field type="Plural"><form lang="x"><text>watoto</text></form></field></entry></lift>'
    )
    assert words(lift) == {"mtoto"}
    assert words(lift, tier="headword (x) + Plural (x)") == {"mtoto", "watoto"}


def test_a_treebank_without_its_text_says_so():
    with pytest.raises(MorphError, match="withholds"):
        read("".join(f"{n}\t_\t_\tX\t_\t_\t0\troot\t_\t_\n" for n in (1, 2, 3)))


def test_an_address_in_a_treebank_is_no_word():
    rows = [f"{n}\t{form}\t_\tX\t_\t_\t0\troot\t_\t_\n" for n, form in enumerate(["see", "me@example.org"], 1)]
    assert words("".join(rows)) == {"see"}


@pytest.mark.parametrize(
    "row", ["{}\t{}\tPRO;LOC\n", "{}\t{}\tN;LOC\tx|de\n", "{}\tpos=N,case=LOC\t{}\n", "{}\tN;LOC(SG)\t{}\n"]
)
def test_inflection_tables_give_their_forms(row):
    corpus = read(row.format("ev", "evde") + row.format("el", "elde") + row.format("el", "elde mi ki o"))
    assert set(corpus.counts) == {"evde", "elde"} and "gold data" in warnings(corpus)


def test_a_taggers_table_is_no_inflection_table():
    assert words("evde\tev\tN;LOC\nevler\tev\tN;PL\n") >= {"evde", "evler"}


def test_a_strict_workbook():
    renamed = {
        b"schemas.openxmlformats.org/spreadsheetml/2006": b"purl.oclc.org/ooxml/spreadsheetml",
        b"schemas.openxmlformats.org/officeDocument/2006": b"purl.oclc.org/ooxml/officeDocument",
    }
    parts = unzipped(workbook(A=[["word", "count"], ["cats", 3]]))
    for old, new in renamed.items():
        parts = {name: data.replace(old, new) for name, data in parts.items()}
    assert read(zipped(parts)).counts == {"cats": 3}


def test_hidden_text_in_a_docx_is_left_out():
    runs = [("<w:vanish/>", "hidden "), ('<w:vanish w:val="0"/>', "shown")]
    body = "".join(f"<w:r><w:rPr>{style}</w:rPr><w:t>{text}</w:t></w:r>" for style, text in runs)
    assert words(docx(f"<w:p>{body}</w:p>")) == {"shown"}


@pytest.mark.parametrize(
    ("main", "others"),
    [
        ({"a.conllu": CONLLU}, {"a.txt": "Vámonos al mar."}),
        ({"a.dic": "1\nwalk/D\n"}, {"a.aff": "SFX D Y 1", "README_a.txt": "Read this."}),
        ({"cldf/forms.csv": CLDF}, {"raw/forms.csv": "word\nraw\n", "cldf/cldf-metadata.json": "{}"}),
        ({"entries.csv": "ID,Headword\n1,ni\n"}, {"senses.csv": "ID,Description\n1,be\n", "cldf-metadata.json": "{}"}),
    ],
)
def test_side_files_of_a_release_add_no_words(main, others):
    assert read(zipped(main | others)).counts == read(zipped(main)).counts
