"""What a method is, and what it hands back."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Generic, NamedTuple, TypeVar

from morph.core.cells import CellTables
from morph.core.corrections import Corrections
from morph.core.paradigm import Discarded, Paradigm
from morph.core.processes import FoundProcess
from morph.core.reason import Reason
from morph.core.segmentation import Segmentation
from morph.core.settings import Settings, Value
from morph.core.template import Templates
from morph.corpus.corpus import Corpus

S = TypeVar("S", bound=Settings)
D = TypeVar("D")

Segmenter = Callable[[Sequence[str]], Iterable[Sequence[Segmentation]]]
"""For each normalised word, seen or unseen: at least one analysis, the best first."""


class StageCount(NamedTuple):
    """One step of the funnel."""

    stage: str
    kept: int
    unit: str = "paradigms"


@dataclass(frozen=True)
class Findings(Generic[D]):
    """A method's result. Its parts are functions, so that nobody pays for what they do not look at."""

    segment: Segmenter
    explain: Callable[[str], str | Reason]
    """One plain sentence on a normalised word, with the numbers and the threshold that decided it.

    A method that knows the word's relatives gives a `Reason`, which leads with them.
    """
    paradigms: Callable[[], Iterable[Paradigm]]
    funnel: Callable[[], Sequence[StageCount]]
    detail: D
    """What only this method has."""
    discarded: Callable[[], Iterable[Discarded]] = tuple
    lexemes: Callable[[], Iterable[Sequence[str]]] | None = None
    """A partition of the vocabulary. By default, words are grouped by the stem of their best analysis."""
    family: Callable[[str], Iterable[str]] | None = None
    """A word of each other lexeme that is related to a word's own by derivation or compounding."""
    cells: Callable[[], CellTables] | None = None
    templates: Callable[[], Templates] | None = None
    processes: Callable[[], Sequence[FoundProcess]] = tuple


@dataclass(frozen=True)
class Method(Generic[S, D]):
    """An entry of the registry. Its `induce` calls cached stages and is not itself one."""

    name: str
    title: str
    summary: str
    """A sentence or two for a linguist."""
    reference: str
    settings: type[S]
    induce: Callable[[Corpus, S], Findings[D]]
    learn: Callable[[Corpus, S, Corrections], Findings[D]] | None = None
    """Takes the place of `induce` when there are corrections, if the method can generalise from them."""
    needs_contexts: bool = False
    takes_minutes: Callable[[S], bool] = lambda settings: False
    """Whether, on a large corpus, the app should ask before it starts."""
    is_fit_on_disk: Callable[[Corpus, S], bool] = lambda corpus, settings: False
    """Whether the fit that takes those minutes is kept from an earlier start."""
    presets: Mapping[str, Mapping[str, Value]] = field(default_factory=dict)
