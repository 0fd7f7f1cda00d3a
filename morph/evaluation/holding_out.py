"""Keeping what a result was taught out of what it is scored on.

Corrected words are left out of the gold. But if the gold is mostly the files' own analyses, which the result builds
on, little would be left. Then the words are dealt into folds, and each is scored by a result that never saw it.
"""

import zlib
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from typing import Any

from morph import progress
from morph.core.analysis import Analysis
from morph.core.corrections import Corrections
from morph.core.glossing.own_analyses import own_analyses, users_own
from morph.core.notation import counted
from morph.corpus.annotations import Annotations
from morph.corpus.corpus import Corpus
from morph.evaluation.gold import Gold
from morph.methods import analyse

FOLDS = 5


def held_out(result: Analysis[Any], gold: Gold) -> Iterator[tuple[Analysis[Any], Gold]]:
    """Results, each with gold that it was not taught: one pair, or one for each fold."""
    corpus, users = result.corpus, users_own(result.corrections, result.corpus)
    if not is_cross_validated(corpus, users, gold):
        yield result, untaught(corpus, users, gold)
        return
    for fold in range(FOLDS):
        progress.report("Cross-validating", fold / FOLDS)
        rest = _without_fold(corpus, corpus.annotations, fold)
        yield analyse(rest, result.method, result.settings.as_dict(), users), untaught(rest, users, gold)


def is_cross_validated(corpus: Corpus, corrections: Corrections, gold: Gold) -> bool:
    words = _words(gold, corpus)
    return corrections.own_analyses and 2 * len(words & _given(corpus)) > len(words)


def untaught(corpus: Corpus, corrections: Corrections, gold: Gold) -> Gold:
    """Without the words that the user corrected, or that their files analyse if they build on those."""
    gold = gold.without(corrections, corpus.spelling)
    if not corrections.own_analyses:
        return gold
    own = own_analyses(corpus)
    return gold.without_words(own.analyses.keys(), own.lemmas.keys(), corpus.spelling)


def describe_holding_out(corpus: Corpus, corrections: Corrections, gold: Gold) -> list[str]:
    """Which words are left out of the scores or cross-validated. `corrections` are the user's own."""
    words, by_user = _words(gold, corpus), gold.without(corrections, corpus.spelling)
    corrected = len(
        set().union(*gold.lexemes).difference(*by_user.lexemes) | gold.morphemes.keys() - by_user.morphemes.keys()
    )
    lines = [f"Left out: {counted(corrected, 'word')} that you corrected."] * bool(corrected)
    if corrections.own_analyses and (given := len(words & _given(corpus))):
        if is_cross_validated(corpus, corrections, gold):
            lexicon = " Your lexicon is used in all of them." * bool(corpus.annotations.entries)
            lines.append(
                f"Cross-validated: the {counted(given, 'word')} that your files analyse are dealt into {FOLDS} folds, "
                f"and each is scored after learning from the others. The scores are the mean.{lexicon}"
            )
        else:
            lines.append(f"Left out: {counted(given, 'word')} that your files analyse.")
    return lines


def _words(gold: Gold, corpus: Corpus) -> set[str]:
    return set(map(corpus.spelling.normalise, set(gold.morphemes).union(*gold.lexemes)))


def _given(corpus: Corpus) -> set[str]:
    return {*corpus.annotations.words, *corpus.segmentations, *corpus.lemmas}


@lru_cache(maxsize=FOLDS)
def _without_fold(corpus: Corpus, annotations: Annotations, fold: int) -> Corpus:
    """The words are dealt in an order that has nothing to do with their spelling or frequency."""
    shuffled = sorted(_given(corpus), key=lambda word: (zlib.crc32(word.encode("utf-8", "replace")), word))
    kept = set(shuffled).difference(shuffled[fold::FOLDS])
    return replace(
        corpus,
        annotations=annotations.only(kept),
        segmentations={word: cuts for word, cuts in corpus.segmentations.items() if word in kept},
        lemmas={word: lemmas for word, lemmas in corpus.lemmas.items() if word in kept},
    )
