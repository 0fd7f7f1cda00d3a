"""Fit the four networks of `consensus`, or score each language by networks fitted without it.

    python -m benchmarks.consensus_weights FOLDER [--left-out] [--fits DIR]

Without --left-out it rewrites morph/methods/consensus/lexicon/weights. It needs the extra `benchmarks`.
"""

import argparse
import tempfile
from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path
from unittest.mock import patch

import numpy as np

from benchmarks import accuracy
from benchmarks.consensus_sets import GoldSet, keep_fits, publish
from benchmarks.training import Examples, drawn, fit, fit_linear
from benchmarks.training_sets import TrainingSet, training_sets
from morph.core.cache import clear_cache
from morph.methods.consensus.evidence.confidence import logistic
from morph.methods.consensus.evidence.contrasts import Cues
from morph.methods.consensus.evidence.lattice import Array, per_letter
from morph.methods.consensus.lexicon import network
from morph.methods.consensus.lexicon.boundaries import boundary_cues, boundary_odds
from morph.methods.consensus.lexicon.links import first_cues, link_odds, second_cues
from morph.methods.consensus.lexicon.network import Network
from morph.methods.consensus.lexicon.roots import root_cues

PAIRS = {
    "texts": 24_000,
    "forms": 9000,
    "lexemes": 8000,
    "wordfreq": 4800,
    "dictionary": 4800,
    "invented": 2100,
    "table": 300,
}
GAPS = {"segmentation": 10_000, "text": 3000, "frequent": 15_000, "roots": 7000, "small": 7000}
LETTERS = {"roots": 15_000, "invented": 2000, "table": 100}
"""How many cases each kind of set gives, and so how much it counts."""
UNITS, EPOCHS, DECAY, OFFSET_RATE = (48, 24), 5, 0.2, 50
FOLDS = 3


def pair_examples(one: TrainingSet, cues: Cues, rows: Array, base: Array, interest: Array) -> Examples:
    """As in the measure `mates`, a word of a large lexeme does not count for more. A frequent word does."""
    numbers: dict[object, int] = {}
    lemma = np.array(
        [numbers.setdefault(one.lemmas[w], len(numbers) + 1) if w in one.lemmas else 0 for w in one.corpus.words]
    )
    word = one.evidence.pairs.word[:, rows]
    weight = lemma[word].all(axis=0) / np.sqrt(np.bincount(lemma)[lemma[word]].max(axis=0).clip(2))
    if one.corpus.tokens > len(one.corpus):
        weight *= 1 + 600 / (200 + word.min(axis=0))
    truth = np.equal(*lemma[word])
    return drawn(cues, base, truth, weight, np.where(truth, 1, 0.05 + interest), PAIRS[one.kind])


def first_examples(one: TrainingSet) -> Examples:
    rarity = one.evidence.pairs.rarity
    return pair_examples(one, first_cues(one.evidence), np.arange(len(rarity)), np.zeros(len(rarity)), rarity)


def second_examples(one: TrainingSet, first: Network) -> Examples | None:
    odds = first(first_cues(one.evidence))
    rows, cues = second_cues(one.evidence, odds)
    return pair_examples(one, cues, rows, odds[rows], 2 * np.sqrt(logistic(odds[rows]))) if cues else None


def gap_examples(one: TrainingSet, links: Array) -> Examples:
    gaps = one.evidence.gaps
    truth, is_known = np.zeros((2, len(gaps.odds)), bool)
    positions, is_cut = GoldSet(one.language, one.corpus, one.segmentations).gaps()
    truth[positions], is_known[positions] = is_cut, True
    interest = np.where(truth, 1, 0.2 + logistic(gaps.odds))
    return drawn(boundary_cues(one.evidence, links), gaps.odds, truth, is_known, interest, GAPS[one.kind])


def root_examples(one: TrainingSet, links: Array, boundaries: Network) -> Examples:
    gaps, ids = one.evidence.gaps, one.corpus.ids
    offset = np.cumsum(gaps.widths) - gaps.widths
    in_root = [offset[gaps.starts[ids[word]]] + at for word, own in one.roots.items() if word in ids for at in own]
    is_known, ones = per_letter(gaps.starts, np.array([word in one.roots for word in ids])), np.ones(len(offset))
    cues = root_cues(one.evidence, links, boundary_odds(one.evidence, links, boundaries))
    return drawn(cues, 0 * ones, np.isin(offset, in_root), is_known, ones, LETTERS[one.kind])


def fit_networks(sets: Sequence[TrainingSet]) -> None:
    """Each in turn, as each reads the ones before it, and saved as it is done."""
    paired = [one for one in sets if one.kind in PAIRS and len(one.evidence.pairs.chance)]
    first = fit([first_examples(one) for one in paired], UNITS, EPOCHS, DECAY, 0.1, OFFSET_RATE)
    examples = [found for one in paired if (found := second_examples(one, first))]
    second = fit(examples, UNITS, EPOCHS, DECAY, 0.15, OFFSET_RATE)
    linked = [(one, link_odds(one.evidence, first, second)) for one in sets if one.kind in GAPS | LETTERS]
    boundaries = fit_linear([gap_examples(one, links) for one, links in linked if one.kind in GAPS])
    roots = fit_linear([root_examples(one, links, boundaries) for one, links in linked if one.kind in LETTERS])
    for name, fitted in {
        "links-first": first,
        "links-second": second,
        "boundaries": boundaries,
        "roots": roots,
    }.items():
        fitted.save(name)
    network.network.cache_clear()
    clear_cache()


def score_left_out(folder: Path, sets: Sequence[TrainingSet]) -> None:
    corpora = {kind: sorted(path.parent for path in folder.glob(f"{kind}/*/corpus.txt")) for kind in accuracy.KINDS}
    corpora = {kind: [one for one in found if "-" not in one.name] for kind, found in corpora.items()}
    languages = sorted({one.name for found in corpora.values() for one in found})
    scores: dict[tuple[str, str], dict[str, float]] = defaultdict(dict)
    for fold in range(FOLDS):
        left_out = languages[fold::FOLDS]
        with tempfile.TemporaryDirectory() as scratch, patch.object(network, "WEIGHTS", Path(scratch)):
            fit_networks([one for one in sets if one.language not in left_out])
            for kind, measures in accuracy.KINDS.items():
                own = [one for one in corpora[kind] if one.name in left_out]
                for measure, found in accuracy.run(own, [*measures], ["consensus"], Path(scratch)).items():
                    scores[kind, measure] |= found["consensus"]
    rows = [
        [
            kind,
            measure,
            float(np.mean([*found.values()])),
            ", ".join(f"{name} {found[name]:.1f}" for name in sorted(found)),
        ]
        for (kind, measure), found in scores.items()
    ]
    publish("left out", ["sets", "measure", "mean", "each"], rows)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("folder", type=Path, help="holds KIND/NAME/corpus.txt with its gold")
    parser.add_argument("--left-out", action="store_true")
    parser.add_argument("--fits", type=Path, help="keep the fitted grammars here, and reuse those already here")
    arguments = parser.parse_args()
    keep_fits(arguments.fits)
    sets = list(training_sets(arguments.folder))
    if arguments.left_out:
        score_left_out(arguments.folder, sets)
    else:
        fit_networks(sets)


if __name__ == "__main__":
    main()
