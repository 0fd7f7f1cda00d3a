"""The odds of every link, boundary and root letter, before any correction or threshold."""

from __future__ import annotations

from typing import NamedTuple

from morph import progress
from morph.core.cache import fit_stage
from morph.corpus.corpus import Corpus
from morph.methods.consensus.evidence.gathering import Evidence, gather
from morph.methods.consensus.evidence.lattice import Array
from morph.methods.consensus.lexicon.boundaries import boundary_odds
from morph.methods.consensus.lexicon.links import link_odds
from morph.methods.consensus.lexicon.network import network
from morph.methods.consensus.lexicon.roots import root_cues
from morph.methods.consensus.lexicon.small_table import find_table


class Estimates(NamedTuple):
    """Log odds."""

    links: Array
    """For each pair of the evidence, that its words are mates."""
    boundaries: Array
    """For each position, that a morph begins there."""
    roots: Array
    """For each position, that its letter is in a root."""

    @classmethod
    def of(cls, evidence: Evidence) -> Estimates:
        progress.report("Weighing the pairs of words")
        links = link_odds(evidence, network("links-first"), network("links-second"))
        if table := find_table(evidence):
            links = table.links(evidence.pairs.word, links)
        progress.report("Weighing the boundaries")
        boundaries = boundary_odds(evidence, links, network("boundaries"))
        if table:
            boundaries = table.boundaries(boundaries)
        return cls(links, boundaries, network("roots")(root_cues(evidence, links, boundaries)))


@fit_stage
def estimate(corpus: Corpus) -> Estimates:
    return Estimates.of(gather(corpus))
