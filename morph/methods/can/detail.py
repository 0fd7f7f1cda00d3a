"""What only this method has: the word classes, and the classes that each paradigm links."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from morph.core.method import StageCount
from morph.core.paradigm import FEW_STEMS, Discarded, Paradigm, best_supported_first
from morph.core.side import Side
from morph.corpus.corpus import Corpus
from morph.errors import MorphError
from morph.lazy import lazy
from morph.methods.can.clustering import word_classes
from morph.methods.can.endings import ClassEnding, WordClass, lexicon
from morph.methods.can.paradigms import Capture, ClassParadigm, captured, merged
from morph.methods.can.settings import CanSettings

CLASSES_NAMED = 3


class Linked(NamedTuple):
    """A paradigm as the paper has it, before pooling, with the class of each of its endings."""

    rank: int
    """From 1, the best supported first."""
    paradigm: Paradigm
    morphemes: tuple[ClassEnding, ...]


@dataclass(frozen=True)
class WordClasses:
    corpus: Corpus
    settings: CanSettings
    floor: int
    """The fewest occurrences of a word with a class, after adapting to the corpus."""
    classes: Sequence[WordClass]
    class_of: Mapping[str, WordClass]
    captures: Sequence[Capture]
    """In the order of capture, including those with too few stems."""
    paradigms: Sequence[ClassParadigm]

    @property
    def side(self) -> Side:
        return Side(self.settings.side)

    def word_class(self, number: int) -> WordClass:
        if not 1 <= number <= len(self.classes):
            raise MorphError(f"There is no word class {number}: can found {len(self.classes)}. Give a class's number.")
        return self.classes[number - 1]

    @lazy
    def links(self) -> Sequence[Linked]:
        shown = [self._as_paradigm(found.morphemes, found.stems) for found in self.paradigms]
        morphemes = {id(paradigm): found.morphemes for paradigm, found in zip(shown, self.paradigms, strict=True)}
        return [Linked(rank, one, morphemes[id(one)]) for rank, one in enumerate(best_supported_first(shown), 1)]

    @lazy
    def pooled(self) -> list[Paradigm]:
        """One for each set of endings. A part of speech spreads over many classes, and Ø.s would be listed for each."""
        pools: dict[tuple[str, ...], tuple[list[ClassEnding], set[str]]] = {}
        for found in sorted(self.paradigms, key=lambda found: -len(found.stems)):
            morphemes, stems = pools.setdefault(found.endings, ([], set()))
            morphemes += found.morphemes
            stems |= found.stems
        return [self._as_paradigm(*pool) for pool in pools.values()]

    def links_of(self, word_class: int) -> list[Linked]:
        """The paradigms that have an ending in the class of this number."""
        return [link for link in self.links if any(m.word_class == word_class for m in link.morphemes)]

    def discarded(self) -> Iterator[Discarded]:
        for pair, stems in self.captures:
            if len(stems) < self.settings.min_stems:
                yield Discarded(self._as_paradigm(pair, stems), FEW_STEMS)

    def funnel(self) -> list[StageCount]:
        threshold = self.settings.ending_threshold
        endings = sum(share > threshold for one in self.classes for share in one.shares.values())
        return [
            StageCount("Frequent enough for a class", len(self.class_of), "words"),
            StageCount("Word classes", len(self.classes), "classes"),
            StageCount("Endings above the threshold", endings, "endings"),
            StageCount("Captured", len(self.captures)),
            StageCount("Enough stems", sum(len(found.captures) for found in self.paradigms)),
            StageCount("Merged", len(self.paradigms)),
            StageCount("Pooled by their endings", len(self.pooled)),
        ]

    def _as_paradigm(self, morphemes: Sequence[ClassEnding], stems: Iterable[str]) -> Paradigm:
        numbers: dict[str, list[int]] = {}
        for ending, word_class in dict.fromkeys(morphemes):
            numbers.setdefault(ending, []).append(word_class)
        labels = {ending: _name_classes(numbers[ending]) for ending in sorted(numbers)}
        attach, counts = self.side.attach, self.corpus.counts
        members = {stem: tuple(m for m in labels if attach(stem, m) in counts) for stem in sorted(stems)}
        return Paradigm(tuple(labels), members, self.side, labels=labels)


def _name_classes(numbers: Sequence[int]) -> str:
    more = f" and {len(numbers) - CLASSES_NAMED} more" * (len(numbers) > CLASSES_NAMED)
    return f"{'classes' if len(numbers) > 1 else 'class'} {', '.join(map(str, numbers[:CLASSES_NAMED]))}{more}"


def find_paradigms(corpus: Corpus, settings: CanSettings) -> WordClasses:
    """Algorithm 1."""
    words, floor = lexicon(corpus, settings), word_classes(corpus, settings).floor
    captures, paradigms = captured(corpus, settings), merged(corpus, settings)
    return WordClasses(corpus, settings, floor, words.classes, words.class_of, captures, paradigms)
