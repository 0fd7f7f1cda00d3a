"""The words to learn from, as stems and suffixes, and which suffixes share stems."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import chain, islice, pairwise

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

from morph import progress
from morph.core.cache import stage
from morph.core.side import Side
from morph.corpus.corpus import Corpus
from morph.corpus.spelling import Spelling
from morph.methods.paramor.settings import ParamorSettings

# A scheme of two suffixes needs more stems than suffixes.
FEWEST_STEMS = 3
FULL_SIZE = 20_000
_BLOCK = 1_000


@dataclass(frozen=True, eq=False, repr=False)
class Network:
    """All that the search and the clustering need, none of which their thresholds change."""

    words: int
    side: Side
    spelling: Spelling
    sizes: Mapping[str, int]
    """How many stems each suffix has, counting those that take no other."""
    stems_of: Mapping[str, frozenset[str]]
    """Only the stems and suffixes that could stand in a scheme of two suffixes or more."""
    suffixes: Sequence[str]
    """In alphabetical order."""
    numbers: Mapping[str, int]
    """Each suffix's place in `suffixes`."""
    rows: Mapping[str, int]
    """A number for each stem."""
    companions: Sequence[NDArray[np.int64]]
    """For each suffix those that could join it, best first, as `number - shared stems * len(suffixes)`."""
    meets: Sequence[int]
    """For each suffix those that share any stem with it, as a bit mask."""

    def stems(self, suffixes: Iterable[str]) -> frozenset[str]:
        """The stems that take all of two or more `suffixes`."""
        return frozenset.intersection(*sorted((self.stems_of.get(s, frozenset()) for s in suffixes), key=len))

    def final_letters(self, stems: Iterable[str]) -> Counter[str]:
        letters, final = self.spelling.letters, -1 if self.side is Side.SUFFIX else 0
        return Counter([letters(stem)[final] for stem in stems])

    def scaled(self, size: int, adapt: bool) -> int:
        """A number of words that suits a full vocabulary, lowered for a smaller one."""
        return math.ceil(size * math.sqrt(min(self.words / FULL_SIZE, 1))) if adapt else size


@stage
def network(corpus: Corpus, settings: ParamorSettings) -> Network:
    side, spelling = Side(settings.side), corpus.spelling
    shortest = settings.min_word_length if settings.exclude_short else 1
    words = list(islice((word for word in corpus.words if spelling.length(word) >= shortest), settings.vocabulary))
    all_stems_of: defaultdict[str, list[str]] = defaultdict(list)
    for done, word in enumerate(words):
        if done % 10_000 == 0:
            progress.report("Splitting every word at every letter", done / len(words))
        for stem, suffix in side.splits(word, spelling):
            all_stems_of[suffix].append(stem)
    progress.report("Listing the stems of each suffix")
    sizes = {suffix: len(stems) for suffix, stems in all_stems_of.items() if len(stems) >= FEWEST_STEMS}
    suffix_counts = Counter(chain.from_iterable(map(all_stems_of.__getitem__, sizes)))
    rows = {stem: row for row, stem in enumerate([stem for stem, count in suffix_counts.items() if count > 1])}
    usable = ((suffix, frozenset(filter(rows.__contains__, all_stems_of[suffix]))) for suffix in sorted(sizes))
    stems_of = {suffix: stems for suffix, stems in usable if len(stems) >= FEWEST_STEMS}
    columns = np.fromiter(map(rows.__getitem__, chain.from_iterable(stems_of.values())), np.int64)
    companions, meets = _shared_stems(incidence(columns, list(map(len, stems_of.values())), len(rows)))
    numbers = {suffix: number for number, suffix in enumerate(stems_of)}
    return Network(len(words), side, spelling, sizes, stems_of, list(stems_of), numbers, rows, companions, meets)


def _shared_stems(stems_of: sparse.csr_array) -> tuple[list[NDArray[np.int64]], list[int]]:
    """`Network.companions` and `Network.meets`, a block of suffixes at a time to bound the memory."""
    total, suffixes_of = stems_of.shape[0], stems_of.T.tocsr()
    companions, meets = [], []
    for first in range(0, total, _BLOCK):
        progress.report("Counting the stems that suffixes share", first / total)
        shared = stems_of[first : first + _BLOCK] @ suffixes_of
        bits = np.packbits(
            sparse.csr_array((shared.data > 0, shared.indices, shared.indptr), shared.shape).toarray(),
            axis=1,
            bitorder="little",
        )
        meets += [int.from_bytes(row.tobytes(), "little") for row in bits]
        itself = shared.indices == np.repeat(first + np.arange(len(bits)), np.diff(shared.indptr))
        shared.data[itself | (shared.data < FEWEST_STEMS)] = 0
        shared.eliminate_zeros()
        keys = shared.indices - shared.data.astype(np.int64) * total
        companions += [np.sort(keys[start:end]) for start, end in pairwise(shared.indptr.tolist())]
    return companions, meets


def incidence(columns: NDArray[np.int64], row_lengths: Sequence[int], width: int) -> sparse.csr_array:
    """A matrix of ones, given the columns that are set in each row, one row after another."""
    ones = np.ones(len(columns), np.int32)
    return sparse.csr_array((ones, columns, np.cumsum([0, *row_lengths])), shape=(len(row_lengths), width))
