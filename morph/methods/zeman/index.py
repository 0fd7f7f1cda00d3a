"""Every candidate stem with all its affixes, spelled out, since this method starts from whole signatures."""

from collections import defaultdict
from collections.abc import Mapping, Sequence

from morph import progress
from morph.core.cache import stage
from morph.core.side import Side
from morph.core.splits import Signature
from morph.corpus.corpus import Corpus
from morph.corpus.spelling import Spelling


def index_splits(words: Sequence[str], side: Side, spelling: Spelling) -> dict[str, Signature]:
    """Each candidate stem, with all the affixes that make one of `words` with it.

    >>> index_splits(["at", "an"], Side.SUFFIX, Spelling())
    {'a': ('n', 't'), 'an': ('',), 'at': ('',)}
    """
    affixes_of: defaultdict[str, list[str]] = defaultdict(list)
    one_copy: dict[str, str] = {}
    # In sorted words, each stem's suffixes come sorted, and its entry is still in the CPU's cache.
    for done, word in enumerate(sorted(words, key=None if side is Side.SUFFIX else lambda w: w[::-1])):
        if done % 20_000 == 0:
            progress.report("Splitting every word at every letter", done / len(words))
        for stem, affix in side.splits(word, spelling):
            affixes_of[stem].append(one_copy.setdefault(affix, affix))
    in_order = tuple if side is Side.SUFFIX else lambda affixes: tuple(sorted(affixes))
    return {stem: in_order(affixes) for stem, affixes in affixes_of.items()}


@stage
def split_index(corpus: Corpus, side: Side) -> Mapping[str, Signature]:
    """`index_splits` over the whole corpus."""
    return index_splits(corpus.words, side, corpus.spelling)
