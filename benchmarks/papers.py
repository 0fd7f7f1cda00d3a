"""Score each published method by its paper's measure, and write the two side by side on the method's page.

    python -m benchmarks.papers FOLDER [--methods NAME...]

FOLDER is that of benchmarks.accuracy.
"""

import argparse
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

import morph
from benchmarks.report import DOC, publish
from morph.evaluation.gold import Gold
from morph.methods import preset_values


class Result(NamedTuple):
    """One of a paper's results, with the nearest of our sets."""

    language: str
    measure: str
    published: tuple[float, float, float]
    """Precision, recall and F1."""
    set: str


RESULTS = {
    "zeman": [  # Section 4.
        Result("English", "Challenge", (52.98, 42.07, 46.90), "eng"),
        Result("Finnish", "Challenge", (58.84, 20.92, 30.87), "fin"),
        Result("Turkish", "Challenge", (65.81, 18.79, 29.23), "tur"),
    ],
    "uml": [Result("English", "Desai", (93, 92, 92), "eng")],  # Table 1.
    "paramor": [  # Table 2, the row +P +Seg.
        Result("English", "Challenge", (50.6, 63.3, 56.3), "eng"),
        Result("Finnish", "Challenge", (49.8, 47.3, 48.5), "fin"),
        Result("Turkish", "Challenge", (51.9, 52.1, 52.0), "tur"),
    ],
    "can": [Result("English", "Challenge", (58.52, 44.82, 50.76), "eng-text")],  # Table 2.
    "bordag": [  # Its own Table 2, and that of Monson et al.
        Result("German, and ours English", "boundary", (68.92, 66.10, 67.48), "eng-text"),
        Result("English", "Challenge", (59.7, 32.1, 41.8), "eng-text"),
    ],
}
LEFT_OUT: dict[str, dict[str, Any]] = {"paramor": {"with_morfessor": False}}
"""Training Morfessor takes minutes a set."""


@cache
def _read(folder: Path) -> tuple[morph.Corpus, Gold]:
    return morph.read_corpus(folder / "corpus.txt"), morph.read_gold(folder / "gold.tsv")


def _row(method: str, result: Result, folder: Path) -> list[str]:
    corpus, gold = _read(folder / "segmentation" / result.set)
    as_published = {**preset_values(method, "paper"), **LEFT_OUT.get(method, {})}
    scores = (
        morph.score(morph.induce(corpus, method, **values), gold, measures=result.measure).iloc[0]
        for values in (as_published, {})
    )
    figures = ["{:.1f}, {:.1f}, **{:.1f}**".format(*score) for score in (result.published, *scores)]
    return [result.language, result.measure, *figures]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--methods", nargs="+", default=RESULTS, choices=RESULTS)
    arguments = parser.parse_args()
    for method in arguments.methods:
        rows = [_row(method, result, arguments.folder) for result in RESULTS[method]]
        headings = ["language", "measure", "the paper", "`--preset paper`", "the defaults"]
        publish("results", headings, rows, DOC.parent / "methods" / f"{method}.md")


if __name__ == "__main__":
    main()
