"""Segmenting by the pruned paradigms, and the reason for each cut."""

from dataclasses import dataclass
from functools import cached_property

from morph.core.notation import counted, isolate, show_affix
from morph.core.segmentation import Segmentation, stem_and_affix, whole
from morph.core.splits import Signature
from morph.corpus.corpus import Corpus
from morph.methods.uml.pairs import NULL
from morph.methods.uml.pruning import Pruning
from morph.methods.uml.settings import UmlSettings

IN_PARADIGM = "in a paradigm"
BY_ASSOCIATION = "new form of a known stem"


@dataclass(frozen=True)
class UmlSegmenter:
    found: Pruning
    corpus: Corpus
    settings: UmlSettings

    @cached_property
    def signature_of(self) -> dict[str, Signature]:
        return self.found.matrix.pairs.where(self.found.kept).signatures()

    @cached_property
    def suffixes(self) -> set[str]:
        return {suffix for signature in set(self.signature_of.values()) for suffix in signature}

    @cached_property
    def strengths(self) -> dict[tuple[str, str], int]:
        matrix, kept = self.found.matrix, self.found.kept
        stems = map(matrix.pairs.stems.__getitem__, matrix.pairs.stem[kept].tolist())
        suffixes = map(matrix.pairs.suffixes.__getitem__, matrix.pairs.suffix[kept].tolist())
        return dict(zip(zip(stems, suffixes, strict=True), matrix.partners.strength[kept].tolist(), strict=True))

    def segment(self, word: str) -> list[Segmentation]:
        side = self.found.matrix.pairs.side
        source = IN_PARADIGM if word in self.corpus else BY_ASSOCIATION
        return [stem_and_affix(*split, side, source) for split in self._splits(word)] or [whole(word, "in no paradigm")]

    def _splits(self, word: str) -> list[tuple[str, str]]:
        """The longer stem comes first, unless H1 finds a stronger association at an earlier cut."""
        splits = self.found.matrix.pairs.side.splits(word, self.corpus.spelling)[-2::-1]
        known = [(stem, suffix) for stem, suffix in splits if stem in self.signature_of]
        if word in self.corpus:
            known = [(stem, suffix) for stem, suffix in known if suffix in self.signature_of[stem]]
        else:
            floor = self.found.threshold if self.settings.use_matrix else 0
            known = [split for split in known if split[1] in self.suffixes and self._strength(split) >= floor]
        return sorted(known, key=self._strength, reverse=True) if self.settings.h1 and len(known) > 1 else known

    def _strength(self, split: tuple[str, str]) -> int:
        return self.strengths.get(split) or self._best_partner(*split)[0]

    def _best_partner(self, stem: str, suffix: str) -> tuple[int, str]:
        return self.found.matrix.strongest_of(suffix, self.signature_of[stem])

    def explain(self, word: str) -> str:
        side = self.found.matrix.pairs.side
        if splits := self._splits(word):
            stem, suffix = splits[0]
            shared, partner = self._best_partner(stem, suffix)
            floor = f"the threshold is {self.found.threshold}" if self.settings.use_matrix else "pruning is off"
            return (
                f"Cut because {isolate(stem)} also takes {show_affix(partner, side)}, which shares "
                f"{counted(shared, 'stem')} with {show_affix(suffix, side)} ({floor})."
            )
        if word not in self.corpus:
            return (
                "Not cut: the word is not in the corpus, and no stem in it has an affix associated with the "
                f"remainder on {counted(self.found.threshold, 'stem')} or more."
            )
        return self._why_pruned(word)

    def _why_pruned(self, word: str) -> str:
        pairs, partners, threshold = self.found.matrix.pairs, self.found.matrix.partners, self.found.threshold
        rows = [row for row in pairs.rows_of(self.corpus.ids[word]) if pairs.suffix[row] != NULL]
        if not rows:
            return self._why_unlisted(word)
        row = max(rows, key=lambda row: (self.found.associated[row], partners.strength[row]))
        stem, suffix = pairs.split(row)
        refusal = f"Not cut as {stem_and_affix(stem, suffix, pairs.side)}: {show_affix(suffix, pairs.side)}"
        if not self.found.associated[row]:
            shared = counted(int(partners.strength[row]), "stem")
            return f"{refusal} shares at most {shared} with the stem's other affixes (the threshold is {threshold})."
        this = pairs.suffix[row]
        usual = pairs.suffixes[partners.usual[this]]
        share = partners.usual_strength[this] / pairs.stems_per_suffix[this]
        if share < self.settings.expected_share or usual in pairs.suffixes_of(row):
            return f"{refusal} passes the threshold of {threshold}, but the stem's other affixes were pruned."
        return (
            f"{refusal} comes with {show_affix(usual, pairs.side)} on {share:.0%} of its stems (expected from "
            f"{self.settings.expected_share:.0%}), but {isolate(pairs.side.attach(stem, usual))} is missing."
        )

    def _why_unlisted(self, word: str) -> str:
        candidates, settings = self.found.candidates, self.settings
        if rows := [row for row in candidates.rows_of(self.corpus.ids[word]) if candidates.suffix[row] != NULL]:
            return (
                f"Not cut: H1 keeps none of the word's {counted(len(rows), 'candidate cut')}; it asks for a stem of "
                f"{counted(settings.h1_min_stem_length, 'letter')} with a second affix that accompanies the first "
                f"on {settings.h1_share:.0%} of its stems."
            )
        return (
            f"Not cut: no other word shares a stem of {counted(settings.min_stem_length, 'letter')} or more "
            f"with it and leaves an affix found on {counted(settings.min_stems, 'stem')}."
        )
