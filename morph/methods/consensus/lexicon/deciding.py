"""The one decision on each word: its lexeme, its stem, and the odds of each cut."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from morph import progress
from morph.core.cache import stage
from morph.core.corrections import Corrections
from morph.corpus.corpus import Corpus
from morph.methods.consensus.evidence.gathering import gather
from morph.methods.consensus.evidence.lattice import Array, per_letter
from morph.methods.consensus.lexicon.correcting import (
    corrected_cuts,
    corrected_links,
    regrouped,
    shared_with_mates,
    with_known_stems,
)
from morph.methods.consensus.lexicon.cutting import NEVER
from morph.methods.consensus.lexicon.estimates import estimate
from morph.methods.consensus.lexicon.first_pass import first_pass
from morph.methods.consensus.lexicon.linkage import STRONGEST, Merges, centrality_of, merge
from morph.methods.consensus.lexicon.stems import place_stems
from morph.methods.consensus.settings import DEFAULT_LINK_STRENGTH, ConsensusSettings


class Lexicon(NamedTuple):
    """Words go by their place in the corpus, the most frequent first."""

    head: Array
    """For each word, the most frequent word of its lexeme."""
    span: Array
    """The gaps at which each word's stem begins and ends: two rows."""
    is_regular: Array
    """Whether the word shares that stem with mates. If not, its span is the whole word."""
    starts: Array
    """Each word's first position, and the end."""
    odds: Array
    """For each position, the log odds of a cut before it."""
    root: Array
    """For each position, the log odds that its letter is in a root."""


def link_of(corpus: Corpus, link_strength: float) -> float:
    """The link that two groups need. The slider is finer at its low end, and at its top nothing is joined."""
    default = first_pass(corpus).link
    return float(default * (STRONGEST / default) ** (1 - np.log(link_strength) / np.log(DEFAULT_LINK_STRENGTH)))


@stage
def merges(corpus: Corpus, corrections: Corrections) -> Merges:
    if not corrections:
        return first_pass(corpus).merges
    progress.report("Grouping the words into lexemes")
    return merge(len(corpus), *corrected_links(corpus, corrections))


@stage
def decide(corpus: Corpus, settings: ConsensusSettings, corrections: Corrections) -> Lexicon:
    evidence = gather(corpus)
    head = regrouped(corpus, merges(corpus, corrections).heads(link_of(corpus, settings.link_strength)), corrections)
    odds = shared_with_mates(corpus, corrected_cuts(corpus, corrections.analyses, corrections.rejected).odds, head)
    centrality, gaps = centrality_of(head, *corrected_links(corpus, corrections)), evidence.gaps
    known = with_known_stems(corpus, first_pass(corpus).priors, corrections)
    span, is_regular, odds = place_stems(evidence, odds, head, centrality, known, settings.use_alternations)
    if not settings.use_alternations:
        head = regrouped(corpus, _without_irregular(head, is_regular), corrections)
    position = np.arange(len(odds))
    in_stem = (per_letter(gaps.starts, span[0]) <= position) & (position < per_letter(gaps.starts, span[1]))
    return Lexicon(head, span, is_regular, gaps.starts, odds, estimate(corpus).roots - NEVER * ~in_stem)


def _without_irregular(head: Array, is_regular: Array) -> Array:
    words = np.arange(len(head))
    first = words.copy()
    first[head[is_regular]] = len(head)
    np.minimum.at(first, head[is_regular], words[is_regular])
    return np.where(is_regular, first[head], words)
