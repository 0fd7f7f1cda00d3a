"""What is not a corpus is refused by name, or passed over beside one."""

import pytest

from morph.corpus.read import Upload, read_corpus
from morph.errors import MorphError
from tests.corpus.specimens import ELAN, TEXTGRID_LONG, read, warnings, zipped


@pytest.mark.parametrize(
    ("content", "kind"),
    [
        ('{\n  "mtoto": 3\n}', "JSON data"),
        ('["mtoto", "watoto"]', "JSON data"),
        ('[\n ["mtoto", 3],\n ["watoto", 1]\n]', "JSON data"),
        ('[{"form": "mtoto"}]', "JSON data"),
        ('{"text": "mtoto"}\n{"text": "watoto"}\n', "JSON Lines"),
        ("{'mtoto': 3, 'watoto': 1}", "Python"),
        ("^watoto/mtoto<n><pl>$ ^wanasoma/*wanasoma$\n", "Apertium"),
        ('"<watoto>"\n\t"mtoto" N Pl\n', "Constraint Grammar"),
        ("! nouns\nLEXICON Root\ntoto Noun ;\n", "lexc"),
        ("define Vowel [a|e|i] ;\nregex Vowel* ;\n", "finite-state"),
        ("SET UTF-8\nSFX A Y 1\nSFX A 0 ni .\n", "Hunspell affix"),
        ("\\documentclass{article}\n\\begin{document}\nMtoto.\n", "LaTeX"),
        ("@book{a,\n title = {Kitabu}\n}", "BibTeX"),
        ("\\+DatabaseType Text\n\\ver 5.0\n\\mkr tx\n", "Toolbox settings"),
        ("\\Marker zx\n\\Name zx\n", "Paratext stylesheet"),
        ('<usx version="3.0">\n<para style="p">Mtoto.</para>\n</usx>', "USX"),
        ("<TEXT>\n<S><FORM>mtoto</FORM></S>\n</TEXT>", "XML .*<TEXT>"),
        ('<words>\n<w form="mtoto"/>\n</words>', "XML .*<words>"),
        ('<?xml version="1.0"?>\n<languageproject version="7"/>', "FLEx project.*FLExText"),
        (zipped({"Swahili.fwdata": "<languageproject/>", "WritingSystemStore/x.ldml": ""}), "FLEx backup.*FLExText"),
        (zipped({"mimetype": "", "META-INF/container.xml": ""}), "EPUB"),
        (b"SQLite format 3\0" + bytes(80), "SQLite"),
    ],
    ids=lambda value: value if isinstance(value, str) and len(value) < 20 else "",
)
def test_other_kinds_are_refused_by_name_whatever_the_files_name(content, kind):
    with pytest.raises(MorphError, match=rf"^sample.txt is .*{kind}"):
        read(content)


@pytest.mark.parametrize(
    "text", ["[laughs] mtoto anasoma.", "{aside} mtoto anasoma.", "<s> mtoto anasoma </s>\n", "LEXICON\nmtoto anasoma;"]
)
def test_text_that_only_begins_like_them_is_read(text):
    assert "mtoto" in read(text)


def test_a_refused_file_can_be_read_as_it_stands():
    assert read('{"mtoto": 3}', format="text").words == ("mtoto",)


def test_backups_and_side_files_add_no_words():
    files = {"a.eaf": ELAN, "a.eaf.001": ELAN, "a.eaf.002": ELAN, "a.eaf~": ELAN, "a.pfsx": "<x/>", "run.log": "done"}
    files |= {"a_tsconf.xml": "<timeseries/>", "metadata.csv": "file,speaker\na.eaf,Amina\n"}
    assert (read(zipped(files)), warnings(read(zipped(files)))) == (read(ELAN), "")
    assert read(zipped({"a.eaf.001": ELAN, "a.eaf.002": ELAN})) == read(ELAN)
    assert read(zipped({"parts.txt.001": "ni", "parts.txt.002": "tu"})).words == ("ni", "tu")
    assert read_corpus([Upload(name, ELAN.encode()) for name in ("a.eaf", "a.eaf.001")]) == read(ELAN)


def test_a_file_beside_its_own_export_is_reported():
    assert "count twice" in warnings(read(zipped({"a.eaf": ELAN, "a.TextGrid": TEXTGRID_LONG})))


def test_a_file_beside_its_copy_is_reported():
    assert "a copy of" in warnings(read(zipped({"a.eaf": ELAN, "a (1).eaf": ELAN})))
    assert not warnings(read(zipped({"a.txt": "ni usiku", "b.txt": "ni asiku"})))
