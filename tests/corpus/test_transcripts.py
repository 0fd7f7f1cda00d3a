"""USFM, CHAT and interlinear examples: formats whose markup stands among the words."""

import pytest

from tests.corpus.specimens import clauses, docx, elan, elan_tier, read, skipped, warnings, zipped

WORDS = "mtoto anasoma kitabu"


def running(corpus):
    return clauses(corpus).replace(" |", "")


@pytest.mark.parametrize(
    "verse",
    [
        "mtoto\\q1 anasoma\\q2 kitabu",
        "mtoto\\f + \\fr 1.1 \\ft a \\+nd note\\+nd*\\f*anasoma\\x - \\xo 1.1 \\xt Luk 3\\x* kitabu",
        "mtoto\\ef + \\ft study\\ef* anasoma\\ex - \\xt Luk 3\\ex* \\vp 2b\\vp* \\va 3a\\va* kitabu \\rq Isa 4\\rq*",
        "mtoto \\f + \\ft never closed\n\\v 2-3a anasoma\n\\v4 kitabu",
        '\\zaln-s |x-lemma="abc"\n\\w mtoto|x-n="1"\\w*\n\\zaln-e\\* \\k-s | x="a"\n anasoma\\k-e\\* \\ts\\* kitabu',
        '\\qt-s |who="Pilate"\\*mtoto\\qt-e\\* \\w anasoma|soma\\w* \\wj \\+w kitabu|lemma="tabu"\\+w*\\wj*',
        "\\w mtoto\\w*\\w anasoma\\w* ki\\w tabu\\w*",
        "m\\bd toto\\bd* ana\\zx so\\zx*ma~kitabu",
        'mtoto \\fig A child|src="a.png" ref="1.1"\\fig* anasoma \\fig |a.png|col|||A child|1.1\\fig*//kitabu',
        "mtoto\n\\r (Luka 3)\n\\rem check\nthis\n\\tr \\tc1 anasoma\\tc2 kitabu\n\\esb\n\\p aside\n\\esbe",
        "\\nd mtoto\\nd* | anasoma | kitabu",
    ],
)
def test_usfm_gives_the_words_of_its_text_alone(verse):
    corpus = read(f"\\id MAT A draft\n\\ide UTF-8\n\\h Mathayo\n\\toc1 Injili\n\\c 1\n\\p\n\\v 1 {verse}\n")
    assert (running(corpus), corpus.readings[0].format, warnings(corpus)) == (WORDS, "usfm", "")


@pytest.mark.parametrize(
    "book",
    ["\\id GLO\n\\mt mtoto\n\\p \\k anasoma\\k* kitabu\n", "\\v 1 mtoto\nanasoma\n\\v 2 kitabu", f"\\id XXA\n{WORDS}"],
)
def test_usfm_without_chapters_is_not_toolbox(book):
    assert running(read(book)) == WORDS


def test_a_toolbox_lexicon_with_markers_of_usfm_is_not_usfm():
    assert read("\\w kitabu\n\\p n\n\\d book\n\n\\w mtoto\n\\p n\n\\d child\n").words == ("kitabu", "mtoto")


def test_a_paratext_project_is_its_books():
    book = f"\\id MAT\n\\c 1\n\\v 1 {WORDS}\n"
    files = {"41MATswh.SFM": book, "PrintDraft/41MATswh.SFM": book, "Settings.xml": "<ScriptureText/>"}
    files |= {"custom.sty": "\\Marker zx", "hyphenatedWords.txt": "ki=ta=bu", "Notes_A.xml": "<CommentList/>"}
    corpus = read(zipped({f"swh/{name}": content for name, content in files.items()}))
    assert (running(corpus), warnings(corpus)) == (WORDS, "")
    assert skipped(corpus)["files that only accompany a corpus"] == 5


@pytest.mark.parametrize(
    "line",
    [
        "m:to:to ana^soma ↫ki-ki↫kitabu .",
        "⌈mto⌉to ↑ana+soma ˈkitabu⌊⌋ ⇗",
        "mtoto 0ni anasoma 0det kitabu .",
        "&-um &+mt mtoto &=laughs anasoma &*MOT:ndiyo xxx kitabu +...",
        "+< <mtoto anasoma> [=! whispers] kitabu [: kitabuni] [* m] . [+ exc]",
        "(m)toto@c (.) anasoma@s:eng+swa (1.5) kitabu$n . \x15100_2000\x15",
        "mtoto [% a long\n\tremark] anasoma\n\tkitabu .",
    ],
)
def test_chat_gives_what_was_said(line):
    corpus = read(
        f"@UTF8\n@Begin \n@Comment:\tat\n\thome\n*CHI:\t{line}\n%eng:\tit reads\n\ta book\n*MOT:\t0 .\n@End\n"
    )
    assert (running(corpus), corpus.readings[0].format, warnings(corpus)) == (WORDS, "chat", "")


