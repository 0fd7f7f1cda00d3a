"""Zeman's paradigms: stems that share a set of suffixes, and four filters.

Every word is split at every letter, and stems with the same suffixes form a candidate paradigm
(`paradigms`). Filters discard the implausible ones and merge subsets into their supersets
(`subsets`). The stems and suffixes that remain segment any word (`segmenting`).

>>> import morph
>>> words = [stem + suffix for stem in ("walk", "jump", "play") for suffix in ("", "ed", "ing")]
>>> morph.induce(morph.Corpus.from_words(words), "zeman").segment("walking").morphs
('walk', 'ing')

Reference: Daniel Zeman (2007), Unsupervised acquiring of morphological paradigms from tokenized text.
"""

from morph.core.method import Findings, Method
from morph.core.settings import paper_values
from morph.corpus.corpus import Corpus
from morph.methods.zeman.paradigms import Acquisition, acquire
from morph.methods.zeman.segmenting import ZemanSegmenter
from morph.methods.zeman.settings import ZemanSettings


def induce(corpus: Corpus, settings: ZemanSettings) -> Findings[Acquisition]:
    found = acquire(corpus, settings)
    segmenter = ZemanSegmenter(found, corpus.spelling, settings)
    return Findings(
        segment=lambda words: map(segmenter.segment, words),
        explain=segmenter.explain,
        paradigms=lambda: found.paradigms,
        funnel=lambda: found.funnel,
        discarded=found.discarded,
        detail=found,
    )


METHOD = Method(
    name="zeman",
    title="Zeman",
    summary="Groups the stems that take the same suffixes, then filters and merges those groups.",
    reference="Zeman (2007)",
    settings=ZemanSettings,
    induce=induce,
    presets={"paper": paper_values(ZemanSettings)},
)
