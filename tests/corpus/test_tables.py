import datetime

import pytest

from morph.errors import MorphError
from tests.corpus.specimens import CLDF, DX1, LEIPZIG, read, skipped, warnings, workbook

COUNTS = {"bäume": 1204, "null": 30, "na": 2}


@pytest.mark.parametrize(
    "text",
    [
        "Bäume 1204\nnull 30\nNA 2",
        "\ufeff   1204 Bäume\r\n     30 null\r\n      2 NA\r\n",
        "Bäume\t1 204\rnull\t30\r\rNA\t2\r",
        "# made by a script\nBäume 1,204\nnull 30\nNA 2\n",
        "My list\nword count\nBäume: 1204\nnull: 30\nNA: 2\n",
        "1 Bäume 1204\n2 null 30\n3 NA 2\n",
        "Bäume,1204\nnull,30\nNA,2\n",
        "Feldarbeit;2024\n;\nWort;Häufigkeit\nBäume;1.204\n;\nnull;30\nNA;2\n",
        "Kata-kata;Berapa\nBäume;1204,0\nnull;30,0\nNA;2,0\n",
        'sep=|\nid|gloss|Word form|freq\n7|"trees,\nwoods"|Bäume|1204\n9|zero|null|30\n4|well|NA|2\n',
        '"count","word"\n"1,204","Bäume"\n"30","null"\n"2","NA"\n"1,236","Total"\n',
        "word,year,n\nBäume,2020,1200\nnull,2020,30\nword,year,n\nBäume,2021,4\nNA,2021,2\n",
        "Bäume\tBaum\tNOUN\t1204\nnull\tnull\tNUM\t30\nNA\tna\tINTJ\t2\n",
    ],
)
def test_count_lists_as_people_save_them(text):
    corpus = read(text)
    assert (corpus.counts, corpus.has_contexts, warnings(corpus)) == (COUNTS, False, "")


@pytest.mark.parametrize(
    ("text", "format_"),
    [
        ("word\nform\ncount\n", "words"),
        ("hello.", "text"),
        ("Yes, word, text\nNo, time, form\n", "text"),
        ("Roses are red,\nviolets are blue,\nsugar is sweet,\n", "text"),
        ("\tAn indented line.\n\tAnd another.\n", "text"),
        ("1 In the beginning\n2 And the earth was\n", "text"),
        ("In 1987 we came\nIn 1990 we left\n", "text"),
        (LEIPZIG, "leipzig"),
        (DX1, "dx1"),
        (CLDF, "cldf"),
    ],
)
def test_formats_are_recognised_by_content(text, format_):
    assert read(text).readings[0].format == format_


def test_the_format_can_be_chosen():
    assert read("cats 5\ndogs 2", format="text").counts == {"cats": 1, "dogs": 1}
    with pytest.raises(MorphError, match="Leave the format to be found"):
        read("cats and dogs", format="conllu")


def test_leipzig_quotes_swallow_no_rows():
    corpus = read(LEIPZIG)
    assert corpus.counts == {"de": 42, "krijgen": 8}
    assert skipped(corpus) == {"punctuation and symbols": 3, "entries of several words": 1}


def test_an_unclosed_quote_costs_no_other_row():
    assert read('word,count\n"cat,2\ndog,1\nrat,5\n').counts == {"rat": 5, '"cat': 2, "dog": 1}


def test_dx1_phones_are_not_words():
    assert read(DX1).counts == {"about": 30, "able": 12}


def test_numbering_is_not_a_count():
    assert read("1. cats\n2. dogs\n3. mice\n").tokens == 3


def test_doubtful_counts_are_reported():
    corpus = read("word,count\ncats,2.6\ndogs,n/a\nmice,1.204\nrats,0\n")
    assert corpus.counts == {"cats": 3, "mice": 1}
    assert "rounded (2.6 to 3)" in warnings(corpus) and "dogs n/a" in warnings(corpus)
    assert "1.204 was read as 1204" in " ".join(read("cats 1.204\ndogs 3").readings[0].notes)


