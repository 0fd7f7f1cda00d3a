import contextlib
import io
import json
import random
import zipfile
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

import morph
from morph.corpus.read import Upload
from morph.evaluation.gold import Gold
from morph.project.file import pack

VERSION_1 = Path(__file__).with_name("version-1.morph")
VERSION_2 = Path(__file__).with_name("version-2.morph")
EACH_VERSION = pytest.mark.parametrize("path", [VERSION_1, VERSION_2], ids=["1", "2"])


def edited(member, edit, path=VERSION_1):
    with zipfile.ZipFile(path) as old, zipfile.ZipFile(buffer := io.BytesIO(), "w") as new:
        for name in old.namelist():
            new.writestr(name, edit(old.read(name)) if name == member else old.read(name))
    return Upload("edited.morph", buffer.getvalue())


def test_the_stored_version_1_file_opens_whole():
    """Never regenerate this file: users have files like it."""
    project = morph.open_project(VERSION_1)
    corpus = project.corpus
    assert (corpus.name, len(corpus), corpus.counts["they"]) == ("notes.txt", 49, 6)
    assert corpus.has_contexts and corpus.words[corpus.text[1]] == "they"
    assert corpus.spelling.letter_groups == ("sh",) and project.read_options == {"letter_groups": ["sh"]}
    assert corpus.readings[0].skipped[0].examples == ("1984",)
    assert (project.method, project.settings["uml"]["threshold"], project.settings["zeman"]["min_stems"]) == (
        "uml",
        3,
        2,
    )
    assert set(project.settings) == {"consensus", "zeman", "uml", "paramor", "can", "bordag", "morfessor"}
    assert project.corrections == morph.Corrections.of([("lamp", "post", "s")], ["-er"])
    assert project.gold.segmentations["walked"] == (("walk", "ed"),) and project.gold.labels["went"]
    assert project.induce().segment("lampposts").morphs == ("lamp", "post", "s")


def test_the_stored_version_2_file_opens_whole():
    """Never regenerate this file either."""
    project = morph.open_project(VERSION_2)
    assert (project.name, project.id) == ("Field notes", morph.open_project(VERSION_1).id)
    assert [(text.name, text.parsed) for text in project.texts] == [("notes.txt", True), ("story.txt", False)]
    assert project.texts[1].read() == b"They went. She goes." and project.with_texts().corpus == project.corpus
    assert (project.method, project.values("uml")["threshold"], project.read_options["letter_groups"]) == (
        "uml",
        3,
        ["sh"],
    )
    assert project.corrections == morph.Corrections.of(
        [("lamp", "post", "s")], ["-er"], [("goes", "went")], [("she", "they")]
    )
    assert project.gold == morph.open_project(VERSION_1).gold
    assert project.unread["correction", "from a later version", "goes"] == {"note": "irregular"}
    assert [value["value"] for address, value in project.unread.items() if address[0] == "aside"] == [-1]


def test_an_invalid_setting_is_set_aside_and_reported(run, tmp_path):
    (path := tmp_path / "p.morph").write_bytes(
        edited("project.json", lambda data: data.replace(b'"threshold": 3', b'"threshold": -3')).data
    )
    status, _, err = run("words", path, "--quiet")
    assert status == 0 and "setting uml threshold" in err and morph.open_project(path).corrections


def test_a_saved_project_gives_identical_results(constructed, gold_file, tmp_path):
    corrections = morph.Corrections.of([(constructed.words[0],)], ["-a"])
    project = morph.Project(constructed, "uml", {"uml": {"threshold": 9}}, corrections, morph.read_gold(gold_file))
    project.save(tmp_path / "work.morph")
    opened = morph.open_project(tmp_path / "work.morph")
    assert opened.corpus == constructed and np.array_equal(opened.corpus.text, constructed.text)
    assert (opened.corpus.readings, opened.corpus.lemmas) == (constructed.readings, constructed.lemmas)
    assert (opened.gold, opened.corrections) == (project.gold, corrections)
    assert opened.induce().segmentations.equals(project.induce().segmentations)
    assert pack(opened) == pack(project)


def test_every_field_of_the_gold_is_saved(english):
    gold = Gold("g", {"cats": (("cat", "s"),)}, {"went": (("go", "+PST"),)}, (("go", "went"),), ("note",))
    gold = replace(gold, lemmas={"went": "go"}, roots={"cats": (0, 1, 2)}, in_corpus=True)
    assert all(vars(gold).values())
    assert morph.open_project(Upload("p.morph", pack(morph.Project(english, gold=gold)))).gold == gold


def test_a_copy_with_another_corpus_drops_the_texts(english):
    project = morph.open_project(VERSION_2)
    assert replace(project, method="zeman").texts and not replace(project, corpus=english).texts


def test_a_newer_file_asks_for_an_update():
    with pytest.raises(morph.MorphError, match=r"newer Morph.*Update"):
        morph.open_project(edited("project.json", lambda data: json.dumps(json.loads(data) | {"version": 99})))


def test_word_ids_out_of_range_are_damage():
    with pytest.raises(morph.MorphError, match="damaged"):
        morph.open_project(edited("trigrams.bin", lambda data: np.full(4, 10**6, "<i8").tobytes()))


@EACH_VERSION
@pytest.mark.parametrize("member", ["project.json", "corpus.json", "gold.json"])
def test_any_field_of_the_wrong_kind_gives_a_usable_project_or_our_error(member, path):
    with zipfile.ZipFile(path) as archive:
        data = json.loads(archive.read(member))
    for key in data:
        for wrong in (None, 7, "text", [], [7], [[]], {"a": 1}, {"a": [[7]]}):
            with contextlib.suppress(morph.MorphError):
                project = morph.open_project(edited(member, lambda _, d=data | {key: wrong}: json.dumps(d), path))
                assert project.induce("zeman").segmentations.shape[0] == len(morph.open_project(path).corpus)


@EACH_VERSION
def test_a_mangled_file_opens_unchanged_or_gives_our_error(path):
    whole, chance, refused = path.read_bytes(), random.Random(0), 0
    for _ in range(300):
        at = chance.randrange(len(whole))
        data = chance.choice([whole[:at], whole[:at] + bytes([whole[at] ^ 1 << chance.randrange(8)]) + whole[at + 1 :]])
        try:
            assert pack(morph.open_project(Upload("work.morph", data))) == pack(morph.open_project(path))
        except morph.MorphError:
            refused += 1
    assert refused > 200
