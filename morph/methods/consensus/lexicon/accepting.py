"""The processes that count: those with enough evidence, less those that the user rejected, and those they typed."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence

from morph.core.corrections import Corrections, Labelled
from morph.core.leipzig import JOINERS, units
from morph.core.processes import rejection
from morph.core.segmentation import Segmentation
from morph.corpus.corpus import Corpus
from morph.methods.consensus.evidence.processes.copies import TEMPLATES, Copy, FullCopy
from morph.methods.consensus.evidence.processes.finding import findings_of
from morph.methods.consensus.evidence.processes.infixes import PIVOTS, Infix
from morph.methods.consensus.evidence.processes.patterns import Frame, Pattern
from morph.methods.consensus.evidence.processes.process import Finding, Process
from morph.methods.consensus.evidence.processes.vocabulary import Vocabulary, inward, vocabulary_of
from morph.methods.consensus.evidence.strings import LEFT, RIGHT


def accepted(corpus: Corpus, evidence: float, corrections: Corrections) -> Mapping[Process, Finding | None]:
    """Each with the finding that speaks for it. One that only the user typed has none."""
    found: dict[Process, Finding | None] = {
        process: finding
        for finding in findings_of(corpus)
        if finding.strength >= evidence
        for process in finding.processes
    }
    for labelled in corrections.labels.values():
        if {"infix", "reduplicant"}.intersection(labelled.kinds):
            for process in _typed(vocabulary_of(corpus), labelled):
                if all((process.name, process.side) != (other.name, other.side) for other in found):
                    found[process] = None
    return {process: finding for process, finding in found.items() if not is_rejected(process, corrections)}


def is_rejected(process: Process, corrections: Corrections) -> bool:
    """Corrections are in the corpus's case, so that CV~ may stand there as cv~."""
    return not corrections.rejected.isdisjoint([name := rejection(process.name), name.lower()])


def _typed(vocabulary: Vocabulary, labelled: Labelled) -> Iterator[Process]:
    """The processes that would give this analysis."""
    morphs, kinds = [vocabulary.script.code(morph) for morph in labelled.morphs], labelled.kinds
    found = units(Segmentation(labelled.morphs, kinds))
    texts = ["".join(morphs[at] for at in unit.pieces) for unit in found]
    stem = next(at for at, unit in enumerate(found) if unit.kind == "stem")
    for at, (kind, pieces) in enumerate(found):
        if kind == "reduplicant":
            yield from _copy(vocabulary, texts[at], texts[stem], LEFT if at < stem else RIGHT)
        elif kind == "infix" and len(pieces) == 1 and kinds[pieces[0]] == "infix":
            before = "".join(morphs[piece] for piece in found[at - 1].pieces if piece < pieces[0])
            whole = texts[at - 1] + texts[stem] * (found[at - 1].kind == "reduplicant")
            yield from _infix(vocabulary, texts[at], whole, len(before))
        elif kind == "infix" and len(texts[at - 1]) == 3:
            own = sorted([*pieces, *found[at - 1].pieces])
            shape = "".join(morphs[piece] if piece in pieces else "\0" * len(morphs[piece]) for piece in own)
            yield Pattern.of(vocabulary, Frame(*shape.split("\0")))


def _copy(vocabulary: Vocabulary, copy: str, stem: str, side: int) -> Sequence[Process]:
    if copy.strip(JOINERS) == stem.strip(JOINERS):
        return [FullCopy.of(copy[: -len(copy.lstrip(JOINERS))] or stem[: -len(stem.lstrip(JOINERS))])]
    copy, stem = inward(copy, side), inward(stem, side)
    trials = [Copy.of(vocabulary, side, template, copy) for template in TEMPLATES]
    trials.append(Copy.of(vocabulary, side, "C", copy[:1], copy[1:]))
    return [trial for trial in trials if trial.apply(stem) == copy + stem][:1]


def _infix(vocabulary: Vocabulary, infix: str, host: str, at: int) -> Sequence[Process]:
    word, sides = host[:at] + infix + host[at:], (LEFT, RIGHT) if 2 * at <= len(host) else (RIGHT, LEFT)
    trials = (Infix.of(vocabulary, side, inward(infix, side), pivot) for side in sides for pivot in PIVOTS)
    return [trial for trial in trials if trial.apply(inward(host, trial.side)) == inward(word, trial.side)][:1]
