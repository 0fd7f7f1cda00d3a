"""Fitting one of the networks of `consensus`, by Adam with weight decay on the weighted log loss.

Golds differ in convention: one cuts finely, another counts derived words as forms. Each set therefore gets an offset
of its own while fitting, which is then dropped, so that the network gains nothing by telling the sets apart. No
library that is light enough to install for this has such offsets.
"""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from morph.methods.consensus.evidence.confidence import logistic
from morph.methods.consensus.evidence.contrasts import Cues
from morph.methods.consensus.evidence.lattice import Array
from morph.methods.consensus.lexicon.network import Network

BATCH, RATE, WARM_UP = 512, 0.006, 50
OFFSET_DECAY = 0.002


class Examples(NamedTuple):
    """Of one set."""

    names: Sequence[str]
    inputs: Array
    base: Array
    """The log odds that the network's output is added to."""
    truth: Array
    weight: Array


def drawn(cues: Cues, base: Array, truth: Array, weight: Array, interest: Array, size: float) -> Examples:
    """About `size` cases, the likelier drawn the more `interest` they have, and weighted to make up for that."""
    chance = np.minimum(weight * interest * size / max((weight * interest).sum(), 1e-9), 1)
    rows = np.flatnonzero(np.random.default_rng(0).random(len(chance)) < chance)
    inputs = np.array([row[rows] for cue in cues.values() for row in np.atleast_2d(cue)], np.float32).T
    weight = weight[rows] / chance[rows]
    return Examples(list(cues), inputs, base[rows], truth[rows], weight * size / (weight[truth[rows]].sum() + 1))


def fit(
    sets: Sequence[Examples], units: Sequence[int], epochs: int, decay: float, noise: float, offset_rate: float
) -> Network:
    """`noise` is added to the standardised inputs, so that no decision rests on the exact value of one."""
    chance = np.random.default_rng(0)
    inputs, base, truth, weight = (np.concatenate(part).astype(np.float32) for part in [*zip(*sets, strict=True)][1:])
    set_of = np.repeat(np.arange(len(sets)), [len(one.truth) for one in sets])
    centre, spread = inputs.mean(axis=0), inputs.std(axis=0) + 1e-3
    inputs, weight = (inputs - centre) / spread, weight / weight.mean()
    shapes = list(pairwise([inputs.shape[1], *units, 1]))
    weights = [chance.standard_normal(shape, np.float32) / np.float32(shape[0] ** 0.5) for shape in shapes]
    biases = [np.zeros(width, np.float32) for _, width in shapes]
    moments = [np.zeros((2, *one.shape), np.float32) for one in (*weights, *biases)]
    offsets, jitter = (
        np.zeros(len(sets), np.float32),
        noise * chance.standard_normal((8 * BATCH, len(centre)), np.float32),
    )
    whole = len(inputs) // BATCH * BATCH
    batches = np.concatenate([chance.permutation(len(inputs))[:whole] for _ in range(epochs)]).reshape(-1, BATCH)
    for step, rows in enumerate(batches, 1):
        layers = [inputs[rows] + jitter[chance.integers(7 * BATCH) :][:BATCH]]
        for matrix, bias in zip(weights[:-1], biases, strict=False):
            layers.append(np.maximum(layers[-1] @ matrix + bias, 0))
        odds = (layers[-1] @ weights[-1] + biases[-1])[:, 0] + base[rows] + offsets[set_of[rows]]
        errors = [((logistic(odds) - truth[rows]) * weight[rows] / BATCH)[:, None]]
        for matrix, layer in zip(weights[:0:-1], layers[:0:-1], strict=True):
            errors.insert(0, (errors[0] @ matrix.T) * (layer > 0))
        offsets -= offset_rate * np.bincount(set_of[rows], errors[-1][:, 0], len(sets)) + OFFSET_DECAY * offsets
        offsets -= np.average(offsets[set_of[rows]], weights=weight[rows])
        rate = RATE * min(step / WARM_UP, 1) * (1 - step / len(batches))
        slopes = [layer.T @ error for layer, error in zip(layers, errors, strict=True)] + [
            e.sum(axis=0) for e in errors
        ]
        for value, slope, (mean, square) in zip((*weights, *biases), slopes, moments, strict=True):
            mean += 0.1 * (slope - mean)
            square += 0.01 * (slope**2 - square)
            value -= rate * (mean / (np.sqrt(square / (1 - 0.99**step)) + 1e-7) + decay * value * (value.ndim > 1))
    weights[0] /= spread[:, None]
    biases[0] -= centre @ weights[0]
    return Network(sets[0].names, [np.vstack(layer).T.copy() for layer in zip(weights, biases, strict=True)])


def fit_linear(sets: Sequence[Examples], ridge: float = 0.005) -> Network:
    """Logistic regression by Newton's method, with no offsets: so few weights cannot tell the sets apart."""
    inputs, base, truth, weight = (np.concatenate(part).astype(float) for part in [*zip(*sets, strict=True)][1:])
    inputs = np.column_stack([inputs, np.ones(len(inputs))])
    penalty, weights = np.diag(inputs.var(axis=0) * ridge * weight[truth > 0].sum() / 3), np.zeros(inputs.shape[1])
    for _ in range(8):
        chance = logistic(base + inputs @ weights)
        curvature = (inputs.T * weight * chance * (1 - chance)) @ inputs + penalty
        weights += np.linalg.solve(curvature, inputs.T @ (weight * (truth - chance)) - penalty @ weights)
    return Network(sets[0].names, [weights[None].astype(np.float32)])
