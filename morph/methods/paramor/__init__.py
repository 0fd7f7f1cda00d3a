"""ParaMor: search for partial paradigms, cluster them, filter the clusters, and cut by substitution.

A scheme is a set of suffixes with the stems that take them all (`schemes`). A greedy `search`
selects schemes, `clustering` merges those that describe one paradigm, and three `filters` drop
the chance clusters and the misplaced boundaries. A word is cut before each suffix that another
suffix of its cluster can replace (`segmenting`).

>>> import morph
>>> stems = ("belong", "depart", "remain", "appear", "unlock")
>>> words = [stem + suffix for stem in stems for suffix in ("", "ed", "ing")]
>>> morph.induce(morph.Corpus.from_words(words), "paramor").segment("departing").morphs
('depart', 'ing')

Reference: Christian Monson, Alon Lavie, Jaime Carbonell and Lori Levin (2008), Evaluating an
agglutinative segmentation model for ParaMor.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from morph.core.cache import is_on_disk
from morph.core.method import Findings, Method
from morph.core.segmentation import Segmentation
from morph.core.settings import paper_values
from morph.corpus.corpus import Corpus
from morph.methods.morfessor.model import train
from morph.methods.morfessor.settings import MorfessorSettings
from morph.methods.paramor.filters import SchemeClusters, identify
from morph.methods.paramor.segmenting import ParamorSegmenter
from morph.methods.paramor.settings import ParamorSettings


def induce(corpus: Corpus, settings: ParamorSettings) -> Findings[SchemeClusters]:
    found = identify(corpus, settings)
    segmenter = ParamorSegmenter(found, settings.agglutinative)
    findings = Findings(
        segment=segmenter.segment,
        explain=segmenter.explain,
        paradigms=lambda: map(found.paradigm, found.kept),
        funnel=lambda: found.funnel,
        discarded=found.discarded,
        detail=found,
    )
    return _with_morfessor(findings, corpus, settings.morfessor_weight) if settings.with_morfessor else findings


def _with_morfessor(own: Findings[SchemeClusters], corpus: Corpus, weight: float) -> Findings[SchemeClusters]:
    """Add Morfessor's analysis of each word after ParaMor's, unless it is one of them."""
    model = train(corpus, MorfessorSettings(corpus_weight=weight))

    def segment(words: Sequence[str]) -> Iterator[Sequence[Segmentation]]:
        for word, analyses in zip(words, own.segment(words), strict=True):
            other = model.segment(word)._replace(source="Morfessor")
            yield analyses if any(one.morphs == other.morphs for one in analyses) else [*analyses, other]

    def explain(word: str) -> str:
        return f"{str(own.explain(word)).removesuffix('.')}; Morfessor's analysis is {model.segment(word)}."

    return replace(own, segment=segment, explain=explain)


METHOD = Method(
    name="paramor",
    title="ParaMor",
    summary="Searches for sets of suffixes that share stems, clusters them into paradigms, and cuts a word "
    "wherever one suffix of a paradigm can replace another.",
    reference="Monson, Lavie, Carbonell and Levin (2008)",
    settings=ParamorSettings,
    induce=induce,
    takes_minutes=lambda settings: settings.with_morfessor,
    is_fit_on_disk=lambda corpus, settings: is_on_disk(
        train, corpus, MorfessorSettings(corpus_weight=settings.morfessor_weight)
    ),
    presets={
        "paper": paper_values(ParamorSettings),
        "Baseline (2007)": {"exclude_short": False, "right_filter": False, "agglutinative": False},
        "Precision heuristics, one cut": {"agglutinative": False},
    },
)
