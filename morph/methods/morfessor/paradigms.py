"""Paradigms read off Morfessor's analyses, since it has none of its own."""

from collections import defaultdict

from morph.core.cache import stage
from morph.core.paradigm import Paradigm, paradigms_of_cuts
from morph.core.side import Side
from morph.corpus.corpus import Corpus
from morph.methods.morfessor.model import train
from morph.methods.morfessor.settings import MorfessorSettings


@stage
def signatures(corpus: Corpus, settings: MorfessorSettings) -> list[Paradigm]:
    """Stems grouped by their strings of suffixes, and again by their strings of prefixes."""
    model = train(corpus, settings)
    affixes_of: dict[Side, defaultdict[str, set[str]]] = {side: defaultdict(set) for side in Side}
    for word in model.analyses:
        morphs, kinds, *_ = model.segment(word)
        at = kinds.index("stem")
        if suffixes := "".join(morphs[at + 1 :]):
            affixes_of[Side.SUFFIX][word.removesuffix(suffixes)].add(suffixes)
        if prefixes := "".join(morphs[:at]):
            affixes_of[Side.PREFIX][word.removeprefix(prefixes)].add(prefixes)
    return [paradigm for side in Side for paradigm in paradigms_of_cuts(affixes_of[side], side, corpus.counts)]
