"""The column or tier of words is found, or else the reader says that it is unsure."""

import random

import pytest

from morph.corpus.read import Upload, read_corpus
from morph.errors import MorphError
from tests.corpus.specimens import docx, elan, read, textgrid, warnings, workbook
from tests.corpus.specimens import elan_tier as tier

FORMS = ["mkono", "mguu", "jicho", "maji", "nyumba"]
COLUMNS = {
    "form": FORMS,
    "zulu": ["isandla", "unyawo", "iso", "amanzi", "indlu"],
    "en": ["hand", "foot", "eye", "water", "house"],
    "es": ["mano", "pie", "ojo", "agua", "casa"],
    "fr": ["main", "pied", "oeil", "eau", "maison"],
    "ru": ["рука", "нога", "глаз", "вода", "дом"],
    "pos": ["noun", "verb", "noun", "adj", "noun"],
    "number": ["sg", "pl", "sg", "du", "pl"],
    "title": ["frog", "pear", "wedding", "hunt", "journey"],
    "token": ["1", "2", "3", "1", "2"],
    "cl": ["3", "7", "5", "6", "9"],
    "id": ["w1", "w2", "w3", "w4", "w5"],
    "phones": [" ".join(form) for form in FORMS],
    "cut": ["m-kono", "m-guu", "ji-cho", "ma-ji", "ny-umba"],
    "fst": [f"{form[1:]}+N+Sg" for form in FORMS],
    "zero": ["0,000000"] * 5,
    "weight": ["1.500000", "12.250000", "3.100000", "0.000000", "7.750000"],
    "count": ["12", "340", "7", "55", "2"],
    "none": [""] * 5,
}
SAID = ["mtoto anasoma kitabu", "sasa ni usiku", "mtoto amelala sasa"]
ENGLISH = ["the child is reading a book", "now it is night", "the child has gone to sleep"]
SPANISH = ["el niño lee un libro", "ahora es de noche", "el niño ya se durmió"]
SPOKEN = read(" ".join(SAID), format="text").counts


def table(header, columns):
    rows = zip(*(COLUMNS[name] for name in columns.split()), strict=True)
    return "\n".join([header.replace(",", "\t"), *map("\t".join, rows)]).lstrip("\n")


@pytest.mark.parametrize(
    ("header", "columns"),
    [
        ("Item,Response", "en form"),
        ("Español,Kiswahili", "es form"),
        ("français,kiswahili", "fr form"),
        ("Русский,Суахили", "ru form"),
        ("Kiswahili,English,Type", "form en pos"),
        ("Type,Kiswahili,English", "pos form en"),
        (",Unguja", "en form"),
        ("", "en form"),
        ("", "id pos en form"),
        ("ID,CONCEPT,TOKENS,IPA,COGID", "id en phones form cl"),
        ("Noun,English,Cl", "form en cl"),
        ("Noun,Group,English", "form cl en"),
        ("Noun,NC", "form cl"),
        ("", "form en cl"),
        ("Morphs,Kiswahili,Gloss", "cut form en"),
        ("Translation text,Kiswahili", "zulu form"),
        ("Source,Target", "form en"),
        ("Kiswahili,Word order", "form zulu"),
        ("ID,CONCEPT,TOKENS", "id en phones"),
        ("Kiswahili,English,Text", "form en title"),
        ("", "token form pos"),
        ("", "form fst zero"),
        ("", "form fst weight"),
    ],
)
def test_the_column_of_words_is_found_without_doubt(header, columns):
    corpus = read(table(header, columns))
    assert (corpus.counts, warnings(corpus)) == (dict.fromkeys(sorted(FORMS), 1), "")


def test_the_order_of_named_columns_does_not_matter():
    rng = random.Random(1)
    names = {"form": "Kiswahili", "en": "English", "es": "Glosa", "pos": "Type", "cl": "Class", "phones": "Tokens"}
    for _ in range(20):
        columns = rng.sample(list(names), len(names))
        corpus = read(table(",".join(map(names.get, columns)), " ".join(columns)))
        assert (set(corpus.counts), corpus.tokens, warnings(corpus)) == (set(FORMS), 5, "")


