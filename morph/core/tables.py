"""Results as DataFrames of plain data."""

from collections.abc import Iterable, Sequence

import pandas as pd

from morph.core.cells import CellTable
from morph.core.method import StageCount
from morph.core.notation import show_morph
from morph.core.paradigm import OTHER_FORMS, Discarded, Paradigm, frequent_stems
from morph.core.segmentation import Segmentation
from morph.core.template import SlotTable
from morph.corpus.corpus import Corpus

_PARADIGM_COLUMNS = ["affixes", "side", "stem_count", "attested", "predicted", "stems"]


def segmentation_table(corpus: Corpus, analyses: Iterable[Sequence[Segmentation]]) -> pd.DataFrame:
    counts = corpus.counts
    rows = [
        (
            word,
            counts[word],
            best.morphs,
            best.kinds,
            best.confidences,
            best.source,
            [o.morphs for o in others],
            best.morphemes,
        )
        for word, (best, *others) in zip(counts, analyses, strict=True)
    ]
    columns = ["word", "count", "morphs", "kinds", "confidences", "source", "alternatives", "morphemes"]
    return pd.DataFrame(rows, columns=columns)


def paradigm_table(paradigms: Sequence[Paradigm]) -> pd.DataFrame:
    rows = [(rank, *_paradigm_row(paradigm)) for rank, paradigm in enumerate(paradigms, 1)]
    return pd.DataFrame(rows, columns=["rank", *_PARADIGM_COLUMNS])


def discarded_table(discarded: Sequence[Discarded]) -> pd.DataFrame:
    rows = [(reason, *_paradigm_row(paradigm)) for paradigm, reason in discarded]
    return pd.DataFrame(rows, columns=["reason", *_PARADIGM_COLUMNS])


def lexeme_table(corpus: Corpus, lexemes: Iterable[Sequence[str]]) -> pd.DataFrame:
    count = corpus.counts.__getitem__
    rows = [(forms[0], len(forms), sum(map(count, forms)), tuple(forms)) for forms in lexemes]
    return pd.DataFrame(rows, columns=["lexeme", "form_count", "count", "forms"])


def stage_table(funnel: Sequence[StageCount]) -> pd.DataFrame:
    removed = [
        max(before.kept - step.kept, 0) if before.unit == step.unit else 0
        for before, step in zip([*funnel[:1], *funnel], funnel, strict=False)
    ]
    return pd.DataFrame(funnel, columns=list(StageCount._fields)).assign(removed=removed)


def grid_table(paradigm: Paradigm, corpus: Corpus) -> pd.DataFrame:
    stems = frequent_stems(paradigm, corpus)
    rows = [[paradigm.starred(stem, affix) for affix in paradigm.affixes] for stem in stems]
    grid = pd.DataFrame(rows, pd.Index(stems, name="stem"), list(map(show_morph, paradigm.affixes)))
    if paradigm.other_forms:
        grid[OTHER_FORMS] = [", ".join(paradigm.other_forms.get(stem, ())) for stem in stems]
    return grid


def plain_table(headings: Sequence[str], rows: Sequence[Sequence[object]]) -> pd.DataFrame:
    return pd.DataFrame(rows, columns=list(headings))


def slot_table(table: SlotTable) -> pd.DataFrame:
    rows, columns = (list(map(show_morph, names)) for names in (table.rows, table.columns))
    return pd.DataFrame([list(map(str, row)) for row in table.cells], rows, columns)


def side_by_side(table: CellTable) -> pd.DataFrame:
    names = [cell.name for cell in table.cells]
    rows = [[own.written(False) if (own := one.exponents.get(name)) else "" for one in table.classes] for name in names]
    return pd.DataFrame(rows, pd.Index(names, name="cell"), [one.title or one.name for one in table.classes])


def _paradigm_row(paradigm: Paradigm) -> tuple[object, ...]:
    stems, attested = tuple(paradigm.stems), paradigm.support
    predicted = len(stems) * len(paradigm.affixes) - attested
    return paradigm.affixes, paradigm.side.value, len(stems), attested, predicted, stems
