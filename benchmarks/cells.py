"""Score `morph inflect` on full tables of verbs, and write the table into docs/benchmarks.md.

    python -m benchmarks.cells FOLDER [--outputs DIR]

FOLDER holds cells/NAME/ with corpus.txt, words.txt and gold.tsv (word, form and cell). The measure is the best-match
accuracy of SIGMORPHON 2020 task 2.
"""

import argparse
import json
import tempfile
from collections import defaultdict
from collections.abc import Iterable, Sequence
from pathlib import Path
from statistics import mean

import numpy as np
from scipy.optimize import linear_sum_assignment

from benchmarks.report import MORPH, measure, publish

SURE = 0.8
FOUND = 0.4
"""A cell with this accuracy is one of the gold's, so that its forms can be judged."""

Cell = frozenset[tuple[str, str]]
"""Each word with its form."""


def distinct_cells(rows: Iterable[Sequence[str]]) -> dict[Cell, str]:
    """Cells with the same forms for all the words are one, under its first name."""
    cells = defaultdict(set)
    for word, form, cell in rows:
        cells[cell].add((word, form))
    return {frozenset(forms): name for name, forms in reversed(cells.items())}


def scores(gold_rows: Iterable[Sequence[str]], forms: Sequence[dict]) -> list[float]:
    gold = list(distinct_cells(gold_rows))
    found = distinct_cells((one["word"], one["form"], one["cell"]) for one in forms)
    accuracy = np.array([[len(cell & true) / len(dict(true)) for true in gold] for cell in found])
    rows, columns = linear_sum_assignment(accuracy, maximize=True)
    names = list(found.values())
    truth = {names[row]: gold[at] for row, at in zip(rows, columns, strict=True) if accuracy[row, at] >= FOUND}
    right = defaultdict(list)
    for one in forms:
        if one["cell"] in truth and not one["count"]:
            right[one["confidence"] >= SURE].append((one["word"], one["form"]) in truth[one["cell"]])
    best_match = float(100 * accuracy[rows, columns].sum() / max(accuracy.shape))
    return [best_match, len(found), len(gold), len(truth), *(100.0 * mean(right[key] or [0]) for key in (True, False))]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--outputs", type=Path, help="keep each output here, and reuse those already here")
    arguments = parser.parse_args()
    if not (sets := [path.parent for path in sorted(arguments.folder.glob("cells/*/corpus.txt"))]):
        parser.error(f"{arguments.folder} holds no cells/NAME/corpus.txt")
    rows = {}
    with tempfile.TemporaryDirectory() as scratch:
        (outputs := arguments.outputs or Path(scratch)).mkdir(exist_ok=True)
        for folder in sets:
            if not (output := outputs / f"cells-{folder.name}.json").exists():
                measure(*MORPH, "inflect", folder / "corpus.txt", "--words", folder / "words.txt", "-o", output)
            gold = (line.split("\t") for line in (folder / "gold.tsv").read_text(encoding="utf-8").splitlines())
            rows[folder.name] = scores(gold, json.loads(output.read_text(encoding="utf-8"))["forms"])
    sure = [f"right, if {SURE:.0%} sure", "right, if less sure"]
    headings = ["set", "accuracy", "cells", "in the gold", "of those found", *sure]
    means = ["mean", mean(row[0] for row in rows.values()), *[""] * 5]
    publish("cells", headings, [*([name, *row] for name, row in rows.items()), means])


if __name__ == "__main__":
    main()
