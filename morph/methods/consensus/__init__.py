"""Consensus, Morph's own method: unlike grammars vote on every gap between two letters.

Bayesian grammars of two kinds (`slots`, `chains`) are fitted to the word list (`ensemble`). Their votes
are pooled among gaps with the same letters around them (`pooling`) and turned into a confidence
(`confidence`), which corrections can shift (`learning`). Words are cut where it meets a threshold
(`cutting`). Lexemes and paradigms come from `inflection`.

>>> import morph
>>> stems = ("walk", "jump", "play", "look", "cook", "help", "rain", "turn")
>>> words = [stem + suffix for stem in stems for suffix in ("", "s", "ed", "ing")]
>>> morph.induce(morph.Corpus.from_words(words), "consensus").segment("walking").morphs
('walk', 'ing')
"""

from morph.core.corrections import Corrections
from morph.core.method import Findings, Method
from morph.corpus.corpus import Corpus
from morph.methods.consensus.inflection import inflect
from morph.methods.consensus.result import Consensus
from morph.methods.consensus.settings import ConsensusSettings


def learn(corpus: Corpus, settings: ConsensusSettings, corrections: Corrections) -> Findings[Consensus]:
    inflection = inflect(corpus, settings, corrections)
    found = Consensus(corpus, corrections, settings.granularity, inflection)
    return Findings(
        segment=found.segment,
        explain=found.explain,
        paradigms=lambda: inflection.paradigms,
        funnel=lambda: inflection.funnel,
        discarded=lambda: inflection.discarded,
        lexemes=lambda: inflection.lexemes,
        detail=found,
    )


METHOD = Method(
    name="consensus",
    title="Consensus",
    summary="Several statistical grammars vote on every boundary. Finds prefixes, suffixes and compounds, "
    "says how sure it is, and learns from your corrections.",
    reference="Morph's own method",
    settings=ConsensusSettings,
    induce=lambda corpus, settings: learn(corpus, settings, Corrections()),
    learn=learn,
)
