"""The kinds and names of the morphs that processes make, and of the stems that they part or change."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from itertools import accumulate, pairwise

from morph.core.segmentation import Segmentation
from morph.methods.consensus.evidence.processes.undoing import Undone
from morph.methods.consensus.evidence.script import Script
from morph.methods.consensus.evidence.strings import LEFT, RIGHT


def with_processes(analysis: Segmentation, undone: Undone, script: Script, stems: Mapping[str, str]) -> Segmentation:
    """The pieces of a stem share the name of what they spell without processes, or the one that `stems` gives that."""
    layout, kinds, names = undone.layout(), list(analysis.kinds), list(analysis.morphemes)
    spans = list(pairwise([0, *accumulate(len(script.code(morph)) for morph in analysis.morphs)]))
    hosts: list[list[int]] = []
    for at, (start, end) in enumerate(spans):
        if owner := layout.owners[start]:
            kinds[at], names[at] = owner.kind, owner.name
        elif start < layout.reach[RIGHT] and end > layout.reach[LEFT]:
            is_parted = hosts and hosts[-1][-1] == at - 2 and kinds[at - 1] == "infix"
            hosts.append([*hosts.pop(), at] if is_parted else [at])
    for pieces in hosts:
        start, end = spans[pieces[0]][LEFT], spans[pieces[-1]][RIGHT]
        plain = "".join(letter for letter, at in zip(undone.plain, layout.places, strict=False) if start <= at < end)
        # An affix may be a host too, as in Tagalog p<in>a-sulat.
        is_stem = "stem" not in kinds or any(kinds[at] == "stem" for at in pieces)
        for at in pieces if is_stem or len(pieces) > 1 else ():
            kinds[at] = "stem" if is_stem else kinds[pieces[0]]
            written = script.spell(plain)
            names[at] = stems.get(plain, written) if is_stem else Segmentation((written,), (kinds[at],)).morphemes[0]
    return analysis._replace(kinds=tuple(kinds), labels=tuple(names))


def with_circumfix(analysis: Segmentation, names: Mapping[Sequence[str], str]) -> Segmentation:
    """`names` are those of the circumfixes, by their two halves as they are written."""
    morphs, kinds = analysis.morphs, list(analysis.kinds)
    for before in (at for at in range(kinds.index("stem"))[::-1] if kinds[at] == "prefix"):
        after = next((at for at in range(before, len(kinds)) if kinds[at] == "suffix"), None)
        if after and "stem" not in kinds[after:] and (name := names.get((morphs[before], morphs[after]))):
            labels = list(analysis.morphemes)
            kinds[before] = kinds[after] = "circumfix"
            labels[before] = labels[after] = name
            return analysis._replace(kinds=tuple(kinds), labels=tuple(labels))
    return analysis
