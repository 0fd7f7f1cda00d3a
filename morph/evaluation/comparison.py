"""Where two results on one corpus agree and differ."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, NamedTuple

from morph.core.analysis import Analysis
from morph.core.cache import collector_paused
from morph.core.paradigm import Paradigm
from morph.errors import MorphError
from morph.evaluation.metrics import Score
from morph.lazy import lazy

if TYPE_CHECKING:
    import pandas as pd


class Difference(NamedTuple):
    word: str
    first: tuple[str, ...]
    second: tuple[str, ...]


@dataclass(frozen=True, eq=False, repr=False)
class Comparison:
    first: Analysis[Any]
    second: Analysis[Any]
    words: Sequence[str]
    """The words whose cuts are compared."""

    @property
    def agreement(self) -> float:
        """The percentage of words that the two cut alike."""
        return 100 - 100 * len(self.difference_list) / len(self.words)

    @property
    def boundary_agreement(self) -> float:
        """The boundary F1 of either against the other; 100 if neither cuts anything."""
        shared, first, second = self._cuts[1]
        return Score.of_counts(shared, first, second).f1 if first or second else 100.0

    @property
    def differences(self) -> pd.DataFrame:
        """The words cut differently, the most frequent first."""
        import pandas as pd

        return pd.DataFrame(self.difference_list, columns=list(Difference._fields))

    @property
    def unshared_paradigms(self) -> pd.DataFrame:
        """The paradigms whose affixes only one of the two has."""
        import pandas as pd

        sides = (("first", self.only_first), ("second", self.only_second))
        rows = [(side, paradigm.affixes, len(paradigm.members)) for side, own in sides for paradigm in own]
        return pd.DataFrame(rows, columns=["only_in", "affixes", "stem_count"])

    @property
    def difference_list(self) -> Sequence[Difference]:
        return self._cuts[0]

    @lazy
    def only_first(self) -> Sequence[Paradigm]:
        return _missing_from(self.second, self.first)

    @lazy
    def only_second(self) -> Sequence[Paradigm]:
        return _missing_from(self.first, self.second)

    @lazy
    def _cuts(self) -> tuple[list[Difference], tuple[int, int, int]]:
        differences, shared, in_first, in_second = [], 0, 0, 0
        with collector_paused():
            first, second = self.first.best_of(self.words), self.second.best_of(self.words)
            for word, one, other in zip(self.words, first, second, strict=True):
                in_first += len(one.morphs) - 1
                in_second += len(other.morphs) - 1
                if one.morphs == other.morphs:
                    shared += len(one.morphs) - 1
                else:
                    shared += len(set(one.cuts).intersection(other.cuts))
                    differences.append(Difference(word, one.morphs, other.morphs))
        return differences, (shared, in_first, in_second)

    def __repr__(self) -> str:
        return f"<Comparison of {self.first.method} and {self.second.method}: {self.agreement:.1f}% cut alike>"


def compare(first: Analysis[Any], second: Analysis[Any], most: int | None = None) -> Comparison:
    """Compare two results on all the words of their corpus, or on the `most` frequent."""
    if first.corpus != second.corpus:
        raise MorphError("The two results come from different corpora. Induce both from the same one.")
    if most is not None and most < 1:
        raise MorphError(f"Cannot compare {most} words. Give 1 or more.")
    return Comparison(first, second, first.corpus.words[:most])


def _missing_from(lacking: Analysis[Any], having: Analysis[Any]) -> list[Paradigm]:
    known = {(paradigm.side, paradigm.affixes) for paradigm in lacking.paradigm_list}
    return [paradigm for paradigm in having.paradigm_list if (paradigm.side, paradigm.affixes) not in known]
