"""Boundary F1 of `consensus` on harder variants of each set, and how far its confidences can be trusted.

python -m benchmarks.consensus_robustness FOLDER [--fits DIR]
"""

from collections.abc import Callable, Mapping, Sequence
from itertools import pairwise

import numpy as np

from benchmarks.consensus_sets import GoldSet, publish, read_sets, row
from morph.methods.consensus.confidence import logistic

BANDS = (0, 0.05, 0.2, 0.4, 0.6, 0.8, 0.95, 1)
VARIANTS: Mapping[str, Callable[[GoldSet], GoldSet]] = {
    "as it is": lambda one: one,
    "spelled backwards": GoldSet.backwards,
    "gold words unseen": GoldSet.unseen,
    "2,000 types": lambda one: one.sample(2000),
    "2,000 types, backwards": lambda one: one.sample(2000).backwards(),
    "300 types": lambda one: one.sample(300),
}


def band_rows(sets: Sequence[GoldSet]) -> list[list[object]]:
    bands = [np.digitize(logistic(one.evidence.odds[one.gaps]), BANDS[1:-1]) for one in sets]
    return [
        row(
            f"{100 * low:.0f}–{high:.0%}",
            (100 * one.truth[of == band].mean() for one, of in zip(sets, bands, strict=True)),
        )
        for band, (low, high) in enumerate(pairwise(BANDS))
    ]


def main() -> None:
    sets = read_sets(__doc__)
    names = [*(one.name for one in sets), "mean"]
    publish("bands", ["confidence", *names], band_rows(sets))
    rows = [row(label, (vary(one).score().f1 for one in sets)) for label, vary in VARIANTS.items()]
    publish("accuracy", ["corpus", *names], rows)


if __name__ == "__main__":
    main()
