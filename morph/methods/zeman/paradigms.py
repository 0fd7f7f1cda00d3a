"""Section 2: candidate paradigms, and the filters in the paper's order."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from morph.core.cache import stage
from morph.core.method import StageCount
from morph.core.paradigm import FEW_STEMS, Discarded, Paradigm
from morph.core.side import Side
from morph.core.splits import Signature, signatures_to_stems
from morph.corpus.corpus import Corpus
from morph.lazy import lazy
from morph.methods.zeman.index import split_index
from morph.methods.zeman.settings import ZemanSettings
from morph.methods.zeman.subsets import Decision, decide_merges

Candidates = Mapping[Signature, Sequence[str]]

MORE_SUFFIXES = "too few stems for its suffixes"
UNIFORM_BORDER = "all suffixes begin alike"
MERGED = "merged into a superset"
FEW_SUFFIXES = "too few suffixes"


@dataclass(frozen=True)
class Acquisition:
    """The paradigms at some point in the chain of filters, and the record of what went before."""

    side: Side
    signature_of: Mapping[str, Signature]
    """Every candidate stem, with the suffixes it was seen with."""
    kept: Candidates
    funnel: tuple[StageCount, ...]
    removed: tuple[tuple[str, Candidates], ...] = ()
    """For each filter, its reason and what it took."""
    decisions: Sequence[Decision] = ()
    """The record of the subset merge."""

    @lazy
    def paradigms(self) -> list[Paradigm]:
        return [self.paradigm(signature, stems) for signature, stems in self.kept.items()]

    def paradigm(self, signature: Signature, stems: Sequence[str]) -> Paradigm:
        return Paradigm(signature, {stem: self.signature_of[stem] for stem in stems}, self.side)

    def discarded(self) -> Iterator[Discarded]:
        for reason, candidates in self.removed:
            for signature, stems in candidates.items():
                yield Discarded(self.paradigm(signature, stems), reason)

    def fate(self, signature: Signature) -> tuple[str, Sequence[str]]:
        """Why a candidate was removed ("" if it was kept), and the stems it had by then."""
        for reason, candidates in (("", self.kept), *self.removed):
            if signature in candidates:
                return reason, candidates[signature]
        return "its stem is too short", ()

    def after(self, name: str, reason: str, kept: Candidates, removed: Candidates) -> "Acquisition":
        funnel = (*self.funnel, StageCount(name, len(kept)))
        return replace(self, kept=kept, funnel=funnel, removed=(*self.removed, (reason, removed)))

    def without(self, name: str, reason: str, fails: Callable[[Signature, int], bool]) -> "Acquisition":
        """Apply a filter, which sees a paradigm's suffixes and its number of stems."""
        kept: dict[Signature, Sequence[str]] = {}
        removed: dict[Signature, Sequence[str]] = {}
        for signature, stems in self.kept.items():
            (removed if fails(signature, len(stems)) else kept)[signature] = stems
        return self.after(name, reason, kept, removed)


@stage
def candidates(corpus: Corpus, settings: ZemanSettings) -> Acquisition:
    """Stems with exactly the same suffixes form a candidate paradigm."""
    side, shortest = Side(settings.side), settings.min_stem_length
    index = long_enough = split_index(corpus, side)
    if shortest > 1:
        length = corpus.spelling.length
        long_enough = {stem: suffixes for stem, suffixes in index.items() if length(stem) >= shortest}
    kept = signatures_to_stems(long_enough)
    return Acquisition(side, index, kept, (StageCount("Candidates", len(kept)),))


@stage
def filtered(corpus: Corpus, settings: ZemanSettings) -> Acquisition:
    """Sections 2.1.1 and 2.1.2."""
    found = candidates(corpus, settings)
    if settings.stem_filter:
        ratio = settings.stems_per_suffix
        found = found.without(
            "More suffixes than stems", MORE_SUFFIXES, lambda suffixes, stems: stems < ratio * len(suffixes)
        )

    def uniform_border(suffixes: Signature, _: int) -> bool:
        if suffixes[0] == "":  # The empty suffix has no first letter.
            return False
        if len(suffixes) == 1:
            return True
        first = found.side.outward(suffixes[0], corpus.spelling)[0]
        return all(found.side.outward(suffix, corpus.spelling)[0] == first for suffix in suffixes[:0:-1])

    if settings.border_filter:
        found = found.without("Uniform border letter", UNIFORM_BORDER, uniform_border)
    return found


@stage
def merged(corpus: Corpus, settings: ZemanSettings) -> Acquisition:
    """Section 2.1.3: a merged paradigm keeps the superset's suffixes and the stems of both."""
    found = filtered(corpus, settings)
    if not settings.merge_subsets:
        return found
    # Every word is a stem of the paradigm Ø. Merged into a lone superset, it would leave all words whole.
    decisions = decide_merges(signature for signature in found.kept if len(signature) > 1)
    kept, removed = dict(found.kept), {}
    for decision in decisions:
        if decision.merged:
            removed[decision.subset] = kept.pop(decision.subset)
            kept[decision.supersets[0]] = [*kept[decision.supersets[0]], *removed[decision.subset]]
    return replace(found.after("Subset merge", MERGED, kept, removed), decisions=decisions)


@stage
def acquire(corpus: Corpus, settings: ZemanSettings) -> Acquisition:
    """Section 2.1.4, and a floor on stems that the paper does not have."""
    found = merged(corpus, settings)
    if settings.suffix_filter:
        min_suffixes = settings.min_suffixes
        found = found.without("Too few suffixes", FEW_SUFFIXES, lambda suffixes, _: len(suffixes) < min_suffixes)
    if (min_stems := settings.min_stems) > 1:
        found = found.without("Too few stems", FEW_STEMS, lambda _, stems: stems < min_stems)
    return found
