import xml.etree.ElementTree as ET

import numpy as np
import pytest

import morph
from morph.charts.associations import related_together
from morph.charts.catalogue import OWNERS


def texts(chart, path):
    morph.write_chart(chart, path / "chart.svg")
    return ["".join(text.itertext()) for text in ET.parse(path / "chart.svg").findall(".//{*}text")]


@pytest.mark.parametrize(("name", "owner"), OWNERS.items())
def test_every_chart_is_one_call(name, owner, constructed, tmp_path):
    drawn = morph.chart(morph.induce(constructed, owner or "zeman"), name, word=max(constructed.words, key=len))
    assert any(texts(drawn, tmp_path))


def test_tables_of_scores_and_sweeps_have_charts(english, gold_file, tmp_path):
    assert "EMMA-2" in texts(morph.chart(morph.score(morph.induce(english, "uml"), gold_file)), tmp_path)
    assert "F1" in texts(morph.chart(morph.sweep(english, "uml", "threshold", [1, 9], gold=gold_file)), tmp_path)
    assert "Paradigms" in texts(morph.chart(morph.sweep(english, "uml", "h1")), tmp_path)
    morph.write_chart(morph.chart(english), tmp_path / "chart.png")
    assert (tmp_path / "chart.png").read_bytes().startswith(b"\x89PNG")


def test_affixes_stay_text(tmp_path):
    suffixes = ("<b>", "'+datum.x", "$y$")
    corpus = morph.Corpus.from_words(stem + suffix for stem in ("walk", "jump", "play") for suffix in suffixes)
    assert {f"-{suffix}" for suffix in suffixes} <= set(
        texts(morph.chart(morph.induce(corpus, "uml"), "associations"), tmp_path)
    )


def test_related_suffixes_sit_together():
    order = related_together(np.array([[9, 0, 8, 0], [0, 9, 0, 7], [8, 0, 9, 1], [0, 7, 1, 9]]))
    assert set(order[:2]) in ({0, 2}, {1, 3})


def test_another_methods_chart_is_refused(english):
    with pytest.raises(morph.MorphError, match="belongs to paramor"):
        morph.chart(morph.induce(english, "zeman"), "lattice")
