"""Can and Manandhar's paradigms: endings tied to word classes.

Words are sorted into classes by their neighbours (`clustering`), and each class gets its common endings
(`endings`). Two endings of different classes that share many stems form a paradigm, and paradigms with
much the same stems merge (`paradigms`). The paradigms and their endings segment any word (`segmenting`).

>>> import morph
>>> frames = [("we", ""), ("she", "s")]
>>> text = [[subject, verb + ending] for verb in ("walk", "jump", "play") for subject, ending in frames]
>>> morph.induce(morph.Corpus.from_sentences(text), "can").segment("walks").morphs
('walk', 's')

Reference: Burcu Can and Suresh Manandhar (2009), Unsupervised learning of morphology by using syntactic categories.
"""

from functools import partial

from morph.core.method import Findings, Method
from morph.core.settings import paper_values
from morph.corpus.corpus import Corpus
from morph.methods.can.detail import WordClasses, find_paradigms
from morph.methods.can.explaining import explain
from morph.methods.can.segmenting import CanSegmenter
from morph.methods.can.settings import CanSettings


def induce(corpus: Corpus, settings: CanSettings) -> Findings[WordClasses]:
    found = find_paradigms(corpus, settings)
    segmenter = CanSegmenter(found)
    return Findings(
        segment=lambda words: map(segmenter.segment, words),
        explain=partial(explain, segmenter),
        paradigms=lambda: found.pooled,
        funnel=found.funnel,
        discarded=found.discarded,
        detail=found,
    )


METHOD = Method(
    name="can",
    title="Can and Manandhar",
    summary="Sorts words into classes by their neighbours, then pairs the endings of different classes that "
    "share stems. Needs running text.",
    reference="Can and Manandhar (2009)",
    settings=CanSettings,
    induce=induce,
    needs_contexts=True,
    presets={
        "paper": paper_values(CanSettings),
        "Many affixes in a word": {"validity_check": False, "min_stems": 3, "min_part_length": 5},
    },
)
