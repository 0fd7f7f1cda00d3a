"""A first pass over a file whose format names its tiers, so that their content need not be weighed."""

from collections import Counter
from collections.abc import Mapping
from typing import Generic, TypeVar

from morph.corpus.log import PREVIEW_ENTRIES
from morph.corpus.readers.choice import Candidate, TierVerdict, report_verdict
from morph.corpus.tally import Tally

Key = TypeVar("Key")


class Survey(Generic[Key]):
    """The size and the first values of each tier."""

    def __init__(self) -> None:
        self.sizes: Counter[Key] = Counter()
        self.first: dict[Key, list[str]] = {}

    def add(self, key: Key, value: str) -> None:
        self.sizes[key] += 1
        if self.sizes[key] <= PREVIEW_ENTRIES:
            self.first.setdefault(key, []).append(value)

    def report(self, tiers: Mapping[str, Key], has_words: bool, tally: Tally, kind: str = "tier") -> None:
        """The likeliest of `tiers` comes first. It is in doubt only where the file lacks a tier of words."""
        candidates = [Candidate(name, self.first[key]) for name, key in tiers.items()]
        report_verdict(TierVerdict(candidates, candidates[0], suspect=not has_words), tally.log, tally.tier, kind)
