"""Paradigms read off Morfessor's analyses, since it has none of its own."""

from collections import defaultdict
from collections.abc import Iterator

from morph.core.cache import stage
from morph.core.paradigm import Paradigm
from morph.core.side import Side
from morph.core.splits import signatures_to_stems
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
    return [paradigm for side in Side for paradigm in _grouped(affixes_of[side], side, corpus)]


def _grouped(affixes_of: dict[str, set[str]], side: Side, corpus: Corpus) -> Iterator[Paradigm]:
    full = {stem: tuple(sorted(affixes | {""} if stem in corpus else affixes)) for stem, affixes in affixes_of.items()}
    for signature, stems in signatures_to_stems(full).items():
        yield Paradigm(signature, dict.fromkeys(stems, signature), side)
