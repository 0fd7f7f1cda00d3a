"""Scoring a result, or a saved output, by every measure that the gold allows."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from dataclasses import replace
from statistics import fmean
from typing import TYPE_CHECKING, Any

from morph import progress
from morph.core.analysis import Analysis
from morph.core.glossing.own_analyses import users_own
from morph.corpus.spelling import Spelling
from morph.errors import MorphError
from morph.evaluation.exported import stem_letters
from morph.evaluation.gold import Gold
from morph.evaluation.gold_files import read_gold, read_output
from morph.evaluation.holding_out import describe_holding_out, held_out
from morph.evaluation.measures import MEASURES, choose_measures
from morph.evaluation.metrics import Score
from morph.files.sources import Source

if TYPE_CHECKING:
    import pandas as pd


def score(
    result: Analysis[Any] | Source, gold: Gold | Source | None = None, *, measures: str | Iterable[str] | None = None
) -> pd.DataFrame:
    """Precision, recall and F1 in percent, one row a measure. Words that the user corrected are left out.

    `result` may be the path of a saved output. Without `gold`, the analyses in the corpus's own files serve.
    `measures` names one or several, or is "all" for every one that the gold allows.
    The table's `attrs["notes"]` say which words were left out or cross-validated.
    """
    import pandas as pd

    notes = []
    if isinstance(result, Analysis):
        gold = resolve_gold(gold, result)
        scores = score_analysis(result, gold, choose_measures(measures, gold))
        notes = describe_holding_out(result.corpus, users_own(result.corrections, result.corpus), gold)
    elif gold is None:
        raise MorphError("A saved output cannot be scored without gold. Give a gold file too.")
    else:
        gold = gold if isinstance(gold, Gold) else read_gold(gold)
        scores = score_saved(read_output(result, like=gold), gold, measures)
    table = pd.DataFrame(scores.values(), pd.Index(scores, name="measure"))
    table.attrs["notes"] = notes
    return table


def resolve_gold(gold: Gold | Source | None, result: Analysis[Any]) -> Gold:
    if gold is not None:
        return gold if isinstance(gold, Gold) else read_gold(gold)
    if own := Gold.of_author(result.corpus):
        return own
    raise MorphError(f"{result.corpus.name} holds no analyses of its own to score against. Give a gold file.")


def score_analysis(result: Analysis[Any], gold: Gold, measures: Collection[str] = MEASURES) -> dict[str, Score]:
    """By those of `measures` that the gold allows."""
    folds = [_score(one, rest, measures) for one, rest in held_out(result, gold) if rest.morphemes or rest.lexemes]
    if not folds:
        raise MorphError(f"Every word of {gold.name} is among your corrections. Score against other words.")
    by_name = {name: [fold[name] for fold in folds if name in fold] for name in MEASURES}
    return {name: Score(*map(fmean, zip(*scores, strict=True))) for name, scores in by_name.items() if scores}


def _score(result: Analysis[Any], gold: Gold, measures: Collection[str]) -> dict[str, Score]:
    found = dict(zip(words := list(gold.morphemes), result.analyses(words), strict=True))
    morphs = {word: tuple(one.morphs for one in analyses) for word, analyses in found.items()}
    roots = {word: stem_letters(found[word][0].morphs, found[word][0].kinds) for word in gold.roots}
    output = Gold(result.method, morphs, roots=roots)
    if any(MEASURES[name].of_morphemes for name in measures) and any(best.labels for best, *_ in found.values()):
        output = replace(output, labels={word: tuple(one.morphemes for one in each) for word, each in found.items()})
    if gold.lexemes and any(MEASURES[name].of_lexemes for name in measures):
        gold = _lexemes_spelled(gold, result.corpus.spelling)
        output = replace(output, lexemes=tuple(map(tuple, result.lexeme_list)))
    return score_output(output, gold, measures)


def score_saved(output: Gold, gold: Gold, measures: str | Iterable[str] | None) -> dict[str, Score]:
    """Refuses a measure that was asked for by name if the output lacks what it needs."""
    chosen = choose_measures(measures, gold)
    scores = score_output(output, gold, chosen)
    if measures not in (None, "all") and (lacking := [name for name in chosen if name not in scores]):
        remedy = f"Score the output of {MEASURES[lacking[0]].command}."
        raise MorphError(f"{output.name} cannot be scored by the measure {lacking[0]}. {remedy}")
    return scores


def score_output(output: Gold, gold: Gold, measures: Collection[str] = MEASURES) -> dict[str, Score]:
    """By those of `measures` that both the gold and the output allow."""
    if gold.morphemes and output.morphemes and gold.morphemes.keys().isdisjoint(output.morphemes):
        raise MorphError(f"{output.name} has none of the words of {gold.name}. Segment the gold's words with --words.")
    scores = {}
    for done, (name, measure) in enumerate(MEASURES.items()):
        if name in measures and (wanted := measure.wanted(gold)) and (found := measure.found(output)):
            progress.report(f"Scoring {output.name}: {name}", done / len(MEASURES))
            scores[name] = measure.metric(wanted, found)
    return scores


def _lexemes_spelled(gold: Gold, spelling: Spelling) -> Gold:
    """In the case and Unicode form of a corpus. Of two words that become one, the commoner keeps its lemma."""
    lemmas: dict[str, str] = {}
    for word, lemma in gold.lemmas.items():
        lemmas.setdefault(spelling.normalise(word), lemma)
    lexemes = tuple(tuple(dict.fromkeys(map(spelling.normalise, group))) for group in gold.lexemes)
    return replace(gold, lexemes=lexemes, lemmas=lemmas)
