"""The Unsupervised Morphology Learner: trust a suffix for the company it keeps, not for its frequency.

Words that begin alike propose stems and suffixes (module 1, `candidates`). Heuristic H1 moves cuts
that fall too late (module 2, `h1`). A matrix counts the stems that each two suffixes share (modules
3 and 4, `matrix`), and suffixes with no strong associate on a stem are pruned (module 5, `pruning`).

>>> import morph
>>> stems = ("walk", "jump", "play", "look", "turn")
>>> words = [stem + suffix for stem in stems for suffix in ("", "ed", "ing")]
>>> morph.induce(morph.Corpus.from_words(words), "uml").segment("walking").morphs
('walk', 'ing')

Reference: Shilpa Desai, Jyoti Pawar and Pushpak Bhattacharyya (2014), A framework for learning
morphology using suffix association matrix.
"""

from morph.core.method import Findings, Method
from morph.core.settings import paper_values
from morph.corpus.corpus import Corpus
from morph.methods.uml.pruning import Pruning, prune
from morph.methods.uml.segmenting import UmlSegmenter
from morph.methods.uml.settings import P_SIMILAR, UmlSettings


def induce(corpus: Corpus, settings: UmlSettings) -> Findings[Pruning]:
    found = prune(corpus, settings)
    segmenter = UmlSegmenter(found, corpus, settings)
    return Findings(
        segment=lambda words: map(segmenter.segment, words),
        explain=segmenter.explain,
        paradigms=lambda: found.paradigms,
        funnel=found.funnel,
        discarded=found.discarded,
        detail=found,
    )


METHOD = Method(
    name="uml",
    title="UML (Desai et al.)",
    summary="Keeps a suffix on a stem only if it often shares stems with the stem's other suffixes.",
    reference="Desai, Pawar and Bhattacharyya (2014)",
    settings=UmlSettings,
    induce=induce,
    presets={"paper": paper_values(UmlSettings), "p-similar": P_SIMILAR},
)
