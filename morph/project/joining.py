"""Joining corpora that are already read, for a project that gains texts but no longer has its first files."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import TypeVar

import numpy as np

from morph.corpus.annotations import joined_annotations
from morph.corpus.contexts import distinct_rows
from morph.corpus.corpus import BOUNDARY, SKIPPED, Corpus, ranked
from morph.corpus.sentences import texts_of
from morph.corpus.spelling import Spelling

T = TypeVar("T")


def join_corpora(parts: Sequence[Corpus], spelling: Spelling) -> Corpus:
    """The corpus that reading all their files together would give.

    >>> join_corpora([Corpus.from_words("a b"), Corpus.from_words("b c")], Spelling()).counts
    {'b': 2, 'a': 1, 'c': 1}
    """
    normal = spelling.normalise
    totals: Counter[str] = Counter()
    for part in parts:
        for word, count in part.counts.items():
            totals[normal(word)] += count
    counts = ranked(totals)
    ids = {word: index for index, word in enumerate(counts)}
    rows, repeats, streams = [], [], [np.array([BOUNDARY], np.int32)]
    for part in parts:
        # The two negative ids index this table from its end, and so map to themselves.
        renumbered = np.array([*(ids[normal(word)] for word in part.words), SKIPPED, BOUNDARY], np.int32)
        if part.trigrams is not None:
            rows.append(renumbered[part.trigrams[:, :3]])
            repeats.append(part.trigrams[:, 3])
        if part.text is not None:
            streams.append(renumbered[part.text[1:]])  # Each starts with a boundary.
    segmentations = (
        (normal(word), [tuple(map(normal, morphs)) for morphs in analyses])
        for part in parts
        for word, analyses in part.segmentations.items()
    )
    # A part that has only its running words would otherwise vanish from the text.
    annotations = [
        part.annotations if part.text is None else replace(part.annotations, texts=tuple(texts_of(part)))
        for part in parts
    ]
    return Corpus(
        counts,
        spelling=spelling,
        trigrams=np.column_stack(distinct_rows(np.concatenate(rows), np.concatenate(repeats))) if rows else None,
        text=np.concatenate(streams) if streams[1:] else None,
        readings=tuple(reading for part in parts for reading in part.readings),
        segmentations=_gathered(segmentations),
        lemmas=_gathered((normal(word), lemmas) for part in parts for word, lemmas in part.lemmas.items()),
        annotations=joined_annotations(annotations, normal),
    )


def _gathered(entries: Iterable[tuple[str, Sequence[T]]]) -> Mapping[str, tuple[T, ...]]:
    found: dict[str, tuple[T, ...]] = {}
    for word, items in entries:
        found[word] = tuple(dict.fromkeys([*found.get(word, ()), *items]))
    return found
