"""Section 3, steps 2 and 3 of algorithm 1: the candidate morphemes of each word class."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from morph import progress
from morph.core.cache import stage
from morph.core.notation import show_affix, show_list
from morph.core.side import Side
from morph.corpus.corpus import Corpus
from morph.methods.can.clustering import word_classes
from morph.methods.can.settings import LOWEST_SHARE, CanSettings


class ClassEnding(NamedTuple):
    """The paper's m/c: an ending, tied to the number of a word class."""

    ending: str
    word_class: int


@dataclass(frozen=True)
class WordClass:
    number: int
    """From 1."""
    words: Sequence[str]
    """By falling frequency."""
    shares: Mapping[str, float]
    """p(m | c) by falling share, for the endings that any threshold could keep. The empty ending has 1."""
    side: Side

    @property
    def name(self) -> str:
        """`21: all, both, making, … (-ing)`. The most frequent words are seldom typical, hence the ending."""
        typical = max((ending for ending, share in self.shares.items() if share > 0.5), key=len, default="")
        ending = f" ({show_affix(typical, self.side)})" if typical and len(self.words) >= 10 else ""
        return f"{self.number}: {show_list(self.words, 3)}{ending}"

    def top_endings(self, most: int = 10) -> list[tuple[str, float]]:
        """The commonest endings, other than the empty one, with their shares."""
        return [(ending, share) for ending, share in self.shares.items() if ending][:most]


@dataclass(frozen=True)
class ClassLexicon:
    classes: Sequence[WordClass]
    class_of: Mapping[str, WordClass]


def ending_shares(splits: Sequence[Sequence[tuple[str, str]]]) -> dict[str, float]:
    """p(m | c): the share of a class's words that end in m, given each word's (stem, ending) splits."""
    counts = Counter(ending for word in splits for _, ending in word)
    common = [(ending, count / len(splits)) for ending, count in counts.items() if count / len(splits) > LOWEST_SHARE]
    return dict(sorted(common, key=lambda item: (-item[1], len(item[0]), item[0])))


@stage
def lexicon(corpus: Corpus, settings: CanSettings) -> ClassLexicon:
    side = Side(settings.side)
    classes = [
        WordClass(number, words, ending_shares([side.splits(word, corpus.spelling) for word in words]), side)
        for number, words in enumerate(word_classes(corpus, settings).members, 1)
    ]
    return ClassLexicon(classes, {word: word_class for word_class in classes for word in word_class.words})


@stage
def candidate_stems(corpus: Corpus, settings: CanSettings) -> Mapping[str, Sequence[ClassEnding]]:
    """Each stem with its morphemes of p(m | c) > t, if it has more than one."""
    side, threshold, shortest = Side(settings.side), settings.ending_threshold, settings.min_stem_length
    classes = lexicon(corpus, settings).classes
    morphemes_of: dict[str, list[ClassEnding]] = {}
    for word_class in classes:
        progress.report("Finding the endings of each class", word_class.number / len(classes))
        kept = {m: ClassEnding(m, word_class.number) for m, share in word_class.shares.items() if share > threshold}
        for word in word_class.words:
            for stem, ending in side.splits(word, corpus.spelling)[shortest - 1 :]:
                if ending in kept:
                    morphemes_of.setdefault(stem, []).append(kept[ending])
    return {stem: sorted(morphemes) for stem, morphemes in morphemes_of.items() if len(morphemes) > 1}
