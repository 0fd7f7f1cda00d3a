"""The Corpus: word types with their counts and, where the source has them, their contexts."""

from __future__ import annotations

import hashlib
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import islice
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import NDArray

from morph.corpus.annotations import Annotations
from morph.corpus.report import Reading
from morph.corpus.spelling import Spelling
from morph.errors import MorphError
from morph.lazy import lazy
from morph.markup import html_card, html_table

if TYPE_CHECKING:
    import pandas as pd

BOUNDARY = -1
"""In `trigrams` and `text`: the edge of a sentence or clause."""
SKIPPED = -2
"""In `trigrams` and `text`: a token that is not in the vocabulary, such as a number."""


@dataclass(frozen=True, eq=False, repr=False)
class Corpus:
    """A vocabulary to induce from. Two corpora are equal if their words, counts and contexts are."""

    counts: Mapping[str, int]
    """By falling count, then in code point order. A word's id is its position."""
    name: str = "corpus"
    spelling: Spelling = field(default_factory=Spelling)
    trigrams: NDArray[np.int64] | None = None
    """Sorted, distinct rows of (left id, word id, right id, count); None for a bare word list."""
    text: NDArray[np.int32] | None = None
    """Running text as word ids, for concordances. It may be only the start of a large corpus."""
    readings: tuple[Reading, ...] = ()
    """How each source was read."""
    segmentations: Mapping[str, tuple[tuple[str, ...], ...]] = field(default_factory=dict)
    """The author's own analyses, offered as gold. No method reads them."""
    lemmas: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    """The author's own lemmas for each word, offered as gold. No method reads them."""
    capitalised: frozenset[str] = frozenset()
    """The words that were never written without a capital."""
    annotations: Annotations = field(default_factory=Annotations)
    """The texts as written, and the author's analyses and lexicon in full. No method reads them."""

    def __post_init__(self) -> None:
        if not self.counts:
            raise MorphError(f"{self.name} holds no words. Load a text or a word list.")

    @classmethod
    def from_words(
        cls, words: Iterable[str] | Mapping[str, int], name: str = "words", spelling: Spelling | None = None
    ) -> Corpus:
        """A corpus of ready-made words, or of a mapping from words to counts."""
        spelling = spelling or Spelling()
        counts: Counter[str] = Counter()
        for word, count in Counter(words.split() if isinstance(words, str) else words).items():
            if word and count > 0:
                counts[spelling.normalise(word)] += int(count)
        return cls(ranked(counts), name, spelling)

    @classmethod
    def from_sentences(
        cls, sentences: Iterable[Sequence[str]], name: str = "text", spelling: Spelling | None = None
    ) -> Corpus:
        """A corpus with contexts, from sentences that are already lists of words."""
        spelling = spelling or Spelling()
        lines = [[spelling.normalise(word) for word in sentence if word] for sentence in sentences]
        counts = ranked(Counter(word for line in lines for word in line))
        ids = {word: index for index, word in enumerate(counts)}
        stream = [BOUNDARY, *(id_ for line in lines for id_ in (*map(ids.__getitem__, line), BOUNDARY))]
        text = np.array(stream, dtype=np.int32)
        rows = np.column_stack([text[:-2], text[1:-1], text[2:]]).astype(np.int64)
        rows, repeats = np.unique(rows[rows[:, 1] >= 0], axis=0, return_counts=True)
        return cls(counts, name, spelling, np.column_stack([rows, repeats]), text)

    @lazy
    def words(self) -> tuple[str, ...]:
        """The word types, most frequent first."""
        return tuple(self.counts)

    @lazy
    def ids(self) -> Mapping[str, int]:
        return {word: index for index, word in enumerate(self.counts)}

    @lazy
    def tokens(self) -> int:
        return sum(self.counts.values())

    @property
    def has_contexts(self) -> bool:
        return self.trigrams is not None and len(self.trigrams) > 0

    @lazy
    def table(self) -> pd.DataFrame:
        """One row a word type: rank, word and count."""
        import pandas as pd

        ranks = np.arange(1, len(self) + 1)
        return pd.DataFrame({"rank": ranks, "word": self.words, "count": list(self.counts.values())})

    @lazy
    def fingerprint(self) -> str:
        """A digest of the words, counts and contexts. Saved work holds it, so it must not change."""
        digest = hashlib.blake2b(digest_size=16)
        for part in ("\n".join(self.words), repr(list(self.counts.values())), repr(self.spelling)):
            digest.update(part.encode("utf-8", "surrogatepass") + b"\0")
        if self.trigrams is not None:
            digest.update(np.ascontiguousarray(self.trigrams, dtype=np.int64).tobytes())
        return digest.hexdigest()

    @lazy
    def cache_key(self) -> str:
        """A digest of all that methods may read."""
        read = "\n".join([self.fingerprint, *sorted(self.capitalised)])
        return hashlib.blake2b(read.encode("utf-8", "surrogatepass"), digest_size=16).hexdigest()

    def __len__(self) -> int:
        return len(self.counts)

    def __contains__(self, word: object) -> bool:
        return word in self.counts

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Corpus) and self.fingerprint == other.fingerprint

    def __hash__(self) -> int:
        return hash(self.fingerprint)

    def _repr_html_(self) -> str:
        lines = [f"{len(self):,} types, {self.tokens:,} tokens"]
        lines += [line for reading in self.readings[:3] for line in reading.describe()]
        return html_card(self.name, lines, html_table(["word", "count"], islice(self.counts.items(), 10)))

    def __repr__(self) -> str:
        return f"<Corpus {self.name}: {len(self):,} types, {self.tokens:,} tokens>"


def ranked(counts: Mapping[str, int]) -> dict[str, int]:
    """`counts` in a corpus's order: by falling count, then by code point."""
    words = sorted(counts)
    words.sort(key=counts.__getitem__, reverse=True)
    return {word: counts[word] for word in words}
