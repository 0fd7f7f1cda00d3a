"""Section 3: the stages in the paper's order, for the words of the corpus and for any other."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from morph import progress
from morph.core.cache import stage
from morph.core.segmentation import Kind, Segmentation, whole
from morph.corpus.corpus import Corpus
from morph.methods.bordag.compounds import CompoundSplitter, compound_splitter
from morph.methods.bordag.letters import (
    CAUTIOUS_TRIE,
    COMPOUND,
    LSV,
    PLAIN_TRIE,
    UNCUT,
    Cuts,
    Ints,
    Row,
    alphabet_of,
    spell_out,
    vocabulary,
)
from morph.methods.bordag.settings import BordagSettings
from morph.methods.bordag.trie import Conditions, Tries, classify, train
from morph.methods.bordag.variety import Scores, lsv_scores

STAGE_NAMES = {COMPOUND: "compound", LSV: "letter variety", CAUTIOUS_TRIE: "cautious trie", PLAIN_TRIE: "plain trie"}
NO_STAGE = "no stage cut it"


class Classifier(NamedTuple):
    stage: int
    tries: Tries
    conditions: Conditions


@dataclass(frozen=True)
class Segmenter:
    corpus: Corpus
    compounds: CompoundSplitter | None
    scores: Scores
    classifiers: Sequence[Classifier]
    row: Row
    cuts: Cuts
    """Those of the vocabulary, which is `row`."""
    morphs: Sequence[tuple[str, ...]]
    """Of each word of the corpus, by id."""
    as_affix: Mapping[str, int]
    """How often each morph stands beside a longer one."""

    def trace(self, words: Sequence[str]) -> tuple[Row, Cuts, Mapping[int, Ints]]:
        """Take any words through the stages. With their cuts come, for each trie stage, the nodes that decided."""
        row = spell_out(words, self.corpus.spelling, alphabet_of(self.corpus))
        cuts = self.compounds.mark(row) if self.compounds else row.no_cuts()
        for number, word in enumerate(words):
            if places := self.scored_places(word):
                before = cuts[row.places(number)]
                cuts[row.places(number)] = np.where(before, before, self.scores.cuts[places])
        deciders = {}
        for name, tries, conditions in self.classifiers:
            cuts, deciders[name] = classify(tries, row, cuts, conditions, name)
        return row, cuts, deciders

    def scored_places(self, word: str) -> slice | None:
        """Where the word's scores are, if it was frequent enough to get any."""
        number = self.corpus.ids.get(word)
        if number is None or self.row.starts[number] >= len(self.scores.cuts):
            return None
        return self.row.places(number)

    def segment(self, words: Sequence[str]) -> Iterator[list[Segmentation]]:
        ids = self.corpus.ids
        row, cuts, _ = self.trace([word for word in words if word not in ids])
        unseen = enumerate(row.morphs(cuts))
        for word in words:
            if (number := ids.get(word)) is not None:
                yield [self._labelled(self.morphs[number], self.cuts[self.row.places(number)])]
            else:
                number, morphs = next(unseen)
                yield [self._labelled(morphs, cuts[row.places(number)])]

    def stems_in(self, morphs: Sequence[str], stages: Sequence[int]) -> list[int]:
        """Which morphs are stems: in each part of a compound, the one least often seen as an affix."""
        ranks = [(self.as_affix.get(morph, 0), -len(morph), at) for at, morph in enumerate(morphs)]
        if COMPOUND not in stages:
            return [min(ranks)[2]]
        borders = (0, *(at for at, made_by in enumerate(stages, 1) if made_by == COMPOUND), len(morphs))
        return [min(ranks[first:last])[2] for first, last in pairwise(borders)]

    def _labelled(self, morphs: tuple[str, ...], cuts: Cuts) -> Segmentation:
        if len(morphs) == 1:
            return whole(morphs[0], NO_STAGE)
        stages = [min(made_by, LSV) for made_by in cuts.tolist() if made_by != UNCUT]
        stems = self.stems_in(morphs, stages)
        kinds: list[Kind] = []
        for at in range(len(morphs)):
            starts_part = at == 0 or stages[at - 1] == COMPOUND
            kinds.append("stem" if at in stems else "prefix" if starts_part or kinds[-1] == "prefix" else "suffix")
        source = ", ".join(name for made_by, name in STAGE_NAMES.items() if made_by in stages)
        return Segmentation(morphs, tuple(kinds), source)


def _conditions(settings: BordagSettings) -> Iterator[tuple[int, Conditions]]:
    shortest = settings.min_stem_length
    if settings.cautious_trie:
        yield CAUTIOUS_TRIE, Conditions(shortest, settings.trie_margin, settings.trie_depth, settings.trie_examples)
    if settings.plain_trie:
        yield PLAIN_TRIE, Conditions(shortest)


@stage
def segmenter(corpus: Corpus, settings: BordagSettings) -> Segmenter:
    """Each stage keeps the cuts of those before it, and each classifier is trained on all of them."""
    row, scores = vocabulary(corpus), lsv_scores(corpus, settings)
    compounds = compound_splitter(corpus, settings) if settings.compounds else None
    cuts = compounds.mark(row) if compounds else row.no_cuts()
    scored = cuts[: len(scores.cuts)]
    scored[:] = np.where(scored, scored, scores.cuts)
    classifiers: list[Classifier] = []
    for name, conditions in _conditions(settings):
        progress.report("Generalising to all words", len(classifiers) / 2)
        classifiers.append(Classifier(name, train(row, cuts), conditions))
        cuts, _ = classify(classifiers[-1].tries, row, cuts, conditions, name)
    morphs = row.morphs(cuts)
    as_affix = Counter(morph for word in morphs if len(word) > 1 for morph in sorted(word, key=len, reverse=True)[1:])
    return Segmenter(corpus, compounds, scores, classifiers, row, cuts, morphs, as_affix)
