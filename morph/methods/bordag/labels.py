"""The paper's final output: each morph of a word, named by all its allomorphs."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from morph.core.notation import hyphenate
from morph.core.segmentation import Kind, Segmentation
from morph.methods.bordag.detail import Varieties


@dataclass(frozen=True, slots=True)
class AllomorphLabels(Sequence[str]):
    """Such as (ladi.lady, -es). The search for allomorphs takes seconds, so it waits until a name is read."""

    morphs: tuple[str, ...]
    kinds: tuple[Kind, ...]
    found: Varieties = field(compare=False, repr=False)

    def __len__(self) -> int:
        return len(self.morphs)

    def __iter__(self) -> Iterator[str]:
        return map(hyphenate, (".".join(self.found.group_of(morph)) for morph in self.morphs), self.kinds)

    def __getitem__(self, at: Any) -> Any:
        return tuple(self)[at]


def labelled(found: Varieties, words: Sequence[str]) -> Iterator[list[Segmentation]]:
    for ((morphs, kinds, source, *_),) in found.segmenter.segment(words):
        labels = AllomorphLabels(morphs, kinds, found) if found.settings.allomorphs else ()
        yield [Segmentation(morphs, kinds, source, labels=labels)]
