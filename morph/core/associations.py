"""How many stems each two affixes share, for any method."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple, Protocol, runtime_checkable

import numpy as np
from numpy.typing import NDArray

from morph.core.analysis import Analysis
from morph.core.notation import NULL, hyphenate, show_affix
from morph.core.paradigm import Paradigm
from morph.core.side import Side


class Affix(NamedTuple):
    text: str
    side: Side

    @property
    def written(self) -> str:
        """For a file."""
        return hyphenate(*self) if self.text else NULL

    def __str__(self) -> str:
        return show_affix(*self)


BARE = Affix("", Side.SUFFIX)
"""The empty affix, which is the same on either side."""


@runtime_checkable
class PrunesByAssociation(Protocol):
    """The detail of a method that counts shared stems itself. Its paradigms would show only the pairs that passed."""

    @property
    def threshold(self) -> int: ...

    def unpruned(self) -> Iterable[Paradigm]: ...


@dataclass(frozen=True, eq=False, repr=False)
class Associations:
    stems_of: Mapping[Affix, Mapping[str, Paradigm]]
    """The affix with most stems first. Each stem comes with a paradigm that attests the two together."""
    threshold: int | None
    """The shared stems that the method asks for, if it does."""

    @classmethod
    def of(cls, result: Analysis[Any]) -> "Associations":
        own = result.detail if isinstance(result.detail, PrunesByAssociation) else None
        stems_of: defaultdict[Affix, dict[str, Paradigm]] = defaultdict(dict)
        for paradigm in own.unpruned() if own else result.paradigm_list:
            columns = {text: stems_of[Affix(text, paradigm.side) if text else BARE] for text in paradigm.affixes}
            for stem, attested in paradigm.members.items():
                for text in attested:
                    columns[text].setdefault(stem, paradigm)
        ranked = sorted(stems_of.items(), key=lambda item: (-len(item[1]), item[0]))
        return cls({affix: stems for affix, stems in ranked if stems}, own.threshold if own else None)

    @property
    def affixes(self) -> list[Affix]:
        return list(self.stems_of)

    def shared_stems(self, first: Affix, second: Affix) -> list[str]:
        return sorted(self.stems_of[first].keys() & self.stems_of[second].keys())

    def form(self, stem: str, affix: Affix) -> str:
        return self.stems_of[affix][stem].form(stem, affix.text)

    def counts(self, affixes: Sequence[Affix]) -> NDArray[np.int64]:
        """The square matrix for these affixes. Its diagonal holds each one's number of stems."""
        from scipy.sparse import csr_array

        numbers: dict[str, int] = {}
        columns = [numbers.setdefault(stem, len(numbers)) for affix in affixes for stem in self.stems_of[affix]]
        starts = np.cumsum([0, *(len(self.stems_of[affix]) for affix in affixes)])
        takes = csr_array((np.ones(len(columns), np.int64), columns, starts), shape=(len(affixes), len(numbers)))
        return (takes @ takes.T).toarray()


def cosines(counts: NDArray[np.int64]) -> NDArray[np.float64]:
    """|A ∩ B| / √(|A| |B|) of each two affixes' stems: 1 if they have the same stems, however few.

    >>> cosines(np.array([[16, 4], [4, 4]])).tolist()
    [[1.0, 0.5], [0.5, 1.0]]
    """
    sizes = np.maximum(counts.diagonal(), 1)
    return counts / np.sqrt(np.outer(sizes, sizes))
