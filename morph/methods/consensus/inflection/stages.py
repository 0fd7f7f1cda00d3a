"""The chain of cached stages, from words to paradigms. No threshold reaches those before `lexemes`."""

from collections.abc import Sequence
from typing import NamedTuple

from morph import progress
from morph.core.cache import stage
from morph.core.corrections import Corrections
from morph.core.paradigm import Paradigm, best_supported_first
from morph.core.side import Side
from morph.corpus.corpus import Corpus
from morph.methods.consensus.inflection.classes import Member, ending_counts
from morph.methods.consensus.inflection.edits import distinct, spread
from morph.methods.consensus.inflection.folding import fold_classes
from morph.methods.consensus.inflection.grouping import Merges, Source, merge, side_weight
from morph.methods.consensus.inflection.links import link_words
from morph.methods.consensus.inflection.paradigms import paradigm_of
from morph.methods.consensus.inflection.settings import InflectionSettings
from morph.methods.consensus.inflection.variants import find_variants
from morph.methods.consensus.inflection.views import View
from morph.methods.consensus.inflection.vocabulary import Ints, split_words, vocabulary, vowels

SIDE_SAMPLE = 20_000
SECOND_LINKS = 0.15
SECOND_PARADIGMS = 0.5
"""The weights from which the weaker side links words, and from which it gets paradigms too."""


class Role(NamedTuple):
    """A side's part in the language's inflection."""

    side: Side
    weight: float
    echo: float


@stage
def sides(corpus: Corpus) -> Sequence[Role]:
    """The sides that inflect, the main one first."""
    progress.report("Weighing prefixes against suffixes")
    samples = {side: vocabulary(corpus, side).words[:SIDE_SAMPLE] for side in Side}
    links = {side: link_words(words, split_words(words)) for side, words in samples.items()}
    main, second = sorted(Side, key=lambda side: -links[side].regularity)
    weight = side_weight(links[second], links[main])
    if weight < SECOND_LINKS:
        return [Role(main, 1, 0)]
    # One pair of rhyming stems recurs in all their forms. The weaker side has more such rhymes to discount.
    return [Role(main, 1, weight * links[second].richness), Role(second, weight, 2 * links[main].richness)]


@stage
def as_written(corpus: Corpus, role: Role) -> View:
    progress.report("Comparing the words")
    return View.of(vocabulary(corpus, role.side), {}, role.echo)


@stage
def regularised(corpus: Corpus) -> View:
    """The main side, with the alternations that a first grouping brings to light undone."""
    role = sides(corpus)[0]
    main = as_written(corpus, role)
    words = main.vocabulary.words
    lexeme_of = merges(corpus, False, Corrections()).lexemes(InflectionSettings().link_strength)
    progress.report("Looking for stems that alternate")
    found = main.classify(lexeme_of, short=False)
    edits = fold_classes(found, set(words), vowels(corpus))
    edits |= find_variants(words, main.splits, lexeme_of, found, edits, vowels(corpus))
    endings = {ending for members in found for ending in ending_counts(members)}
    edits = distinct(spread(edits, words, lexeme_of, endings) | edits, words)
    progress.report("Comparing the words again")
    return View.of(main.vocabulary, edits, role.echo) if edits else main


@stage
def merges(corpus: Corpus, use_alternations: bool, corrections: Corrections) -> Merges:
    views = [(as_written(corpus, role), role.weight) for role in sides(corpus)]
    if use_alternations:
        views.append((regularised(corpus), 1.0))
    progress.report("Grouping the words into lexemes")
    sources = [Source(view.links, weight, _rejected(view, corpus, corrections)) for view, weight in views]
    return merge(sources, len(_inflecting(corpus)) == 2, _left_whole(corpus, corrections))


@stage
def lexemes(corpus: Corpus, settings: InflectionSettings, corrections: Corrections) -> Ints:
    """For each word, the most frequent word of its lexeme."""
    return merges(corpus, settings.use_alternations, corrections).lexemes(settings.link_strength)


@stage
def classes(
    corpus: Corpus, settings: InflectionSettings, corrections: Corrections
) -> Sequence[tuple[View, Sequence[Sequence[Member]]]]:
    """The classes on each side that inflects."""
    main, *others = _inflecting(corpus)
    views = [regularised(corpus) if settings.use_alternations else as_written(corpus, main)]
    views += [as_written(corpus, role).with_long_stems() for role in others]
    lexeme_of, whole = lexemes(corpus, settings, corrections), _left_whole(corpus, corrections)
    progress.report("Sorting the lexemes into paradigms")
    return [(view, view.classify(lexeme_of, _rejected(view, corpus, corrections), whole)) for view in views]


@stage
def paradigms(corpus: Corpus, settings: InflectionSettings, corrections: Corrections) -> Sequence[Paradigm]:
    by_side = classes(corpus, settings, corrections)
    return best_supported_first(paradigm_of(members, view) for view, found in by_side for members in found)


def _inflecting(corpus: Corpus) -> list[Role]:
    return [role for role in sides(corpus) if role.weight >= SECOND_PARADIGMS]


def _left_whole(corpus: Corpus, corrections: Corrections) -> list[int]:
    return [corpus.ids[word] for word, morphs in corrections.words.items() if len(morphs) == 1 and word in corpus]


def _rejected(view: View, corpus: Corpus, corrections: Corrections) -> frozenset[str]:
    if view.vocabulary.side is Side.SUFFIX:
        affixes = [affix[1:] for affix in corrections.rejected if affix.startswith("-")]
    else:
        affixes = [affix[:-1] for affix in corrections.rejected if affix.endswith("-")]
    return frozenset(view.vocabulary.code(corpus.spelling.letters(affix)) for affix in affixes if affix)
