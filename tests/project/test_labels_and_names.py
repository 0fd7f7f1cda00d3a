from dataclasses import replace

import pytest

import morph
from morph.core.corrections import Corrections, Name
from morph.project.records import CORRECTION, correction_records, count_corrections, describe_aside, sound_records

GIVEN = replace(
    Corrections().with_analysis(["walk", "ing"], ["prefix", "stem"]).with_own_analyses(),
    names=frozenset([Name("gloss", "-ed", "walked", "PST")]),
)


def test_kinds_names_and_the_choice_to_build_on_the_files_are_saved(english, tmp_path):
    morph.Project(english, "zeman", corrections=GIVEN).save(tmp_path / "work.morph")
    opened = morph.open_project(tmp_path / "work.morph")
    assert opened.corrections == GIVEN
    assert opened.induce().segment("walking").kinds == ("prefix", "stem")
    assert count_corrections(correction_records(GIVEN)) == 3


def test_kinds_go_with_the_cuts_that_they_label():
    assert not GIVEN.with_analysis(["wal", "king"]).labelled
    assert GIVEN.without("walking") == replace(GIVEN, analyses=frozenset(), labelled=frozenset())


@pytest.mark.parametrize(
    ("key", "value"),
    [
        (("kinds", "ab"), {"morphs": ["a", "b"], "kinds": ["stem"]}),
        (("kinds", "ab"), {"morphs": ["a", "b"], "kinds": ["stem", "tail"]}),
        (("name", "gloss", "-a"), "PL"),
        (("name", "gloss", "-a", "ka"), 7),
        (("own analyses",), "no"),
    ],
)
def test_a_damaged_record_is_set_aside(key, value):
    assert len(describe_aside(sound_records({(CORRECTION, *key): value}))) == 1
