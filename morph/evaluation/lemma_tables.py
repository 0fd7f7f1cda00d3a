"""Gold that gives each word its lemma: a table of words and lemmas, perhaps with counts."""

from collections import Counter, defaultdict
from collections.abc import Sequence

from morph.evaluation.analysis_notation import joined
from morph.evaluation.gold import Gold

_LEMMA_HEADINGS = frozenset(["lemma", "lemmas", "lexeme", "headword"])
WORD_HEADINGS = frozenset(["word", "words", "form", "wordform", "token", "type"])


def read_lemma_table(name: str, rows: Sequence[Sequence[str]]) -> Gold | None:
    """None if the rows hold something else, such as analyses or counts."""
    rows = [[cell.strip() for cell in row] for row in rows if len(row) > 1 and row[0].strip() and row[1].strip()]
    if not rows:
        return None
    headings = [cell.lower() for cell in rows[0][:2]]
    if _LEMMA_HEADINGS.intersection(headings) and WORD_HEADINGS.intersection(headings):
        rows, lemma_first = rows[1:], headings[0] in _LEMMA_HEADINGS
    elif _holds_lemmas(rows):
        # Lemmas recur. UniMorph has them in the first column.
        lemma_first = len({row[0] for row in rows}) < len({row[1] for row in rows})
    else:
        return None
    counted = all(len(row) > 2 and row[2].isdecimal() and len(row[2]) < 20 for row in rows)
    lemmas: defaultdict[str, Counter[str]] = defaultdict(Counter)
    for row in rows:
        word, lemma = (row[1], row[0]) if lemma_first else row[:2]
        lemmas[word][lemma] += int(row[2]) if counted else 1
    words = sorted(lemmas, key=lambda word: -lemmas[word].total()) if counted else lemmas
    ranked = {word: [lemma for lemma, _ in lemmas[word].most_common()] for word in words}
    return Gold.of_lemmas(name, ranked) if ranked else None


def _holds_lemmas(rows: Sequence[Sequence[str]]) -> bool:
    """A lemma that differs from its word is a word too, where an analysis would have a space or a boundary sign.

    And some lemma has several forms.
    """
    differing = [row for row in rows if row[0].lower() != row[1].lower()]
    plain = [
        row
        for row in differing
        if not any(cell.isdigit() for cell in row[:2])
        and ":" not in row[1]
        and "[" not in row[1]
        and (joined(row[1]) == row[1] or joined(row[0]) != row[0])
        and joined(row[1]) != joined(row[0])
    ]
    # Not all: a treebank has a few lemmas such as e-mail for email.
    mostly_plain = bool(plain) and len(plain) >= 0.8 * len(differing)
    return mostly_plain and any(len({row[column] for row in rows}) < len(rows) for column in (0, 1))