@pytest.mark.parametrize(
    ("header", "columns"),
    [
        ("Kiswahili,IsiZulu", "form zulu"),
        (",Unguja,Natal", "en form zulu"),
        ("", "es form"),
        ("Word,Kiswahili", "en form"),
        ("Word,Transcription", "en form"),
        ("English,Translation", "en form"),
        ("Kiswahili,English,Form", "form en number"),
    ],
)
def test_a_close_choice_is_reported_until_the_user_settles_it(header, columns):
    corpus = read(table(header, columns))
    reading = corpus.readings[0]
    assert (set(corpus.counts), reading.unsure) == (set(FORMS), True) and "--column" in warnings(corpus)
    assert (reading.previews[0].name, reading.previews[0].entries) == (reading.tier, tuple(FORMS))
    settled = read(table(header, columns), tier=reading.tier)
    assert (settled, settled.readings[0].unsure, warnings(settled)) == (corpus, False, "")


@pytest.mark.parametrize(
    ("header", "columns"),
    [
        ("id,gloss,pos", "id en pos"),
        ("form,gloss", "none en"),
        ("meaning,count", "en count"),
        ("English,Class", "en cl"),
        ("Item,Type", "en pos"),
        ("English,Spanish", "en es"),
        ("", "id es pos"),
        ("gloss", "en"),
    ],
)
def test_a_table_without_its_words_says_so(header, columns):
    corpus = read(table(header, columns).replace("\t", ","), "a.csv")
    assert corpus.readings[0].unsure and "--column" in warnings(corpus)


@pytest.mark.parametrize(("header", "columns"), [("word,pos", "en pos"), ("", "en count"), ("word,gloss", "es en")])
def test_a_language_of_glosses_may_be_the_one_under_study(header, columns):
    corpus = read(table(header, columns))
    assert (set(corpus.counts), warnings(corpus)) == (set(COLUMNS[columns.split()[0]]), "")


def test_english_words_are_not_given_up_for_their_own_transcription():
    corpus = read("word,ipa\nhand,hænd\nfoot,fʊt\nwater,wɔtər\nstone,stoʊn\n", "a.csv")
    assert (corpus.readings[0].tier, warnings(corpus)) == ("word", "")


@pytest.mark.parametrize(
    "text",
    [
        "Ali\tAlide\tN;LOC\nev\tevde\tN;LOC\nev\tevler\tN;PL\n",
        "form\tAlide\tN;LOC\nev\tevde\tN;LOC\nev\tevler\tN;PL\n",
        "Alide\tAli\tPROPN\t_\tCase=Loc\nevde\tev\tNOUN\t_\tCase=Loc\nevler\tev\tNOUN\t_\tNumber=Plur\n",
        "Lemma\tLocative or plural\nali\talide\nev\tevde\nev\tevler\n",
        "Alide\tAli+N+Loc\t0\nevde\tev+N+Loc\t0\nevde\tevde+Adv\t0\n\nevler\tev+N+Pl\t0\n",
    ],
)
def test_forms_are_read_and_not_their_lemmas(text):
    assert read(text).counts == {"alide": 1, "evde": 1, "evler": 1}


def test_a_word_that_could_name_a_column_is_no_header_beside_itself():
    assert read("file\tfile\nwalked\twalk ed\ncats\tcat s\n").words == ("cats", "file", "walked")


def test_a_lexicons_row_of_totals_is_no_word():
    assert set(read(table("Noun,English,Cl", "form en cl") + "\nTotal\t\t30").counts) == set(FORMS)


def test_numbers_that_may_be_counts_are_reported_and_can_be_settled():
    text = table("Kiswahili,English,Heard", "form en count")
    assert read(text).tokens == 5 and "--count-column" in warnings(read(text))
    counted = read(text, count_column="heard")
    assert (counted.counts["mguu"], warnings(counted)) == (340, "")
    assert "--count-column" in warnings(read(table("Noun,English,N", "form en cl")))
    text = table("Kiswahili,Kundi", "form cl")
    assert "--count-column" in warnings(read(text)) and read(text, count_column="none").tokens == 5
    assert read(table("Form,Word Glosses,Number in Corpus,Spelling Status", "form en count pos")).tokens == 416


