"""Scoring a result, or a saved output, by every measure that the gold allows."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from morph import progress
from morph.core.analysis import Analysis
from morph.errors import MorphError
from morph.evaluation import metrics
from morph.evaluation.gold import Gold
from morph.evaluation.gold_files import read_gold, read_output
from morph.evaluation.metrics import Score
from morph.files.sources import Source

if TYPE_CHECKING:
    import pandas as pd

MEASURES = ("boundary", "BPR", "CoMMA", "EMMA-2", "lexeme")


def score(result: Analysis[Any] | Source, gold: Gold | Source | None = None) -> pd.DataFrame:
    """Precision, recall and F1 in percent, one row a measure. Words that the user corrected are left out.

    `result` may be the path of a saved output. Without `gold`, the analyses in the corpus's own files serve.
    """
    import pandas as pd

    if isinstance(result, Analysis):
        scores = score_analysis(result, resolve_gold(gold, result))
    elif gold is None:
        raise MorphError("A saved output cannot be scored without gold. Give a gold file too.")
    else:
        gold = gold if isinstance(gold, Gold) else read_gold(gold)
        scores = score_output(read_output(result, like=gold), gold)
    return pd.DataFrame(scores.values(), pd.Index(scores, name="measure"))


def resolve_gold(gold: Gold | Source | None, result: Analysis[Any]) -> Gold:
    if gold is not None:
        return gold if isinstance(gold, Gold) else read_gold(gold)
    if own := Gold.of_author(result.corpus):
        return own
    raise MorphError(f"{result.corpus.name} holds no analyses of its own to score against. Give a gold file.")


def score_analysis(result: Analysis[Any], gold: Gold, measures: Collection[str] = MEASURES) -> dict[str, Score]:
    gold = gold.without(result.corrections, result.corpus.spelling)
    words = list(gold.morphemes)
    if not words and not gold.lexemes:
        raise MorphError(f"Every word of {gold.name} is among your corrections. Score against other words.")
    found = {word: tuple(one.morphs for one in all_) for word, all_ in zip(words, result.analyses(words), strict=True)}
    output = Gold(result.method, found)
    if gold.lexemes and "lexeme" in measures:
        normalise = result.corpus.spelling.normalise
        gold = replace(gold, lexemes=tuple(tuple(dict.fromkeys(map(normalise, group))) for group in gold.lexemes))
        output = replace(output, lexemes=tuple(map(tuple, result.lexeme_list)))
    return score_output(output, gold, measures)


def score_output(output: Gold, gold: Gold, measures: Collection[str] = MEASURES) -> dict[str, Score]:
    if gold.morphemes and not gold.morphemes.keys() & output.morphemes.keys():
        raise MorphError(f"{output.name} has none of the words of {gold.name}. Segment the gold's words with --words.")
    plan: dict[str, tuple[Any, Any, Any]] = {
        "boundary": (metrics.boundaries, gold.segmentations, output.segmentations),
        "BPR": (metrics.bpr, gold.segmentations, output.segmentations),
        "CoMMA": (metrics.comma, gold.morphemes, output.morphemes),
        "EMMA-2": (metrics.emma2, gold.morphemes, output.morphemes),
        "lexeme": (metrics.best_match, gold.lexemes, output.lexemes),
    }
    scores = {}
    for done, (measure, (metric, wanted, found)) in enumerate(plan.items()):
        if wanted and measure in measures:
            progress.report(f"Scoring {output.name}: {measure}", done / len(plan))
            scores[measure] = metric(wanted, found)
    return scores


def main_measure(gold: Gold) -> str:
    """The measure to follow when there is room for only one."""
    return "boundary" if gold.segmentations else "lexeme" if gold.lexemes else "EMMA-2"
