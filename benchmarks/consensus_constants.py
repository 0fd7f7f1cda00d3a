"""Fit the constants of `morph/methods/consensus/confidence.py`, and show what each part of the method adds.

    python -m benchmarks.consensus_constants FOLDER [--fits DIR]

Each score comes from constants fitted to the other languages, whole and in samples of 2,000 types.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from benchmarks.consensus_sets import GoldSet, publish, read_sets, row
from morph.methods.consensus.chains import ChainGrammar
from morph.methods.consensus.confidence import logistic
from morph.methods.consensus.ensemble import GRAMMARS
from morph.methods.consensus.lattice import Array
from morph.methods.consensus.pooling import CUES, log_odds, pool_votes

EVERY_GRAMMAR = tuple(range(len(GRAMMARS)))
CHAINS = tuple(at for at in EVERY_GRAMMAR if isinstance(GRAMMARS[at], ChainGrammar))
INPUTS = (*CUES, "richness", "intercept")


class Variant(NamedTuple):
    label: str
    grammars: Sequence[int] = EVERY_GRAMMAR
    inputs: Sequence[str] = INPUTS


VARIANTS = (
    Variant("the whole method"),
    Variant("slot grammars only", [at for at in EVERY_GRAMMAR if at not in CHAINS]),
    Variant("chain grammars only", CHAINS),
    Variant("one grammar of each kind", [0, CHAINS[0]]),
    Variant("each word's own votes, not pooled", inputs=["own votes", *INPUTS[2:]]),
    *(Variant(f"without {name}", inputs=[other for other in INPUTS if other != name]) for name in INPUTS[:-1]),
)


def inputs_of(one: GoldSet, variant: Variant) -> Array:
    """A row for each position of the gold words. Richness always comes from all the grammars."""
    fit, own = one.fit, one.evidence.votes[:, variant.grammars].mean(axis=1)
    cues, richness = one.evidence.cues, fit.model.richness
    if variant.grammars != EVERY_GRAMMAR:
        index, votes = fit.model.index, fit.votes.cuts[:, variant.grammars].mean(axis=1)
        pool = pool_votes(index, index.lattice(fit.words[: fit.fitted]), votes)
        cues = pool.cues(index.lattice(list(one.gold)), own, True)
    columns = dict(zip(CUES, cues.T, strict=True))
    columns |= {"own votes": log_odds(own), "richness": np.full(len(own), richness), "intercept": np.ones(len(own))}
    return np.column_stack([columns[name] for name in variant.inputs])


def regress(sets: Sequence[tuple[GoldSet, Array]]) -> Array:
    """Logistic regression by Newton's method. Each set weighs the same."""
    inputs = np.vstack([columns[one.gaps] for one, columns in sets])
    truth = np.concatenate([one.truth for one, _ in sets])
    weight = np.concatenate([np.full(len(one.gaps), 1 / len(one.gaps)) for one, _ in sets])
    constants = np.zeros(inputs.shape[1])
    for _ in range(7):
        chance = logistic(inputs @ constants)
        curvature = (inputs.T * (weight * chance * (1 - chance))) @ inputs
        constants += np.linalg.lstsq(curvature, inputs.T @ (weight * (truth - chance)))[0]
    return constants


def main() -> None:
    whole = read_sets(__doc__)
    sets, rows = [*whole, *(one.sample(2000) for one in whole)], []
    for variant in VARIANTS:
        pairs = [(one, inputs_of(one, variant)) for one in sets]
        if variant is VARIANTS[0]:
            print(dict(zip(INPUTS, regress(pairs).round(2).tolist(), strict=True)))
        without = {one.name: regress([pair for pair in pairs if pair[0].name != one.name]) for one in whole}
        scores = [one.score(columns @ without[one.name]).f1 for one, columns in pairs]
        rows.append([*row(variant.label, scores[: len(whole)]), np.mean(scores[len(whole) :])])
    publish("ablation", ["", *(one.name for one in whole), "mean", "mean at 2,000 types"], rows)


if __name__ == "__main__":
    main()