def test_chat_speakers_can_be_chosen_and_a_colon_can_be_a_letter():
    chat = "*CHI:\tma:ma . \x151_2\x15\n%ort:\tmama\n*MOT:\tndiyo . \x152_3\x15\n*CHI:\tla . \x153_4\x15\n"
    assert clauses(read(chat)) == "mama | ndiyo | la"
    assert clauses(read(chat, tier="speaker:CHI", extra_letters=":")) == "ma:ma | la"
    assert clauses(read(chat, tier="MOT + %ort")) == "mama | ndiyo"
    assert read(chat, tier="form") == read(chat) and "no tier called 'form'" in warnings(read(chat, tier="form"))


def test_chat_codes_in_an_elan_tier():
    assert running(read(elan(elan_tier("A", "tx", ["mtoto &=cries.", "0.", "<anasoma@s:eng kitabu> [!]."])))) == WORDS
    assert "k@t@s" in read(elan(elan_tier("A", "tx", ["k@t@s b@s", "m@"])), extra_letters="@")


EXAMPLES = [
    "m-toto a-na-soma\nCL1-child 3SG-PRS-read\n‘The child reads.’\n\nsasa ni usiku\nnow is night\n‘It is night.’\n",
    "(1) a. M-toto\ta-na-soma.\n\tCL1-child\t3SG-PRS-read\n\t'It reads.'\n b. Sasa ni usiku.\nnow be night\n'Night.'",
    "m-toto a-na-soma\nsg-child he-now-read\nThe child reads.\n\nsasa ni u-siku\nnow is sg-night\nIt is night now.\n",
    "m-toto a-na-soma\nCL1-child 3SG-PRS-read\nThe child reads\nsasa ni usiku-Ø\nnow be.PRS night-SG\nIt is night\n",
    "Mtoto anasoma.\nm-toto a-na-soma\nCL1-child 3SG-PRS-read\n“It reads.”\n\nSasa ni usiku.\nsasa ni u-siku\n"
    "now COP CL14-night\n“It is night.”\n\n*Ni sasa.\nni sasa\nbe.PRS now\n“It is now.”",
    "m-toto a-na-soma\nCL1-child 3SG-PRS-read\n‘It reads.’\n\nsasa ni\nnow be.PRS\nusiku\nnight\n‘It is night.’\n",
    "m-toto\nCL1-child\na-na-soma\n3SG-PRS-read\n‘It reads.’\n\nsasa ni usiku\nnow be.PRS night\n‘It is night.’\n",
]


@pytest.mark.parametrize("text", EXAMPLES)
def test_interlinear_examples_give_their_words_and_analyses(text):
    in_word = docx("".join(f"<w:p><w:r><w:t>{line}</w:t></w:r></w:p>" for line in text.split("\n")))
    for corpus in (read(text), read(in_word)):
        assert (clauses(corpus), warnings(corpus)) == ("mtoto anasoma | sasa ni usiku", "")
        assert corpus.segmentations["anasoma"] == (("a", "na", "soma"),)


def test_examples_with_no_labels_or_quotation_marks_are_known_by_their_language():
    text = "mtoto anasoma\nchild reads\nThe child is reading.\n\nni usiku\nis night\nIt is night.\n"
    assert clauses(read(text)) == "mtoto anasoma | ni usiku"


def test_other_lines_of_examples_can_be_chosen():
    assert clauses(read(EXAMPLES[0], tier="translation")) == "the child reads | it is night"
    assert "m-toto" in read(EXAMPLES[0], hyphens="letter")


def test_prose_that_quotes_examples_gets_a_warning():
    text = "The verb agrees with its subject, as this shows.\n" * 12 + "\n" + EXAMPLES[0]
    assert "--input-format interlinear" in warnings(read(text))
    assert running(read(text, format="interlinear")) == "mtoto anasoma sasa ni usiku"


@pytest.mark.parametrize(
    "text", ["She came in\nHe sat down\n“Well,” she said.\n", "form\tgloss\nm-toto\tSG-child\nwa-toto\tPL-child\n"]
)
def test_lines_that_line_up_by_chance_are_no_examples(text):
    assert read(text).readings[0].format != "interlinear"