@pytest.mark.parametrize("tier", ["English", "english", "1", 1])
def test_a_column_is_chosen_by_name_or_number(tier):
    table = "English,Swahili\nbook,kitabu\nchild,mtoto\n"
    assert read(table, "a.csv").words == ("kitabu", "mtoto")
    assert read(table, "a.csv", tier=tier).words == ("book", "child")


def test_a_missing_column_lists_the_others():
    with pytest.raises(MorphError, match=r"no column called 'lemma'.*word; gloss"):
        read("word,gloss\nkitabu,book\n", tier="lemma")


def test_a_table_of_paradigms_is_read_whole():
    table = "Singular,Plural,Gloss\nkitabu,vitabu,book\nmtoto,watoto,child\n"
    corpus = read(table, "a.csv")
    assert (corpus.readings[0].tier, len(corpus)) == ("Singular + Plural", 4)
    assert read(table, "a.csv", tier="2 + Gloss").words == ("book", "child", "vitabu", "watoto")


def test_a_column_of_sentences_is_running_text():
    corpus = read("1\tA:\tThe cat sat down.\n2\tB:\tThe dog did not.\n3\tA:\tIt ran off.\n")
    assert (corpus.counts["the"], corpus.tokens, corpus.has_contexts) == (2, 11, True)


def test_cldf_reads_one_language():
    corpus = read(CLDF)
    assert (corpus.words, corpus.readings[0].languages) == (("hi³³", "ni²¹"), ("North", "South"))
    assert "only South" in warnings(corpus)
    assert read(CLDF, language="north").words == ("xe⁵⁵",)
    with pytest.raises(MorphError, match="North; South"):
        read(CLDF, language="East")


@pytest.mark.parametrize(
    "gold",
    [
        "walked\twalk ed\ncats\tcat s, cats\n",
        "walked\twalk:walk_V ed:+PAST\ncats\tcat:cat_N s:+PL ~:+NOM\n",
        "walked\twalk_V +PAST\ncats\tcat_N +PL\n",
        "walked\twalk @@ed\t100\ncats\tcat @@s\t100\n",
        "walked walk ed\ncats cat s\n",
        "1 walk + ed\n1 cat + s\n",
        "walk\twalked\tV;PST\ncat\tcats\tN;PL\n",
        "walk\nwalked\n\ncat\ncats\n\ndog\ndogs\n",
    ],
)
def test_gold_data_gets_a_warning_and_gives_no_morphs(gold):
    corpus = read(gold)
    assert "looks like gold data" in warnings(corpus)
    assert {"walked", "cats"} <= set(corpus.counts) and "ed" not in corpus


def test_a_workbook_with_titles_dates_and_typed_cells():
    day = datetime.date(2024, 1, 2)
    rows = [["Field list"], [], [None, "word", "seen", "count"], [None, "Bäume", day, 1204.0], [None, True, day, "30"]]
    corpus = read(workbook(List=[*rows, [None, "#NAME?", day, 4]]), "a.bin")
    assert (corpus.counts, corpus.readings[0].format) == ({"bäume": 1204, "true": 30}, "xlsx")
    assert "#NAME?" in warnings(corpus)


def test_a_sheet_can_be_chosen():
    data = workbook(
        About=[["Collected in the spring."]],
        Nouns=[["word", "gloss"], ["kitabu", "book"]],
        Verbs=[["word", "gloss"], ["soma", "read"]],
    )
    assert read(data).words == ("kitabu",) and "only Nouns" in warnings(read(data))
    for tier, word in (("Verbs", "soma"), ("Verbs: gloss", "read"), ("gloss", "book"), ("2", "book")):
        assert read(data, tier=tier).words == (word,)


@pytest.mark.parametrize("content", ["", " \n", "12 34\n!", "word,count\n", workbook(Empty=[])])
def test_no_words_is_said_plainly(content):
    with pytest.raises(MorphError, match="no words"):
        read(content, "a.csv")
