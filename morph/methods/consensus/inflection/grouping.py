"""From links to lexemes: one scale for all links, the user's vetoes, and average linkage."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from morph.methods.consensus.inflection.links import Links
from morph.methods.consensus.inflection.settings import WEAKEST_LINK
from morph.methods.consensus.inflection.vocabulary import Floats, Ints

FULL_SIDE = 0.22
"""The weaker side counts in full from this share of the main side's regularity."""
FULL_CONTRAST = 0.06
"""Or from this support for its best contrast, for each word: one ubiquitous prefix must not hide the suffixes."""
LEAST_SUPPORT = 25
"""It does not count at all if its best contrast has less: in a short list, a few rhymes look like prefixes."""
SIZE_POWER = 0.67
LARGEST_SCALE = 12
VETO = 1e12
"""A link of minus this keeps two words apart, whatever else joins their groups."""


class Source(NamedTuple):
    """Links, with the weight of their side and its rejected affixes."""

    links: Links
    weight: float
    rejected: frozenset[str] = frozenset()


class Merges(NamedTuple):
    """For each word: the word whose group took in its own, and the mean link between the two."""

    into: Ints
    height: Floats

    def lexemes(self, threshold: float) -> Ints:
        """For each word, the most frequent word of its lexeme."""
        head = np.where(self.height >= threshold, self.into, np.arange(len(self.into)))
        while (head[head] != head).any():
            head = head[head]
        return head


def side_weight(links: Links, main: Links) -> float:
    """From 0 to 1. English un- and re- count for little beside its suffixes, Indonesian di- for much."""
    if links.commonest < LEAST_SUPPORT:
        return 0
    beside_main, by_itself = links.regularity / main.regularity, links.commonest / len(links.words)
    return min(max(beside_main / FULL_SIDE, by_itself / FULL_CONTRAST), 1) ** 2


def scale(main: Links) -> float:
    """What makes one threshold fit all corpora.

    A larger vocabulary has more chance links, and a lexeme of many forms more pairs too rare to be linked.
    """
    return min(5 * (main.richness + 0.3) / (min(len(main.words), 100_000) / 10_000) ** SIZE_POWER, LARGEST_SCALE)


def merge(sources: Sequence[Source], two_sided: bool, whole: Sequence[int]) -> Merges:
    """Average linkage over each pair's strongest link. The first source is of the main side."""
    from scipy.sparse import csr_array

    from morph.methods.consensus.inflection.kernels import average_linkage

    main = sources[0].links
    shape = len(main.words), len(main.words)
    graph, vetoes = csr_array(shape, dtype=np.float32), csr_array(shape, dtype=np.float32)
    for links, weight, rejected in sources:
        lengths = np.fromiter(map(len, links.words), np.int32, len(links.words))
        strength = links.strength * np.float32(weight * scale(main))
        kept = strength >= WEAKEST_LINK / 4
        if two_sided:
            # Words that share only a prefix look like forms of a short stem with long endings.
            kept &= 2 * links.cut >= np.minimum(lengths[links.one], lengths[links.other])
        if rejected or whole:
            void, vetoed = _overruled(links, lengths, rejected, whole)
            kept &= ~void
            vetoes += csr_array((np.full(vetoed.sum(), VETO, np.float32), _pairs(links, vetoed)), shape=shape)
        graph = graph.maximum(csr_array((strength[kept], _pairs(links, kept)), shape=shape))
    graph = graph - vetoes
    graph = graph + graph.T
    return Merges(*average_linkage(graph.indptr, graph.indices, graph.data.astype(float), WEAKEST_LINK * 0.999))


def _pairs(links: Links, chosen: np.ndarray) -> tuple[Ints, Ints]:
    one, other = links.one[chosen], links.other[chosen]
    return np.minimum(one, other), np.maximum(one, other)


def _overruled(
    links: Links, lengths: Ints, rejected: frozenset[str], whole: Sequence[int]
) -> tuple[np.ndarray, np.ndarray]:
    """The links that say nothing, and those that say that their words belong apart.

    With `evening` left whole, its link to `evened` is void and that to `even` a veto. Voiding is all that
    is safe for the first: `love`, left whole, is still linked to `loving` by e/ing.
    """
    is_whole = np.zeros(len(lengths), bool)
    is_whole[list(whole)] = True
    void, vetoed = np.zeros(len(links.cut), bool), np.zeros(len(links.cut), bool)
    for word, partner in ((links.one, links.other), (links.other, links.one)):
        cut_up = is_whole[word] & (links.cut < lengths[word])
        void |= cut_up
        vetoed |= cut_up & (links.cut == lengths[partner])
    for ending in rejected:
        cut = np.where([word.endswith(ending) for word in links.words], lengths - len(ending), -1)
        for word, partner in ((links.one, links.other), (links.other, links.one)):
            vetoed |= cut[word] == links.cut
            # Without -er, walke|r and walke|d say nothing either.
            void |= (
                (cut[word] >= 0) & (cut[word] < links.cut) & (links.cut < np.minimum(lengths[word], lengths[partner]))
            )
    return void, vetoed