@pytest.mark.parametrize("cell", ["jicho, jito", "jicho; jito", "jicho / jito", "jicho/jito", "jicho ~ jito (rare)"])
def test_a_cell_with_two_forms_gives_both(cell):
    corpus = read(f'gloss,form\neye,"{cell}"\nhand,"mkono\nmukono"\n', "a.csv")
    assert (set(corpus.counts), corpus.has_contexts) == ({"jicho", "jito", "mkono", "mukono"}, False)


@pytest.mark.parametrize("line", ["{} ‘{}’", "{} - {}", "{} = {}", "{}: {}", "{}, {}"])
def test_a_list_with_a_gloss_on_each_line_gives_no_glosses(line):
    assert set(read("\n".join(map(line.format, FORMS, COLUMNS["en"]))).counts) == set(FORMS)
    assert len(read("\n".join(map(line.format, COLUMNS["en"], ["yes", "stop", "look", "please", "here"])))) == 10


def test_related_columns_are_a_paradigm_for_sure_only_if_the_header_says_so():
    rows = "\nkitabu,vitabu\nmtoto,watoto\n"
    for header, unsure in (("Sg,Pl", False), ("Unguja,Mvita", True)):
        corpus = read(header + rows, "a.csv")
        assert (len(corpus), corpus.readings[0].unsure) == (4, unsure)


def test_a_table_in_a_word_document_is_read_by_column():
    rows = [line.split("\t") for line in table("English,Kiswahili", "en form").splitlines()]
    cells = ("".join(f"<w:tc><w:p><w:r><w:t>{cell}</w:t></w:r></w:p></w:tc>" for cell in row) for row in rows)
    document = docx(f"<w:p><w:t>Orodha</w:t></w:p><w:tbl>{''.join(f'<w:tr>{row}</w:tr>' for row in cells)}</w:tbl>")
    assert set(read(document).counts) == set(FORMS)
    assert {"orodha", "hand", "mkono"} <= set(read(document, tier="body").counts)


def test_a_workbook_is_judged_like_a_table_and_offers_its_other_sheets():
    rows = [["Prompt", "Kiswahili"], *zip(COLUMNS["es"], FORMS, strict=True)]
    assert set(read(workbook(A=rows)).counts) == set(FORMS)
    reading = read(workbook(A=rows, B=[["Zulu"], ["iso"]])).readings[0]
    assert reading.unsure and [one.name for one in reading.previews] == ["A: Kiswahili", "B: column 1", "A: Prompt"]
    assert set(read(workbook(A=rows, B=[["iso"]]), tier="A: Prompt").counts) == set(COLUMNS["es"])


def exported(*rows):
    return "".join("\t".join(map(str, row)) + "\n" for row in rows)


TIMED = [(f"00:00:0{n}.100", f"00:00:0{n}.900", *texts) for n, texts in enumerate(zip(SAID, ENGLISH, strict=True))]


