"""Unlike grammars are fitted to one vocabulary, and each analysis that they sample is a vote."""

import threading
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from morph import progress
from morph.methods.consensus.evidence.grammars.chains import ChainGrammar, ChainSampler
from morph.methods.consensus.evidence.grammars.slots import SlotGrammar, SlotSampler
from morph.methods.consensus.evidence.grammars.tally import CUT, blank_tally
from morph.methods.consensus.evidence.lattice import Array, Index, Lattice
from morph.parallel import in_parallel

GRAMMARS: Sequence[SlotGrammar | ChainGrammar] = (
    SlotGrammar(affix_slots=4, longest_affix=3, learns_lengths=True),
    SlotGrammar(affix_slots=1, longest_affix=3, learns_lengths=True, word_bonus=5),
    SlotGrammar(affix_slots=1, longest_affix=5, smoothing=300, word_bonus=5),
    SlotGrammar(affix_slots=2, longest_affix=8, affix_growth=0.4),
    ChainGrammar(discount=0.7, short_weight=0.1, smoothing=300),
    ChainGrammar(discount=0.5, short_weight=0.3, smoothing=1000),
)


class Votes(NamedTuple):
    """Shares of the sampled analyses, for each position."""

    cuts: Array
    """One column a grammar: a cut before this letter. A word's first letter has none."""
    roles: Array
    """This letter is in a prefix, a stem, a suffix."""


@dataclass(frozen=True)
class Ensemble:
    runs: Sequence[Sequence[SlotSampler | ChainSampler]]
    """For each grammar, its independent runs."""

    def vote(self, lattice: Lattice) -> Votes:
        """The votes on words that the grammars were not fitted to."""

        def draw(grammar: int) -> Array:
            return np.mean([run.vote(lattice) for run in self.runs[grammar]], axis=0)

        if len(lattice.letters) < 5000:  # Quicker than starting threads.
            return _votes([draw(grammar) for grammar in range(len(self.runs))])
        return _votes(in_parallel(draw, range(len(self.runs))))


def fit_ensemble(index: Index, lattice: Lattice) -> tuple[Ensemble, Votes]:
    """Fit each grammar, and count the second half of its sweeps."""
    # A small vocabulary leaves more in doubt and costs less, so it gets more runs, and longer ones.
    effort = int(np.clip(round((20_000 / (len(lattice.starts) - 1)) ** 0.5), 1, 3))
    runs: list[list[SlotSampler | ChainSampler]] = [[] for _ in GRAMMARS]
    done, stop = [0] * len(GRAMMARS), threading.Event()

    def fit(grammar: int) -> Array:
        tally, sweeps = blank_tally(lattice), GRAMMARS[grammar].sweeps * effort
        unsettled = sweeps // 2
        for repeat in range(effort):
            sampler = GRAMMARS[grammar].sampler(index, lattice, grammar * effort + repeat)
            runs[grammar].append(sampler)
            for sweep in range(sweeps):
                if stop.is_set():
                    return tally
                sampler.sweep(sweep, tally if sweep >= unsettled else tally[:0])
                done[grammar] += 1
        return tally / ((sweeps - unsettled) * effort)

    def report() -> None:
        try:
            progress.report("Fitting the grammars", sum(done) / sum(g.sweeps * effort**2 for g in GRAMMARS))
        except BaseException:
            stop.set()
            raise

    tallies = in_parallel(fit, range(len(GRAMMARS)), report)
    return Ensemble(runs), _votes(tallies)


def _votes(tallies: Sequence[Array]) -> Votes:
    return Votes(
        cuts=np.column_stack([tally[:, CUT] for tally in tallies]),
        roles=np.mean([tally[:, :CUT] for tally in tallies], axis=0),
    )
