"""Every chart of the app, by name."""

from collections.abc import Sequence
from typing import Any, TypeVar

import pandas as pd

from morph.charts import associations, confidences, frequencies, funnel, lattice, merges, schemes, scores, word_classes
from morph.charts.style import AnyChart
from morph.charts.successor_variety import variety_chart
from morph.core.analysis import Analysis
from morph.core.associations import Associations
from morph.corpus.corpus import Corpus
from morph.errors import MorphError
from morph.methods.zeman.graph import families, family, merge_graph

T = TypeVar("T")

OWNERS = {
    "frequencies": "",
    "funnel": "",
    "confidences": "consensus",
    "merge-graph": "zeman",
    "associations": "",
    "families": "zeman",
    "merge-tree": "paramor",
    "lattice": "paramor",
    "search-path": "paramor",
    "final-letters": "paramor",
    "class-endings": "can",
    "class-links": "can",
    "successor-variety": "bordag",
}
"""Each chart of a result, with the only method that has it."""


def chart(
    subject: Corpus | Analysis[Any] | pd.DataFrame, name: str = "", *, word: str = "", rank: int = 1, most: int = 0
) -> AnyChart:
    """An Altair chart of a corpus, of a table from `score` or `sweep`, or of a result, whose charts have names.

    `word` is for a chart of one word, `rank` picks a family, cluster, scheme or class, and `most` limits what is drawn.
    """
    if isinstance(subject, Corpus) and name in ("", "frequencies"):
        return frequencies.frequency_chart(subject)
    if isinstance(subject, pd.DataFrame) and "coverage" in subject:
        return scores.sweep_chart(subject)
    if isinstance(subject, pd.DataFrame) and "f1" in subject:
        return scores.score_chart(subject)
    if not isinstance(subject, Analysis):
        raise MorphError("There is no such chart of this. Give a corpus, a result, or a table from score or sweep.")
    own = [key for key, owner in OWNERS.items() if owner in ("", subject.method)]
    if name not in own:
        owner = f" It belongs to {OWNERS[name]}." if name in OWNERS else ""
        raise MorphError(f"{subject.method} has no chart {name!r}.{owner} Choose from {', '.join(own)}.")
    return _of_result(subject, name, subject.corpus.spelling.normalise(word.strip()), rank, max(most, 0))


def _of_result(result: Analysis[Any], name: str, word: str, rank: int, most: int) -> AnyChart:
    found = result.detail
    if name in ("confidences", "successor-variety") and not result.corpus.spelling.cut_points(word):
        raise MorphError(f"The chart {name} is of one word. Give a word of two letters or more.")
    match name:
        case "frequencies":
            return frequencies.frequency_chart(result.corpus)
        case "funnel":
            return funnel.funnel_chart(result)
        case "confidences":
            return confidences.confidence_chart(word, found.boundary_confidences(word), found.threshold)
        case "merge-graph":
            graph = merge_graph(found)
            return merges.merge_chart(graph, family(graph, _at(families(graph), rank, "family").head, most or 15))
        case "families":
            every = families(merge_graph(found))
            return merges.families_chart(every[: most or None], _at(every, rank, "family").head)
        case "associations":
            shared = Associations.of(result)
            _at(affixes := shared.affixes[: most or 24], 1, "affix")
            counts = shared.counts(affixes)
            return associations.association_chart(affixes, counts, counts < (shared.threshold or 0))
        case "merge-tree":
            return schemes.merge_tree_chart(_at(found.clusters, rank, "cluster"))
        case "lattice":
            return lattice.lattice_chart(_at(found.schemes, rank, "scheme"))
        case "search-path":
            return schemes.search_path_chart(_at(found.schemes, rank, "scheme"), found.stem_ratio)
        case "final-letters":
            return schemes.final_letters_chart(_at(found.schemes, rank, "scheme"), found.entropy_threshold)
        case "class-endings":
            return word_classes.class_endings_chart(found, _at(found.classes, rank, "class").number)
        case "class-links":
            _at(found.links, 1, "paradigm")
            return word_classes.class_links_chart(found)
        case _:
            return variety_chart(found, word)


def _at(items: Sequence[T], rank: int, noun: str) -> T:
    if not items:
        raise MorphError(f"This result has no {noun} to draw. Loosen the thresholds, or give more words.")
    if not 1 <= rank <= len(items):
        raise MorphError(f"There is no {noun} {rank}. Give a rank from 1 to {len(items):,}.")
    return items[rank - 1]
