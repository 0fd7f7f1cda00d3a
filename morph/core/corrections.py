"""The user's corrections, and how they overrule any method."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace

from morph.core.notation import hyphenate
from morph.core.paradigm import Paradigm
from morph.core.segmentation import Segmentation, cuts_of, kinds_around
from morph.corpus.spelling import Spelling
from morph.lazy import lazy

BY_USER = "your correction"
REJECT = "# reject:"
"""In a file of corrections, the start of a line that rejects affixes."""


@dataclass(frozen=True)
class Corrections:
    """Analyses that the user gave or accepted, and affixes that the user rejected. Immutable."""

    analyses: frozenset[tuple[str, ...]] = frozenset()
    """The morphs of each corrected word, in the corpus's normal form."""
    rejected: frozenset[str] = frozenset()
    """Written `-er` for a suffix and `be-` for a prefix."""

    @classmethod
    def of(cls, analyses: Iterable[Sequence[str]], rejected: Iterable[str] = ()) -> Corrections:
        """Of two analyses of one word, the later holds."""
        by_word = {"".join(morphs): tuple(filter(None, morphs)) for morphs in analyses}
        return cls(frozenset(filter(None, by_word.values())), frozenset(rejected))

    @lazy
    def words(self) -> Mapping[str, tuple[str, ...]]:
        """Each corrected word with its morphs, in sorted order."""
        return {"".join(morphs): morphs for morphs in sorted(self.analyses, key="".join)}

    def __bool__(self) -> bool:
        return bool(self.analyses or self.rejected)

    def normalised(self, spelling: Spelling) -> Corrections:
        """These corrections, in the case and Unicode form of a corpus."""
        analyses = (tuple(map(spelling.normalise, morphs)) for morphs in self.words.values())
        return Corrections.of(analyses, map(spelling.normalise, self.rejected))

    def with_analysis(self, morphs: Sequence[str]) -> Corrections:
        return Corrections.of([*self.analyses, morphs], self.rejected)

    def with_rejected(self, affix: str) -> Corrections:
        return replace(self, rejected=self.rejected | {affix})

    def merged(self, later: Corrections) -> Corrections:
        return Corrections.of([*self.analyses, *later.analyses], self.rejected | later.rejected)

    def minus(self, other: Corrections) -> Corrections:
        return Corrections(self.analyses - other.analyses, self.rejected - other.rejected)

    def without(self, word_or_affix: str) -> Corrections:
        analyses = self.analyses - {self.words.get(word_or_affix, ())}
        return Corrections(analyses, self.rejected - {word_or_affix})

    def overrule(self, word: str, proposed: Sequence[Segmentation]) -> Sequence[Segmentation]:
        """The analyses of `word` that stand, given those that a method `proposed`."""
        if morphs := self.words.get(word):
            return [_label(morphs, proposed[0])]
        if not self.rejected:
            return proposed
        distinct: dict[tuple[str, ...], Segmentation] = {}
        for analysis in map(self._without_rejected, proposed):
            distinct.setdefault(analysis.morphs, analysis)
        return list(distinct.values())

    def prune(self, paradigm: Paradigm) -> Paradigm | None:
        """`paradigm` without the rejected affixes; None if that leaves no contrast."""
        kept = tuple(a for a in paradigm.affixes if hyphenate(a, paradigm.side) not in self.rejected)
        if len(kept) == len(paradigm.affixes):
            return paradigm
        members = {stem: [a for a in affixes if a in kept] for stem, affixes in paradigm.members.items()}
        members = {stem: affixes for stem, affixes in members.items() if affixes}
        return replace(paradigm, affixes=kept, members=members) if len(kept) > 1 and members else None

    def _without_rejected(self, analysis: Segmentation) -> Segmentation:
        """Join each rejected affix to its neighbour on the stem's side."""
        morphs, kinds, confidences = list(analysis.morphs), list(analysis.kinds), list(analysis.confidences)
        while at_rejected := [i for i, m in enumerate(morphs) if hyphenate(m, kinds[i]) in self.rejected]:
            at = at_rejected[0]
            if kinds[at] == "stem":  # A stem that is spelled with a hyphen.
                break
            left = at - 1 if kinds[at] == "suffix" else at
            morphs[left : left + 2] = [morphs[left] + morphs[left + 1]]
            del kinds[at], confidences[left : left + 1]
        if len(morphs) == len(analysis.morphs):
            return analysis
        return Segmentation(tuple(morphs), tuple(kinds), "an affix you rejected", tuple(confidences))


def _label(morphs: tuple[str, ...], proposed: Segmentation) -> Segmentation:
    """The user gives no labels: take the method's, or else the stem that best overlaps the method's."""
    if morphs == proposed.morphs:
        return Segmentation(morphs, proposed.kinds, BY_USER)
    in_stem = [kind == "stem" for m, kind in zip(proposed.morphs, proposed.kinds, strict=True) for _ in m]
    starts = (0, *cuts_of(morphs))
    overlaps = [sum(in_stem[start : start + len(m)]) for start, m in zip(starts, morphs, strict=True)]
    return Segmentation(morphs, kinds_around(overlaps.index(max(overlaps)), len(morphs)), BY_USER)
