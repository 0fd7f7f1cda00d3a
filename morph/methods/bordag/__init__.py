"""Bordag's segmentation: letter successor variety among words of similar contexts.

Compounds are divided first (`compounds`). A frequent word is then compared with the words that have the
same neighbours (`similarity`), and cut where their letters vary most (`variety`). Two tries carry these
cuts over to all words (`trie`, `segmenting`). Last, similar morphs are grouped as allomorphs (`morphemes`).

>>> import morph
>>> adverbs = "slowly sadly calmly neatly openly safely deeply fairly weakly richly".split()
>>> text = [["sang", adverb] for adverb in adverbs] + [["the", "bird"]] * 100
>>> morph.induce(morph.Corpus.from_sentences(text), "bordag").segment("boldly").morphs
('bold', 'ly')

Reference: Stefan Bordag (2007), Unsupervised and knowledge-free morpheme segmentation and analysis.
"""

from functools import partial

from morph.core.method import Findings, Method, StageCount
from morph.core.paradigm import FEW_STEMS, Discarded, Paradigm
from morph.core.settings import paper_values
from morph.corpus.corpus import Corpus
from morph.methods.bordag.detail import Varieties
from morph.methods.bordag.explaining import explain
from morph.methods.bordag.labels import labelled
from morph.methods.bordag.paradigms import affix_sets
from morph.methods.bordag.segmenting import segmenter
from morph.methods.bordag.settings import BordagSettings


def induce(corpus: Corpus, settings: BordagSettings) -> Findings[Varieties]:
    found = Varieties(corpus, settings, segmenter(corpus, settings))

    def paradigms(kept: bool = True) -> list[Paradigm]:
        return [one for one in affix_sets(corpus, settings) if (len(one.members) >= settings.min_stems) == kept]

    return Findings(
        segment=partial(labelled, found),
        explain=partial(explain, found),
        paradigms=paradigms,
        funnel=lambda: [
            *found.cuts_by_stage(),
            StageCount("Sets of affixes", len(affix_sets(corpus, settings))),
            StageCount("Enough stems", len(paradigms())),
        ],
        discarded=lambda: [Discarded(one, FEW_STEMS) for one in paradigms(kept=False)],
        detail=found,
    )


METHOD = Method(
    name="bordag",
    title="Bordag",
    summary="Cuts a word where the letters of words used like it vary most, then carries those cuts over to "
    "all other words. Needs running text.",
    reference="Bordag (2007)",
    settings=BordagSettings,
    induce=induce,
    needs_contexts=True,
    presets={"paper": paper_values(BordagSettings), "Few but safe cuts": {"plain_trie": False}},
)
