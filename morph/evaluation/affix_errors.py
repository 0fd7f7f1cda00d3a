"""Boundary errors, charged to the affix that stands at the boundary."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from morph.core.analysis import Analysis
from morph.core.notation import hyphenate
from morph.core.segmentation import Segmentation, kinds_around
from morph.evaluation.gold import Gold
from morph.evaluation.holding_out import held_out
from morph.evaluation.metrics import nearest


class Case(NamedTuple):
    word: str
    gold: tuple[str, ...]
    found: tuple[str, ...]


@dataclass
class AffixErrors:
    right: int = 0
    missed: list[Case] = field(default_factory=list)
    """The gold has the affix, and the method made no cut there."""
    wrong: list[Case] = field(default_factory=list)
    """The method cut the affix off, and the gold does not."""


def errors_by_affix(result: Analysis[Any], gold: Gold) -> dict[str, AffixErrors]:
    """Affixes with the most errors first. Gold has no kinds, so its longest morph is taken for the stem."""
    answers = {
        word: analyses[0]
        for one, rest in held_out(result, gold)
        for word, analyses in zip(rest.segmentations, one.analyses(rest.segmentations), strict=True)
    }
    errors: defaultdict[str, AffixErrors] = defaultdict(AffixErrors)
    for word, found in answers.items():
        morphs = nearest(gold.segmentations[word], found.cuts)
        truth = Segmentation(morphs, kinds_around(morphs.index(max(morphs, key=len)), len(morphs)))
        case = Case(word, morphs, found.morphs)
        for cut, affix in _affixes_at_cuts(truth):
            if cut in found.cuts:
                errors[affix].right += 1
            else:
                errors[affix].missed.append(case)
        for cut, affix in _affixes_at_cuts(found):
            if cut not in truth.cuts:
                errors[affix].wrong.append(case)
    return dict(sorted(errors.items(), key=lambda item: (-len(item[1].missed) - len(item[1].wrong), item[0])))


def _affixes_at_cuts(analysis: Segmentation) -> Iterator[tuple[int, str]]:
    for left, cut in enumerate(analysis.cuts):
        at = left if analysis.kinds[left] == "prefix" else left + 1
        yield cut, hyphenate(analysis.morphs[at], analysis.kinds[at])
