"""Why a word was cut, or not: first by the words that it is related to, and then by the numbers."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from morph.core.leipzig import show
from morph.core.notation import counted, isolate, show_affix, show_morphs
from morph.core.reason import Reason, some_of
from morph.core.segmentation import Segmentation
from morph.corpus.corpus import Corpus
from morph.methods.consensus.evidence.lattice import Array
from morph.methods.consensus.evidence.processes.process import Finding, Process

MOVED = 0.05
"""A smaller effect of corrections is not worth a mention."""


class Relatives(NamedTuple):
    mates: Sequence[str]
    family: Sequence[str]
    """A word of each other lexeme with one of its roots."""
    same_affix: Sequence[str]
    """Words with its outermost affix."""


class Confidences(NamedTuple):
    """For each gap of the word."""

    final: Array
    votes: Array
    """The share of the grammars' analyses that cut there."""
    uncorrected: Array


def explain_relatives(best: Segmentation, relatives: Relatives) -> str:
    mates, family = some_of(relatives.mates), some_of(relatives.family)
    if len(best.morphs) == 1:
        if mates:
            return f"Not cut: it is a plain form of the lexeme that also has {mates}."
        return (
            f"Not cut, though {family} may be built on it." if family else "Not cut: it has no relatives in the corpus."
        )
    reasons = [f"it shares its stem with {mates}"] if mates else [f"it shares a root with {family}"] if family else []
    if relatives.same_affix:
        at = outermost_affix(best)
        reasons.append(f"{show_affix(best.morphs[at], best.kinds[at])} recurs in {some_of(relatives.same_affix)}")
    return f"Cut as {show_morphs(best.morphs)}: {', and '.join(reasons) or 'its parts are like those of other words'}."


def explain_processes(
    best: Segmentation, base: str, evidence: Mapping[Process, Finding | None], threshold: float
) -> Reason:
    """`evidence` has each process of the word, with what speaks for it."""
    processes = " and ".join(f"the {one.type} {isolate(one.name)} ({one.description})" for one in evidence)
    sentences = [
        f"You typed {isolate(process.name)} in a correction."
        if finding is None
        else f"{counted(finding.stems, 'stem')} show {isolate(process.name)}; chance explains {finding.chance:.0%} of "
        f"them, so its evidence is {finding.strength:.2f}, which meets the {threshold:g} that is asked for."
        for process, finding in evidence.items()
    ]
    lead = f"Read as {isolate(show(best))}, beside {isolate(base)}. It has {processes}."
    return Reason(lead, lambda: " ".join(sentences))


def outermost_affix(best: Segmentation) -> int:
    return 0 if best.kinds[-1] == "stem" else -1


def explain_numbers(corpus: Corpus, best: Segmentation, sure: Confidences, threshold: float, granularity: float) -> str:
    """On the least sure cut or, if there is none, on the nearest miss."""
    word = "".join(best.morphs)
    offsets, gaps = corpus.spelling.cut_points(word), np.argsort(-sure.final, kind="stable").tolist()
    cut, uncut = gaps[: len(best.cuts)], gaps[len(best.cuts) :]

    def shown(gap: int) -> str:
        return show_morphs([word[: offsets[gap]], word[offsets[gap] :]])

    gap = cut[-1] if cut else uncut[0]
    which = f"The {'least sure' if cut else 'likeliest'} boundary, {shown(gap)}," if len(cut) != 1 else "The boundary"
    needed = f"{'which meets' if cut else 'under'} the {100 * threshold:.3g}% that granularity {granularity:g} asks for"
    notes = [f"{sure.votes[gap]:.0%} of the grammars' analyses cut there"]
    if abs(sure.uncorrected[gap] - sure.final[gap]) >= MOVED:
        notes.append(f"your corrections moved it from {sure.uncorrected[gap]:.0%}")
    if cut and uncut:
        notes.append(f"the nearest miss is {shown(uncut[0])}, at {_percent(sure.final[uncut[0]], threshold)}")
    return f"{which} has a confidence of {_percent(sure.final[gap], threshold)}, {needed}; {'; '.join(notes)}."


def _percent(confidence: float, threshold: float) -> str:
    """Rounded away from the threshold, so that a near miss never reads as a tie."""
    rounded = np.ceil if confidence >= threshold else np.floor
    near = abs(confidence - threshold) < 0.01
    return f"{rounded(1000 * confidence) / 10:g}%" if near else f"{confidence:.0%}"
