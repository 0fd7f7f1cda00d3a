"""The odds that a letter is in a root: by the length and uses of its likely morph, and whether mates share it."""

import numpy as np

from morph.methods.consensus.evidence.confidence import logistic
from morph.methods.consensus.evidence.contrasts import Cues
from morph.methods.consensus.evidence.gathering import Evidence
from morph.methods.consensus.evidence.grammars.tally import STEM
from morph.methods.consensus.evidence.lattice import Array, per_letter
from morph.methods.consensus.evidence.numbering import hash_runs, number


def root_cues(evidence: Evidence, links: Array, odds: Array) -> Cues:
    """For each letter. `odds` are those of the boundaries, which give the morph that it is likely in."""
    gaps, strings, pairs, usage = evidence
    starts, chance = strings.starts, logistic(links)
    begins = np.union1d(np.flatnonzero(odds > 0), starts)
    length, firsts = np.diff(begins), np.searchsorted(begins, starts)
    text = hash_runs(strings.letters, begins, True)[begins[:-1]]
    spelled = hash_runs(strings.letters, starts, True)[starts[:-1]]
    morph, whole = np.split(number(np.concatenate([text, spelled])), [len(text)])
    as_word = np.zeros(len(text) + len(spelled), np.float32)
    as_word[whole] = 1 + usage.height
    uses, root = np.log(np.bincount(morph)[morph]), np.add.reduceat(strings.root, begins[:-1]) / length
    mates = per_letter(starts, np.bincount(pairs.word.ravel(), np.tile(chance, 2), strings.words))
    shared = np.add.reduceat(_shared(evidence, chance) / (mates + 0.3), begins[:-1]) / length

    def beside_the_best(values: Array) -> Array:
        return values - per_letter(firsts, np.maximum.reduceat(values, firsts[:-1]))

    def usual(values: Array) -> Array:
        return (np.bincount(morph, values) / np.bincount(morph).clip(1))[morph]

    by_morph = {
        "length": np.log(length),
        "length beside the longest": beside_the_best(np.log(length)),
        "uses": uses - np.log(strings.words),
        "uses beside the rarest": beside_the_best(-uses),
        "root": root,
        "root beside the best": beside_the_best(root),
        "is a word": as_word[morph] > 0,
        "height as a word": as_word[morph],
        "shared with mates": shared,
        "shared beside the best": beside_the_best(shared),
        "usually shared": usual(beside_the_best(shared)),
        "usually the longest": usual(beside_the_best(length) == 0),
        "stem votes": np.add.reduceat(gaps.roles[:, STEM], begins[:-1]) / length,
        "morphs": per_letter(firsts, np.log(np.diff(firsts))),
    }
    cues = {name: per_letter(begins, values.astype(np.float32)) for name, values in by_morph.items()}
    return cues | {"stem votes of the letter": gaps.roles[:, STEM], "root of the letter": strings.root}


def _shared(evidence: Evidence, chance: Array) -> Array:
    """For each position, the summed chance of the pairs in whose core it stands."""
    edges, size, weight = evidence.pairs.edge, len(evidence.strings.letters) + 1, np.tile(chance, 2)
    steps = np.bincount(edges.min(axis=0).ravel(), weight, size) - np.bincount(edges.max(axis=0).ravel(), weight, size)
    return np.maximum(np.cumsum(steps)[:-1], 0).astype(np.float32)
