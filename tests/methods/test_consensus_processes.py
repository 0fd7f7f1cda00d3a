"""Infixes, copies, circumfixes, changes in stems and patterns, on made-up languages and classroom problems."""

import io
import json
from collections import defaultdict

import openpyxl
import pytest

import morph
from morph.core import leipzig
from morph.core.corrections import Corrections
from morph.core.processes import rejection
from morph.evaluation.gold_files import read_corrections
from morph.export.catalogue import render
from morph.teaching.languages import Phenomenon, Recipe, make_language
from morph.teaching.languages.recipe import PROCESSES

ROOTS = ["sulat", "basa", "kain", "lakad", "takbo", "punta", "bili", "gawa", "hanap", "dalaw"]
TAGALOG = [form for root in ROOTS for stem in (root, root[:2] + root) for form in (stem, f"{stem[0]}um{stem[1:]}")]
WEAK = ["sag", "mach", "lach", "hol", "kauf", "lern", "frag", "spiel"]
STRONG = ["s_ng", "tr_nk", "f_nd", "b_nd", "spr_ng", "s_nk", "zw_ng", "kl_ng"]
GERMAN = [
    *(shape.format(stem) for stem in WEAK for shape in ("{}en", "{}te", "ge{}t")),
    *(
        shape.format(stem.replace("_", v))
        for stem in STRONG
        for shape, v in (("{}en", "i"), ("{}", "a"), ("ge{}en", "u"))
    ),
]


def induce(words, **options):
    return morph.induce(morph.Corpus.from_words(words), **options)


def written(result, word):
    return leipzig.show(result.segment(word))


def names(result):
    return {one.name for one in result.process_list}


@pytest.fixture(scope="module")
def tagalog():
    return induce(TAGALOG)


@pytest.mark.parametrize("options", [{}, {"mirrored": True, "hyphenated": True}, {"suffixes": 1, "stems": 10}], ids=str)
@pytest.mark.parametrize("process", PROCESSES)
def test_a_made_up_language_comes_out_as_it_was_made(process, options):
    language = make_language(Recipe([process], **options), seed=7)
    result, lexemes = induce([form.word for form in language.forms]), defaultdict(set)
    for form in language.forms:
        lexemes[form.stem].add(form.word)
        assert result.segment(form.word)[:2] == form.analysis[:2]
    assert {frozenset(forms) for forms in result.lexeme_list} == set(map(frozenset, lexemes.values()))
    assert [len(one.members) for one in result.paradigm_list] == [len(lexemes)]


@pytest.mark.parametrize("seed", range(3))
def test_affixes_alone_give_no_process(seed):
    phenomena = [[], [Phenomenon.HARMONY], [Phenomenon.CLASSES]][seed]
    language = make_language(Recipe(phenomena, prefixes=seed % 2 + 1, suffixes=2, stems=8, morphemes=2), seed)
    assert not induce([form.word for form in language.forms]).process_list


def test_two_obligatory_slots_are_no_circumfix():
    words = [prefix + root + suffix for root in ROOTS for prefix in ("ye", "wo") for suffix in ("em", "oh")]
    assert not induce(words).process_list


def test_the_mirror_image_has_the_same_analysis():
    forwards, backwards = induce(GERMAN), induce([word[::-1] for word in GERMAN])
    for word in GERMAN:
        assert tuple(one[::-1] for one in backwards.segment(word[::-1]).morphs[::-1]) == forwards.segment(word).morphs
    assert len(backwards.lexeme_list) == 16


def test_an_infix_and_a_copy_combine_in_one_row(tagalog):
    assert [written(tagalog, word) for word in TAGALOG[:4]] == ["sulat", "s<um>ulat", "su~sulat", "s<um>u~sulat"]
    assert tagalog.segment("sumulat").morphemes == ("sulat", "<um>", "sulat")
    assert len(tagalog.paradigm_list) == 1
    assert tagalog.grid(1).loc["sulat"].to_dict() == dict(zip(["Ø", "<um>", "CV~", "<um>CV~"], TAGALOG, strict=False))


def test_a_missing_form_is_predicted_and_read():
    result = induce([word for word in TAGALOG if word != "humahanap"])
    assert result.grid(1).loc["hanap", "<um>CV~"] == "*humahanap"
    assert written(result, "humahanap") == "h<um>a~hanap"


def test_any_word_is_inflected_with_the_processes(tagalog):
    assert set(tagalog.inflect("sumulat")["form"]) == set(TAGALOG[:4])
    new = tagalog.inflect("kanta")
    assert dict(zip(new["cell"], new["form"], strict=True))["<um>CV~"] == "kumakanta" and not new["count"].any()


def test_a_base_that_is_taken_out_joins_no_look_alikes():
    result = induce(GERMAN, corrections=Corrections().with_parted("binden", ["band", "gebunden"]))
    assert set(result.lexeme_of("sang")) == {"singen", "sang", "gesungen"} and "band" not in result.lexeme_of("binden")


def test_a_word_that_only_looks_infixed_is_left_whole():
    assert "infix" not in induce([*TAGALOG, "kumot"]).segment("kumot").kinds


