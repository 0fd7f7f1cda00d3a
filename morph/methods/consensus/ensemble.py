"""Several grammars are fitted to the vocabulary, and each sampled analysis is a vote."""

import os
import threading
import zlib
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor, wait
from dataclasses import dataclass

import numpy as np

from morph import progress
from morph.core.cache import stage
from morph.corpus.corpus import Corpus
from morph.methods.consensus.lattice import LONGEST, Array, Index, Lattice, index_words
from morph.methods.consensus.sampling import tally
from morph.methods.consensus.slots import SlotGrammar, SlotSampler

GRAMMARS = (
    SlotGrammar(2, 4, 0.5, 10),
    SlotGrammar(3, 4, 0.1),
    SlotGrammar(2, 3, 0.5),
    SlotGrammar(2, 8, 0.5, 3),
)
MOST_TYPES = 60_000
DRAWS = 8


@dataclass(frozen=True)
class Ensemble:
    words: Sequence[str]
    index: Index
    lattice: Lattice
    samplers: Sequence[SlotSampler]
    votes: Array

    def vote(self, lattice: Lattice) -> Array:
        votes = np.zeros((len(lattice.letters), 4), np.float32)
        for sampler in self.samplers:
            for ends in sampler.draw(lattice, DRAWS):
                tally(ends, votes)
        return votes / (DRAWS * len(self.samplers))


@stage
def fit_ensemble(corpus: Corpus) -> Ensemble:
    progress.report("Indexing the words")
    counts = corpus.counts
    words = sorted((w for w in counts if corpus.spelling.length(w) <= LONGEST), key=_shuffled)
    words = sorted(sorted(words, key=counts.__getitem__, reverse=True)[:MOST_TYPES], key=_shuffled)
    index, lattice = index_words(words, corpus.spelling)
    samplers = [SlotSampler(grammar, index, lattice, seed) for seed, grammar in enumerate(GRAMMARS)]
    stop, done = threading.Event(), [0] * len(samplers)

    def run(number: int) -> Array:
        votes, kept = np.zeros((len(lattice.letters), 4), np.float32), GRAMMARS[number].sweeps // 2
        for ends in samplers[number].fit():
            done[number] += 1
            if stop.is_set():
                break
            if done[number] > GRAMMARS[number].sweeps - kept:
                tally(ends, votes)
        return votes / kept

    with ThreadPoolExecutor(os.cpu_count()) as pool:
        runs = [pool.submit(run, number) for number in range(len(samplers))]
        try:
            while wait(runs, 0.1).not_done:
                progress.report("Fitting the grammars", sum(done) / sum(grammar.sweeps for grammar in GRAMMARS))
        finally:
            stop.set()
    return Ensemble(words, index, lattice, samplers, np.mean([run.result() for run in runs], axis=0))


def _shuffled(word: str) -> int:
    return zlib.crc32(word.encode("utf-8", "surrogatepass"))