@pytest.mark.parametrize(
    "content",
    [
        elan(tier("Kiswahili", "any", SAID), tier("Spanish", "text", SPANISH, parent="Kiswahili")),
        elan(tier("Amina", "any", SAID), tier("Amina 2", "text", ENGLISH, parent="Amina")),
        elan(tier("A", "any", ENGLISH), tier("B", "any", SAID)),
        elan(tier("JK", "any", SAID[:2], "JK"), tier("MB", "any", SAID[2:], "MB", slots="bc")),
        elan(tier("FT", "any", SAID[:2], "Fatuma"), tier("GE", "any", SAID[2:], "George", slots="bc")),
        elan(tier("JK", "any", SAID[:2]), tier("MB", "any", SAID[2:], slots="bc")),
        elan(tier("Amina", "any", SAID), tier("words", "words", SAID[0].split(), parent="Amina")),
        elan(tier("tx", "tx", SAID), tier("orthography", "orth", ["mtotó anasomá"], parent="tx")),
        textgrid(Amina=SAID, words=SAID[0].split()),
        textgrid(Amina=[SAID[0], "", *SAID[1:]], remarks=["", "mlango unagonga"]),
        textgrid(Amina=[SAID[0], "", *SAID[1:]], extra=["", "somebody opens the door"]),
        textgrid(PS=[SAID[0], "", SAID[1]], MB=["", SAID[2]]),
        exported(*(row for a, b, tx, ft in TIMED for row in [("ft@A", "A", a, b, ft), ("tx@A", "A", a, b, tx)])),
        exported(*((name, "", n, n + 1, text[n]) for name, text in [("A", ENGLISH), ("B", SAID)] for n in range(3))),
        exported(*((name, "A", text) for name, texts in [("ft@A", ENGLISH), ("tx@A", SAID)] for text in texts)),
        exported(*(("tx", "A", a, b, tx) for a, b, tx, _ in TIMED)).replace("\t", ";"),
        elan(tier("Amina", "hers", SAID[:2], "Amina"), tier("Juma", "his", SAID[2:], "Juma")),
        exported(*((f"u{n}", a, b, tx) for n, (a, b, tx, _) in enumerate(TIMED))),
        exported(*(("tx", a, a[-5:], b, b[-5:], tx, "story.eaf") for a, b, tx, _ in TIMED)),
        exported(("Begin Time - hh:mm:ss.ms", "End Time - hh:mm:ss.ms", "Amina", "ft"), *TIMED),
        exported(
            ("tmin", "tier", "text", "tmax"), *((0, n, t, 1) for n, ts in [("x", ENGLISH), ("y", SAID)] for t in ts)
        ),
        "file:///story.eaf\n\n" + "".join(f"tx@A\t{tx}\nft@A\t{ft}\nTC\t{a} - {b}\n\n" for a, b, tx, ft in TIMED),
        "".join(
            exported((f"1.{n}", "Word", *tx.split()), ("", "Lex. Gloss", *ft.split()), ("", f"Free {ft}"))
            for n, (*_, tx, ft) in enumerate(TIMED)
        ),
        "".join(f"\\tx_Swh {tx}\n\\ft_Eng {ft}\n" for *_, tx, ft in TIMED),
    ],
)
def test_the_tier_of_words_is_found_without_doubt(content):
    corpus = read(content)
    assert (corpus.counts, warnings(corpus)) == (SPOKEN, "")


@pytest.mark.parametrize(
    "content",
    [
        elan(tier("A", "any", SAID), tier("B", "any", COLUMNS["zulu"])),
        elan(tier("tx", "tx", []), tier("ft", "ft", ENGLISH)),
        elan(tier("A", "any", SAID, "Amina"), tier("B", "any", ENGLISH, "Interviewer", slots="bc")),
        textgrid(Amina=[SAID[0], "", *SAID[1:]], mengine=["", "mlango unagonga"]),
        "\\ref 1\n\\ft the child reads\n\\ref 2\n\\ft it is night\n",
        '<interlinear-text><phrase><item type="gls" lang="en">the child reads</item></phrase></interlinear-text>',
    ],
)
def test_a_doubtful_tier_is_reported(content):
    corpus = read(content)
    assert corpus.readings[0].unsure and "--tier" in warnings(corpus)
    assert not warnings(read(content, tier=corpus.readings[0].previews[-1].name))


def test_tiers_are_chosen_by_type_or_speaker():
    content = elan(
        *(tier(f"tx@{who[0]}", "speech", [said], who) for who, said in zip(["Amina", "Juma"], SAID, strict=False)),
        *(tier(f"ft@{who[0]}", "free", [said], who) for who, said in zip(["Amina", "Juma"], ENGLISH, strict=False)),
    )
    for wanted, texts in {
        "speaker:Juma": SAID[1:2],
        "juma": SAID[1:2],
        "type:free": ENGLISH[:2],
        "speaker: Amina + speaker: Juma": SAID[:2],
        "tx@A + type:speech": SAID[:2],
    }.items():
        assert read(content, tier=wanted).counts == read(" ".join(texts), format="text").counts
    with pytest.raises(MorphError, match="speaker: Amina"):
        read(content, tier="speaker:Ali")


def test_each_file_can_have_a_tier_of_its_own():
    files = [Upload(name, table("A,B", "form zulu").encode()) for name in ("a.tsv", "b.tsv")]
    corpus = read_corpus(files, tier="A", file_tiers={"b.tsv": "B"})
    assert set(corpus.counts) == {*FORMS, *COLUMNS["zulu"]}
    with pytest.raises(MorphError, match="pair"):
        read_corpus(files, file_tiers="B")
