"""All the evidence on a corpus. No setting or correction changes it."""

from __future__ import annotations

from typing import NamedTuple

from morph import progress
from morph.core.cache import fit_stage
from morph.corpus.corpus import Corpus
from morph.methods.consensus.evidence.contrasts import Contrasts, find_contrasts
from morph.methods.consensus.evidence.strings import Strings
from morph.methods.consensus.evidence.usage import Usage
from morph.methods.consensus.evidence.votes import Gaps, fit_grammars


class Evidence(NamedTuple):
    gaps: Gaps
    strings: Strings
    pairs: Contrasts
    usage: Usage

    @classmethod
    def of(cls, corpus: Corpus, gaps: Gaps) -> Evidence:
        progress.report("Comparing the words")
        strings = Strings.of(gaps, "".join(corpus.words))
        return cls(gaps, strings, find_contrasts(strings), Usage.of(corpus, strings))


@fit_stage
def gather(corpus: Corpus) -> Evidence:
    return Evidence.of(corpus, fit_grammars(corpus)[1])
