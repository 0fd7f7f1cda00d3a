"""Fit the constants of `morph/methods/consensus/evidence/confidence.py`, which turn the grammars' votes into odds.

    python -m benchmarks.consensus_constants FOLDER [--fits DIR]

They are fitted to the sets with gold cuts, whole and in samples of 2,000 types.
"""

import numpy as np

from benchmarks.consensus_sets import GoldSet, read_sets
from benchmarks.training import Examples, fit_linear
from morph.methods.consensus.evidence.pooling import CUES
from morph.methods.consensus.evidence.votes import fit_grammars

INPUTS = (*CUES, "richness")


def examples_of(one: GoldSet) -> Examples:
    """Each set weighs the same."""
    (grammars, gaps), (positions, truth) = fit_grammars(one.corpus), one.gaps()
    inputs = np.column_stack([gaps.cues[positions], np.full(len(truth), grammars.richness)])
    return Examples(INPUTS, inputs, np.zeros(len(truth)), truth, np.full(len(truth), 1 / len(truth)))


def main() -> None:
    whole = read_sets(__doc__)
    fitted = fit_linear([examples_of(one) for one in (*whole, *(one.sample(2000) for one in whole))], ridge=0)
    print(dict(zip((*INPUTS, "intercept"), fitted.layers[0][0].astype(float).round(2).tolist(), strict=True)))


if __name__ == "__main__":
    main()
