"""Lexemes: groups of words whose links are strong on average."""

from collections.abc import Sequence

import numpy as np

from morph import progress
from morph.core.cache import stage
from morph.core.corrections import Corrections
from morph.core.side import Side
from morph.corpus.corpus import Corpus
from morph.methods.consensus.inflection.links import contrasts
from morph.methods.consensus.inflection.settings import WEAKEST_LINK, InflectionSettings
from morph.methods.consensus.inflection.vocabulary import Floats, Ints


@stage
def merges(corpus: Corpus, corrections: Corrections) -> tuple[Ints, Floats]:
    from scipy.sparse import csr_array

    from morph.methods.consensus.inflection.kernels import average_linkage

    links = max((contrasts(corpus, side) for side in Side), key=lambda found: (found.support**2).sum()).links
    progress.report("Grouping the words into lexemes")
    graph = csr_array((links.strength, (links.one, links.other)), shape=(len(corpus), len(corpus)))
    graph = graph.maximum(graph.T)
    return average_linkage(graph.indptr, graph.indices, graph.data, WEAKEST_LINK)


@stage
def lexemes(corpus: Corpus, settings: InflectionSettings, corrections: Corrections) -> Sequence[Sequence[int]]:
    into, height = merges(corpus, corrections)
    head = np.where(height >= settings.link_strength, into, np.arange(len(corpus)))
    while (head[head] != head).any():
        head = head[head]
    groups: dict[int, list[int]] = {}
    for word, group in enumerate(head.tolist()):
        groups.setdefault(group, []).append(word)
    return list(groups.values())
