"""Why a word was cut, or not, in a sentence."""

import numpy as np

from morph.core.notation import counted, isolate, show_morph, show_morphs
from morph.core.segmentation import Segmentation
from morph.methods.consensus.confidence import logistic
from morph.methods.consensus.evidence import Fit
from morph.methods.consensus.lattice import Array


def explain_cuts(fit: Fit, best: Segmentation, confidence: Array, threshold: float, granularity: float) -> str:
    """The reasons for the least sure cut or, if there is none, for the nearest miss."""
    word = "".join(best.morphs)
    offsets = [0, *fit.model.index.spelling.cut_points(word)]
    if len(offsets) == 1:
        return "Not cut: a word of one letter has no place for a boundary."
    gaps = sorted(range(1, len(offsets)), key=lambda gap: -confidence[gap])
    cut, uncut = gaps[: len(best.cuts)], gaps[len(best.cuts) :]

    def shown(gap: int) -> str:
        return show_morphs([word[: offsets[gap]], word[offsets[gap] :]])

    def sure(gap: int) -> str:
        return _percent(confidence[gap], threshold)

    needed = f"the {100 * threshold:.3g}% that granularity {granularity:g} asks for"
    gap = cut[-1] if cut else uncut[0]
    reasons = _reasons(fit, word, gap, offsets[gap], confidence[gap])
    if not cut:
        likeliest = f"the likeliest boundary, {shown(gap)},"
        return f"Not cut: {likeliest} has a confidence of {sure(gap)}, under {needed} ({reasons})."
    which = f"even the least sure boundary, {shown(gap)}," if len(cut) > 1 else "the boundary"
    missed = f"; the nearest miss is {shown(uncut[0])}, at {sure(uncut[0])}" if uncut else ""
    return (
        f"Cut as {show_morphs(best.morphs)} because {which} has a confidence of {sure(gap)}, "
        f"which meets {needed} ({reasons}){missed}."
    )


def _reasons(fit: Fit, word: str, gap: int, offset: int, confidence: float) -> str:
    evidence = fit.evidence_on([word])
    votes = evidence.votes.mean(axis=1)
    fitted = fit.rows.get(word, fit.fitted) < fit.fitted
    shares, words = fit.model.pool.shares(fit.model.index.lattice([word]), votes, fitted)
    reasons = [f"it has {votes[gap]:.0%} of the grammars' votes in this word"]
    for side, (verb, part) in enumerate([("begin with", word[:offset]), ("end in", word[offset:])]):
        if words[side, gap] > 1:
            group = f"the {counted(int(words[side, gap]), 'word')} that {verb} {isolate(show_morph(part))}"
            reasons.append(f"{shares[side, gap]:.0%} in {group}")
    if abs((untaught := logistic(evidence.odds)[gap]) - confidence) >= 0.02:
        reasons.append(f"and your corrections moved it from {untaught:.0%}")
    return ", ".join(reasons)


def _percent(confidence: float, threshold: float) -> str:
    """Rounded away from the threshold, so that a near miss never reads as a tie."""
    rounded = np.ceil if confidence >= threshold else np.floor
    near = abs(confidence - threshold) < 0.01
    return f"{rounded(1000 * confidence) / 10:g}%" if near else f"{confidence:.0%}"
