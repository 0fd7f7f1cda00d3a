"""The chain of cached stages, from words to classes. Only the last two depend on a threshold."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from morph import progress
from morph.core.cache import stage
from morph.core.corrections import Corrections
from morph.core.side import Side
from morph.corpus.corpus import Corpus
from morph.methods.consensus.inflection.classes import Member, classify, ending_counts
from morph.methods.consensus.inflection.edits import Edit, spread
from morph.methods.consensus.inflection.folding import fold_classes
from morph.methods.consensus.inflection.grouping import Merges, Source, merge, side_weight
from morph.methods.consensus.inflection.links import Links, link_words
from morph.methods.consensus.inflection.settings import InflectionSettings
from morph.methods.consensus.inflection.variants import find_variants
from morph.methods.consensus.inflection.vocabulary import Ints, Splits, Vocabulary, split_words, vocabulary, vowels

SECOND_SIDE = 0.4
"""The weight from which the other side gets paradigms too."""


@dataclass(frozen=True)
class View:
    """The words as seen from one side, with their alternations undone by `edits`."""

    vocabulary: Vocabulary
    splits: Splits
    links: Links
    edits: Mapping[int, Edit]

    @property
    def words(self) -> Sequence[str]:
        return self.links.words

    def rejected(self, corpus: Corpus, corrections: Corrections) -> frozenset[str]:
        if self.vocabulary.side is Side.SUFFIX:
            affixes = [affix[1:] for affix in corrections.rejected if affix.startswith("-")]
        else:
            affixes = [affix[:-1] for affix in corrections.rejected if affix.endswith("-")]
        return frozenset(self.vocabulary.code(corpus.spelling.letters(affix)) for affix in affixes if affix)


def _view(coded: Vocabulary, edits: Mapping[int, Edit]) -> View:
    words = [edits[id_].regular if id_ in edits else word for id_, word in enumerate(coded.words)]
    splits = split_words(words)
    return View(coded, splits, link_words(words, splits), edits)


@stage
def as_written(corpus: Corpus) -> Sequence[View]:
    """Both sides, the one that inflects more first."""
    views = []
    for done, side in enumerate(Side):
        progress.report("Comparing the words", done / 2)
        views.append(_view(vocabulary(corpus, side), {}))
    return sorted(views, key=lambda view: -view.links.regularity)


@stage
def regularised(corpus: Corpus) -> View:
    """The main side, with the alternations that a first grouping brings to light undone."""
    main = as_written(corpus)[0]
    lexeme_of = merges(corpus, False, Corrections()).lexemes(InflectionSettings().link_strength)
    progress.report("Looking for stems that alternate")
    found = classify(main.words, main.splits, lexeme_of, short=False)
    edits = find_variants(main.words, main.splits, lexeme_of, found) | fold_classes(found, vowels(corpus))
    endings = {ending for members in found for ending in ending_counts(members)}
    edits = spread(edits, main.words, lexeme_of, endings) | edits
    # Two words must not end up with one spelling, and giving a word its own back may cause that anew.
    while True:
        spellings = Counter(edits[id_].regular if id_ in edits else word for id_, word in enumerate(main.words))
        unique = {id_: edit for id_, edit in edits.items() if spellings[edit.regular] == 1}
        if len(unique) == len(edits):
            return _view(main.vocabulary, edits) if edits else main
        edits = unique


def _left_whole(corpus: Corpus, corrections: Corrections) -> list[int]:
    return [corpus.ids[word] for word, morphs in corrections.words.items() if len(morphs) == 1 and word in corpus]


@stage
def merges(corpus: Corpus, use_alternations: bool, corrections: Corrections) -> Merges:
    views = list(as_written(corpus))
    if use_alternations:
        views.append(regularised(corpus))
    progress.report("Grouping the words into lexemes")
    sources = [Source(view.links, view.rejected(corpus, corrections)) for view in views]
    return merge(sources, _left_whole(corpus, corrections))


@stage
def lexemes(corpus: Corpus, settings: InflectionSettings, corrections: Corrections) -> Ints:
    """For each word, the most frequent word of its lexeme."""
    return merges(corpus, settings.use_alternations, corrections).lexemes(settings.link_strength)


@stage
def classes(
    corpus: Corpus, settings: InflectionSettings, corrections: Corrections
) -> Sequence[tuple[View, Sequence[Member]]]:
    main, second = as_written(corpus)
    views = [regularised(corpus) if settings.use_alternations else main]
    if side_weight(second.links, main.links) >= SECOND_SIDE:
        views.append(second)
    lexeme_of = lexemes(corpus, settings, corrections)
    progress.report("Sorting the lexemes into paradigms")
    return [
        (view, members)
        for view in views
        for members in classify(view.words, _allowed(view, corpus, corrections), lexeme_of)
    ]


def _allowed(view: View, corpus: Corpus, corrections: Corrections) -> Splits:
    """Without the splits that give a rejected affix, or that cut a word which the user left whole."""
    splits = view.splits
    if not corrections:
        return splits
    whole = _left_whole(corpus, corrections)
    barred = np.isin(splits.word, whole) & (splits.ending > 0)
    for ending in view.rejected(corpus, corrections):
        cut = np.array([len(word) - len(ending) if word.endswith(ending) else -1 for word in view.words])
        barred |= cut[splits.word] == splits.cut
    return splits.take(~barred)
