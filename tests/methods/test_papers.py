"""What the settings claim about the papers, and the preset that follows them."""

import pytest

import morph
from morph.core.settings import Origin, describe
from morph.methods import get_method

PUBLISHED = ["zeman", "uml", "paramor", "can", "bordag", "morfessor"]


def settings(method):
    return describe(get_method(method).settings)


@pytest.mark.parametrize("method", PUBLISHED)
def test_the_paper_preset_runs_and_every_setting_has_an_origin(method, run):
    status, out, _ = run("segment", "--sample", "constructed", "--size", 200, "--method", method, "--preset", "paper")
    assert status == 0 and " " in out
    assert all(one.tag and "{" not in one.tag + one.provenance for one in settings(method).values())


@pytest.mark.parametrize(
    ("method", "stated"),
    [
        ("zeman", {"stems_per_suffix": 1, "min_suffixes": 2}),
        ("uml", {"threshold": 5, "min_stems": 2, "min_suffixes": 2}),
        ("paramor", {"entropy": 0.5, "min_word_length": 6, "vocabulary": 50_000}),
        ("can", {"ending_threshold": 0.1, "merge_threshold": 0.75, "min_stems": 1, "classes": 77, "min_count": 11}),
        (
            "bordag",
            {"threshold": 6, "iterations": 3, "min_part_length": 4, "min_part_count": 20, "similar_words": 150}
            | {"trie_margin": 2, "trie_depth": 3, "trie_examples": 5},
        ),
    ],
)
def test_only_numbers_that_stand_in_a_paper_are_credited_to_it(method, stated):
    numbers = (one for one in settings(method).values() if one.is_number)
    assert {one.name: one.paper for one in numbers if "the paper has" in one.provenance} == stated


def test_paramors_search_and_clustering_are_from_earlier_work():
    earlier = [one.paper for one in settings("paramor").values() if one.is_number and one.origin is Origin.EARLIER_WORK]
    assert earlier == [0.25, 3, 0, 37, 37]


def test_cans_main_system_has_no_validity_check():
    assert settings("can")["validity_check"].provenance == "the paper has off"
    assert get_method("can").presets["paper"]["validity_check"] is False


def test_scaled_values_are_those_in_force(constructed):
    paramor, can, bordag = (morph.induce(constructed, method) for method in ("paramor", "can", "bordag"))
    assert paramor.settings.scaled(constructed)["min_words"] == paramor.detail.min_words < 37
    assert "its setting of 37, lowered" in paramor.detail.verdict(paramor.detail.kept[0])
    assert can.settings.scaled(constructed)["min_count"] == can.detail.floor < 11
    assert bordag.settings.scaled(constructed)["min_count"] == bordag.detail.floor < 10
