import json

import pytest
import vl_convert

import morph
from morph.charts.word_classes import class_endings_chart, class_links_chart

VERBS = ("walk", "jump", "play", "look", "help", "call")


def classes_of(ending="s", **settings):
    text = [line for verb in VERBS for line in (["we", verb], ["she", verb + ending])]
    return morph.induce(morph.Corpus.from_sentences(text), "can", **settings).detail


def rows_with(field, chart):
    return [row for rows in chart.to_dict()["datasets"].values() for row in rows if field in row]


def test_endings_stand_against_the_threshold():
    found = classes_of(ending_threshold=0.5)
    chart = class_endings_chart(found, found.class_of["walks"].number, most=2)
    assert [(row["affix"], row["words"], row["fate"]) for row in rows_with("affix", chart)] == [
        ("-s", 6, "candidate"),
        ("-ks", 2, "too rare"),
    ]
    assert rows_with("note", chart) == [{"share": 0.5, "note": "threshold 50%"}]


def test_a_paradigm_has_a_point_in_each_of_its_classes():
    found = classes_of()
    assert [(row["rank"], row["affix"], row["class"]) for row in rows_with("rank", class_links_chart(found))] == [
        (1, "Ø", found.class_of["walk"].name),
        (1, "s", found.class_of["walks"].name),
    ]
    assert rows_with("rank", class_links_chart(found, found.class_of["we"].number)) == []


def test_no_paradigms_still_draw():
    assert "<svg" in vl_convert.vegalite_to_svg(class_links_chart(classes_of(min_stems=50)).to_dict())


@pytest.mark.parametrize("draw", [class_endings_chart, class_links_chart])
def test_the_corpus_s_text_is_only_data(draw):
    found = classes_of("'].q")
    spec = draw(found, found.class_of["walk'].q"].number).to_dict()
    assert "'].q" in vl_convert.vegalite_to_svg(spec)
    del spec["datasets"]
    assert "'].q" not in json.dumps(spec)
