"""What the last letters of a stem say of a choice, such as that between -s and -es, or whether to double a letter."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Hashable, Sequence
from functools import lru_cache
from math import lgamma
from typing import Generic, TypeVar

T = TypeVar("T", bound=Hashable)

KIND, LETTER, VOWEL, SHAPE, SHAPE_LETTER, VOWEL_LETTER, TWO, THREE = range(8)
_CHAINS = {
    LETTER: (KIND, LETTER, SHAPE_LETTER, TWO, THREE),
    VOWEL: (KIND, VOWEL, VOWEL_LETTER, THREE),
    SHAPE: (KIND, SHAPE, SHAPE_LETTER, THREE),
}
"""From the widest context to the narrowest, by the one that tells most."""
TRUST = 1.5
"""Reasoned: a context's own stems count against so many of the next wider one's."""


@lru_cache(maxsize=1 << 15)
def contexts_of(stem: str, vowels: frozenset[str]) -> tuple[Hashable, ...]:
    """By KIND, LETTER and the rest. The shape is the last pattern of vowels and consonants, and if it is short."""
    kinds = [letter in vowels for letter in stem]
    vowel = next((letter for letter in reversed(stem) if letter in vowels), "")
    shape = *kinds[-3:], sum(kinds) > 1
    return kinds[-1], stem[-1], (kinds[-1], vowel), shape, (shape, stem[-1]), (vowel, stem[-1]), stem[-2:], stem[-3:]


def savings(contexts: Sequence[Sequence[Hashable]], choices: Sequence[Hashable]) -> tuple[float, dict[int, float]]:
    """In nats: what it costs to list each stem's choice, and how much of that each kind of context saves."""
    prior = {choice: count / len(choices) for choice, count in Counter(choices).items()}

    def cost(groups: Sequence[Hashable]) -> float:
        """Each group has its own rates, under a Dirichlet prior that weighs as one stem."""
        counts = Counter(zip(groups, choices, strict=True))
        cells = sum(lgamma(n + prior[choice]) - lgamma(prior[choice]) for (_, choice), n in counts.items())
        return sum(lgamma(n + 1) for n in Counter(groups).values()) - cells

    listed = cost([None] * len(choices))
    return listed, {kind: listed - cost([own[kind] for own in contexts]) for kind in (KIND, *_CHAINS)}


class ByFinals(Generic[T]):
    """The chance of each choice after any stem, interpolated from wide contexts to narrow ones."""

    def __init__(self, stems: Sequence[str], choices: Sequence[T], vowels: frozenset[str]) -> None:
        self.counts, self._vowels = Counter(choices), vowels
        self._tallies: dict[int, defaultdict[Hashable, dict[T, int]]] = {}
        if len(self.counts) > 1:
            contexts = [contexts_of(stem, vowels) for stem in stems]
            saved = savings(contexts, choices)[1]
            for kind in _CHAINS[max(_CHAINS, key=saved.__getitem__)]:
                tally = self._tallies[kind] = defaultdict[Hashable, dict[T, int]](dict)
                for (context, choice), n in Counter(zip([own[kind] for own in contexts], choices, strict=True)).items():
                    tally[context][choice] = n

    def chances(self, stem: str) -> dict[T, float]:
        """They leave a little for a choice that has not been seen."""
        contexts, total = contexts_of(stem, self._vowels), self.counts.total() + 0.5
        chances = {choice: count / total for choice, count in self.counts.items()}
        for kind, tallies in self._tallies.items():
            if tally := tallies.get(contexts[kind]):
                total = sum(tally.values()) + TRUST
                chances = {one: (tally.get(one, 0) + TRUST * wider) / total for one, wider in chances.items()}
        return chances
