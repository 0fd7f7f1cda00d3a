"""Morfessor Baseline, from its authors' package: the lexicon of morphs that describes the words most briefly.

>>> import morph
>>> stems = ("walk", "jump", "play", "climb", "shout", "paint")
>>> words = [stem + suffix for stem in stems for suffix in ("", "ed", "ing")]
>>> morph.induce(morph.Corpus.from_words(words), "morfessor").segment("walking").morphs
('walk', 'ing')

References: Mathias Creutz and Krista Lagus (2002), Unsupervised discovery of morphemes; Sami Virpioja,
Peter Smit, Stig-Arne Grönroos and Mikko Kurimo (2013), Morfessor 2.0.
"""

from morph.core.cache import is_on_disk
from morph.core.method import Findings, Method, StageCount
from morph.core.paradigm import Discarded, Paradigm
from morph.core.settings import paper_values
from morph.corpus.corpus import Corpus
from morph.methods.morfessor.model import Model, train
from morph.methods.morfessor.paradigms import signatures
from morph.methods.morfessor.settings import MorfessorSettings

ONE_AFFIX = "only one affix"


def induce(corpus: Corpus, settings: MorfessorSettings) -> Findings[Model]:
    model = train(corpus, settings)

    def paradigms() -> list[Paradigm]:
        return [paradigm for paradigm in signatures(corpus, settings) if len(paradigm.affixes) > 1]

    return Findings(
        segment=lambda words: ([model.segment(word)] for word in words),
        explain=model.explain,
        paradigms=paradigms,
        funnel=lambda: (
            StageCount("Lexicon before training", len(model.analyses), "morphs"),
            StageCount("Lexicon after training", len(model.lexicon), "morphs"),
            StageCount("Stems grouped by affixes", len(signatures(corpus, settings))),
            StageCount("Only one affix", len(paradigms())),
        ),
        discarded=lambda: (Discarded(p, ONE_AFFIX) for p in signatures(corpus, settings) if len(p.affixes) == 1),
        detail=model,
    )


METHOD = Method(
    name="morfessor",
    title="Morfessor Baseline",
    summary="Looks for the list of morphs that spells all the words most economically. It is the usual point "
    "of comparison, and takes minutes on a large corpus.",
    reference="Creutz and Lagus (2002); Virpioja, Smit, Grönroos and Kurimo (2013)",
    settings=MorfessorSettings,
    induce=induce,
    takes_minutes=lambda settings: True,
    is_fit_on_disk=lambda corpus, settings: is_on_disk(train, corpus, settings),
    presets={"paper": paper_values(MorfessorSettings)},
)