def test_ablaut_and_circumfixes():
    result = induce(GERMAN)
    assert names(result) == {"ge>…<t", "ge>…<en", "\\i→a", "\\i→u"}
    assert [written(result, word) for word in ("gesagt", "gesungen", "sang")] == ["ge>sag<t", "ge>sung<en", "sang"]
    assert result.segment("gesungen").morphemes == ("ge>…<en", "sing", "ge>…<en")
    assert set(result.lexeme_of("band")) == {"binden", "band", "gebunden"}
    assert [(len(one.members), len(one.affixes)) for one in result.paradigm_list] == [(8, 3), (8, 3)]


def test_mutations_that_are_spelled_with_two_letters_are_no_infix_or_prefix():
    stems = [
        "bád",
        "bean",
        "bord",
        "bóthar",
        "cat",
        "ceist",
        "cóta",
        "cuid",
        "doras",
        "dún",
        "dinnéar",
        "deoch",
        "teach",
        "tír",
        "tobar",
        "tarbh",
    ]
    eclipsed = {"b": "m", "c": "g", "d": "n", "t": "d"}
    others = ["máthair", "oíche", "athair", "leathan", "droichead", "soitheach", "faiche"]
    result = induce([*others, *(one for s in stems for one in (s, f"{s[0]}h{s[1:]}", eclipsed[s[0]] + s))])
    assert [one.type for one in result.process_list] == ["mutation"] * 2
    assert set(result.lexeme_of("bean")) == {"bean", "bhean", "mbean"}
    assert result.segment("mbean").morphemes == result.segment("bhean").morphemes == ("bean",)


def test_letter_groups_stay_whole():
    words = [form for root in [*ROOTS, "ngiti", "ngawa"] for form in (root, root[: 2 + root.startswith("ng")] + root)]
    corpus = morph.Corpus.from_words(words, spelling=morph.corpus.spelling.Spelling(letter_groups=("ng",)))
    assert written(morph.induce(corpus), "ngingiti") == "ngi~ngiti"


def test_the_threshold_and_the_reason(tagalog):
    assert "infix <um>" in tagalog.explain("sumulat") and "meets the 0.35" in tagalog.explain("sumulat")
    strict = induce(TAGALOG, process_evidence=1)
    assert not strict.process_list and "infix" not in strict.segment("sumulat").kinds


def test_a_typed_process_spreads_whatever_the_threshold():
    typed = Corrections().with_analysis(*leipzig.parse("s<um>ulat")[:2])
    result = induce(TAGALOG, process_evidence=1, corrections=typed)
    assert written(result, "bumasa") == "b<um>asa"
    assert [(one.name, one.evidence) for one in result.process_list] == [("<um>", None)]


@pytest.mark.parametrize(
    ("typed", "words", "other", "expected"),
    [
        ("su~sulat", TAGALOG, "babasa", "ba~basa"),
        ("ge>sag<t", GERMAN, "gekauft", "ge>kauf<t"),
        ("anak~anak", ["anak", "anak-anak", "buku", "buku-buku"], "buku-buku", "buku~buku"),
    ],
)
def test_each_kind_can_be_taught(typed, words, other, expected):
    word = next(word for word in words if word.replace("-", "") == "".join(leipzig.parse(typed).morphs))
    corrections = Corrections().with_analysis(*leipzig.parse(typed, word)[:2])
    assert written(induce(words, process_evidence=1, corrections=corrections), other) == expected


def test_a_word_that_is_cut_otherwise_loses_its_process():
    result = induce(TAGALOG, corrections=Corrections().with_analysis(["lalakad"]))
    copied = next(one for one in result.process_list if one.name == "CV~")
    assert "lalakad" not in [one.word for one in copied.examples] and written(result, "babasa") == "ba~basa"


def test_corrections_files_take_leipzig_notation_and_rejected_processes(tmp_path):
    (path := tmp_path / "corrections.txt").write_text(f"# reject: {rejection('CV~')}\nkumain\tk<um>ain\n", "utf-8")
    result = induce(TAGALOG, corrections=read_corrections(path))
    assert names(result) == {"<um>"} and result.corrections.labels["kumain"].kinds == ("stem", "infix", "stem")
    path.write_bytes(render(result, "corrections", "txt"))
    assert read_corrections(path) == result.corrections


def test_the_table_and_the_exports(tagalog):
    assert set(tagalog.processes["process"]) == {"<um>", "CV~"} and set(tagalog.processes["stem_count"]) == {10}
    rows = json.loads(render(tagalog, "segmentations", "json"))["segmentations"]
    assert {row["word"]: row["leipzig"] for row in rows}["sumusulat"] == "s<um>u~sulat"
    sheet = openpyxl.load_workbook(io.BytesIO(render(tagalog, "processes", "xlsx")))["processes"]
    assert {row[0] for row in sheet.values} == {"process", "<um>", "CV~"}
    assert rb"b\textless{}um\textgreater{}a" in render(tagalog, "processes", "tex")
    assert "<um>CV~" in {line.split("\t")[3] for line in render(tagalog, "paradigms", "tsv").decode().splitlines()}
