"""Section 3: segment a word by the stems and suffixes of all paradigms, whichever they came from."""

from collections import Counter
from dataclasses import dataclass

from morph.core.notation import counted, isolate, show_affix, show_signature
from morph.core.segmentation import Segmentation, stem_and_affix, whole
from morph.core.splits import Signature
from morph.corpus.spelling import Spelling
from morph.lazy import lazy
from morph.methods.zeman.paradigms import FEW_STEMS, FEW_SUFFIXES, MORE_SUFFIXES, Acquisition
from morph.methods.zeman.settings import ZemanSettings

BOTH_KNOWN = "stem and affix known"
STEM_KNOWN = "only the stem known"
AFFIX_KNOWN = "only the affix known"
ATOMIC = "neither known"


@dataclass(frozen=True)
class ZemanSegmenter:
    found: Acquisition
    spelling: Spelling
    settings: ZemanSettings

    @lazy
    def stems(self) -> dict[str, Signature]:
        return {stem: signature for signature, stems in self.found.kept.items() for stem in stems}

    @lazy
    def suffixes(self) -> Counter[str]:
        return Counter(suffix for signature in self.found.kept for suffix in signature)

    def segment(self, word: str) -> list[Segmentation]:
        side = self.found.side
        analyses = [stem_and_affix(stem, suffix, side, level) for stem, suffix, level in self._matches(word)]
        return analyses or [whole(word, ATOMIC)]

    def _matches(self, word: str) -> list[tuple[str, str, str]]:
        """The splits of the first level that has any. The paper does not rank them; this order is ours."""
        stems, suffixes = self.stems, self.suffixes
        splits = self.found.side.splits(word, self.spelling)[self.settings.min_stem_length - 1 :]
        known = [(stem, suffix) for stem, suffix in reversed(splits) if stem in stems]
        if both := [(stem, suffix, BOTH_KNOWN) for stem, suffix in known if suffix in suffixes]:
            return both
        if not self.settings.partial_matches:
            return []
        by_stem = [(stem, suffix, STEM_KNOWN) for stem, suffix in known]
        by_suffix = [(stem, suffix, AFFIX_KNOWN) for stem, suffix in splits if suffix and suffix in suffixes]
        return by_stem[:1] + by_suffix + by_stem[1:] if word in stems else by_suffix + by_stem

    def explain(self, word: str) -> str:
        side = self.found.side
        matches = self._matches(word)
        if not matches:
            tried = "neither part of any split is" if self.settings.partial_matches else "no split has both parts"
            paradigms = counted(len(self.found.kept), "paradigm")
            return f"Not cut: {tried} known from the {paradigms}{self._near_miss(word)}."
        stem, suffix, level = matches[0]
        affix = f"the {side} {show_affix(suffix, side)}"
        in_paradigms = f"stands in {counted(self.suffixes[suffix], 'paradigm')}"
        if level == AFFIX_KNOWN:
            return (
                f"Cut on the {side} alone: {affix}, the longest known one, {in_paradigms}, "
                f"but {isolate(stem)} is not a known stem{self._why_unknown(stem)}."
            )
        signature = self.stems[stem]
        home = (
            f"the paradigm {show_signature(signature, 8)} ({counted(len(self.found.kept[signature]), 'stem')}, "
            f"where the filters need {self._stems_needed(signature)})"
        )
        if not suffix:
            return f"Not cut: the whole word is a stem of {home}, and the longest known stem comes first."
        if level == STEM_KNOWN:
            return f"Cut on the stem alone: {isolate(stem)} is a stem of {home}, but {affix} is in no paradigm."
        return f"Cut because {isolate(stem)} is a stem of {home}, and {affix} {in_paradigms}."

    def _stems_needed(self, signature: Signature) -> str:
        per_suffix = self.settings.stems_per_suffix if self.settings.stem_filter else 0
        return f"{max(per_suffix * len(signature), self.settings.min_stems):g}"

    def _near_miss(self, word: str) -> str:
        for stem, suffix in reversed(self.found.side.splits(word, self.spelling)):
            if suffix and len(self.found.signature_of.get(stem, ())) > 1:
                return f"; the nearest candidate stem is {isolate(stem)}{self._why_unknown(stem)}"
        return ""

    def _why_unknown(self, stem: str) -> str:
        signature = self.found.signature_of.get(stem)
        if signature is None:
            return ": no word of the corpus has it"
        reason, stems = self.found.fate(signature)
        if not reason:
            return ""
        if reason in (MORE_SUFFIXES, FEW_STEMS):
            reason = f"{counted(len(stems), 'stem')}, where the filters need {self._stems_needed(signature)}"
        elif reason == FEW_SUFFIXES:
            reason = f"fewer than {self.settings.min_suffixes} affixes"
        return f", whose paradigm {show_signature(signature, 6)} was dropped ({reason})"
