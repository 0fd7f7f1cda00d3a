"""Lexemes, paradigms and alternations, from the word list alone.

Words that differ by a recurring pair of endings are linked (`links`), and groups whose links are strong
on average are lexemes (`grouping`). A mixture model sorts the lexemes into classes (`classes`). Regular
changes of the stem show up between classes (`folding`) and between lexemes (`variants`); they are undone,
and the words are grouped and sorted again (`stages`).

>>> words = [stem + suffix for stem in ("walk", "jump", "play") for suffix in ("", "ed", "ing", "s")]
>>> inflect(Corpus.from_words(words), InflectionSettings(), Corrections()).paradigms
[<Paradigm Ø.ed.ing.s: 3 stems>]
"""

from collections.abc import Sequence
from dataclasses import dataclass

from morph.core.cache import collector_paused
from morph.core.corrections import Corrections
from morph.core.method import StageCount
from morph.core.paradigm import Discarded, Paradigm
from morph.corpus.corpus import Corpus
from morph.lazy import lazy
from morph.methods.consensus.inflection import stages
from morph.methods.consensus.inflection.alternations import Alternation, edited
from morph.methods.consensus.inflection.harmony import conditioned
from morph.methods.consensus.inflection.settings import InflectionSettings
from morph.methods.consensus.inflection.vocabulary import vowels

__all__ = ["Alternation", "Inflection", "InflectionSettings", "inflect"]

FEW_STEMS = "too few stems"
MORE_AFFIXES = "too few stems for its affixes"


@dataclass(frozen=True)
class Inflection:
    """Each part is worked out when it is first asked for."""

    corpus: Corpus
    settings: InflectionSettings
    corrections: Corrections

    @lazy
    def lexemes(self) -> Sequence[Sequence[str]]:
        """Every word in exactly one group; groups, and forms within them, by falling frequency."""
        groups: dict[int, list[str]] = {}
        heads = stages.lexemes(self.corpus, self.settings, self.corrections).tolist()
        with collector_paused():
            for word, head in zip(self.corpus.words, heads, strict=True):
                groups.setdefault(head, []).append(word)
        return list(groups.values())

    @lazy
    def paradigms(self) -> Sequence[Paradigm]:
        return [paradigm for paradigm in self._candidates if not self._fault(paradigm)]

    @lazy
    def discarded(self) -> Sequence[Discarded]:
        return [Discarded(paradigm, fault) for paradigm in self._candidates if (fault := self._fault(paradigm))]

    @lazy
    def alternations(self) -> Sequence[Alternation]:
        """The best attested first."""
        found: list[Alternation] = []
        for view, classes in stages.classes(self.corpus, self.settings, self.corrections):
            members = [member for members in classes for member in members]
            found += edited(members, view)
            found += conditioned(members, view.vocabulary, vowels(self.corpus))
        return sorted((one for one in found if one.count > 1), key=lambda one: (-one.count, one.rule))

    @lazy
    def funnel(self) -> Sequence[StageCount]:
        return [
            StageCount("Lexemes", len(self.lexemes), "lexemes"),
            StageCount("With two forms or more", sum(len(forms) > 1 for forms in self.lexemes), "lexemes"),
            StageCount("Inflection classes", len(self._candidates)),
            StageCount("With enough stems", len(self.paradigms)),
        ]

    @property
    def _candidates(self) -> Sequence[Paradigm]:
        return stages.paradigms(self.corpus, self.settings, self.corrections)

    def _fault(self, paradigm: Paradigm) -> str:
        if len(paradigm.members) < self.settings.min_stems:
            return FEW_STEMS
        # Read from the wrong end, roots pass for the affixes of a few chains of suffixes.
        on_main_side = paradigm.side is stages.sides(self.corpus)[0].side
        return "" if on_main_side or len(paradigm.members) >= len(paradigm.affixes) else MORE_AFFIXES


def inflect(corpus: Corpus, settings: InflectionSettings, corrections: Corrections) -> Inflection:
    return Inflection(corpus, settings, corrections)
