"""Which columns of a table hold the words, and which holds their counts."""

from dataclasses import dataclass
from difflib import SequenceMatcher
from functools import cache
from itertools import pairwise, permutations
from statistics import fmean

from morph.corpus.readers import headers
from morph.corpus.readers.choice import Candidate, Sign, TierVerdict, add_language_sign, content_signs, weigh
from morph.corpus.readers.content import gloss_language, similarity
from morph.corpus.readers.gold_signs import inflected_column, is_analysis, looks_like_gold
from morph.corpus.readers.headers import COUNT_NAMES, GLOSS_NAMES, OTHER_NAMES, WORD_NAMES, name_rank
from morph.corpus.readers.layout import Layout
from morph.corpus.readers.numbers import parse_number

# Reasoned: a word and its IPA share about half of their letters in order, and unrelated words about a quarter.
_KIN_SIMILARITY = 0.4
_HIGHEST_CLASS = 23
"""Bantu noun classes, the longest such series in common use, are numbered up to this."""
_MOST_COMPARED = 30


@dataclass(frozen=True)
class ColumnChoice:
    verdict: TierVerdict
    words: list[str]
    """The likely column, or all the columns of a table of paradigms."""
    count: str = ""
    doubtful: str = ""
    """A column of numbers that may or may not be counts."""


def choose_columns(layout: Layout) -> ColumnChoice:
    candidates = [_candidate(layout, name) for name in layout.columns]
    inflected = None if layout.header else inflected_column(layout.body)
    for one in candidates:
        one.signs += [Sign.LAYOUT] * (layout.columns[one.name] == inflected)

    @cache
    def are_kin(one: Candidate, other: Candidate) -> bool:
        alike = [similarity(*pair) for pair in layout.pairs(one.name, other.name)[:30]]
        return bool(alike) and fmean(alike) >= _KIN_SIMILARITY

    # A tagger's row describes one form.
    tagged = not layout.header and any(Sign.TAGS in one.signs or _are_capitals(one) for one in candidates)
    for one, other in permutations([one for one in candidates if one.is_possible][:_MOST_COMPARED], 2):
        if (
            Sign.DERIVED not in one.signs + other.signs
            and are_kin(one, other)
            and _is_derived(layout.pairs(one.name, other.name), tagged and not inflected)
        ):
            one.signs.append(Sign.DERIVED)
    verdict = weigh(candidates, are_kin)
    best = verdict.best
    glossed = any(
        Sign.GLOSS_NAME in one.signs or (one.language and one.language != best.language)
        for one in candidates
        if one is not best
    )
    count, doubtful = _count_column(layout, candidates, best.name, glossed)
    if not (count or inflected or tagged) and len(columns := _paradigm(layout, candidates, best)) > 1:
        return ColumnChoice(_as_paradigm(layout, verdict, columns), [one.name for one in columns], count, doubtful)
    if not verdict.rivals and not {Sign.WORD_NAME, Sign.LAYOUT} & set(best.signs):
        verdict.suspect |= _may_be_glosses(layout, verdict, bool(count))
    return ColumnChoice(verdict, [best.name], count, doubtful)


def _candidate(layout: Layout, name: str) -> Candidate:
    cells = layout.cells(name)
    one = Candidate(name, cells, content_signs(cells))
    if cells and 2 * len(cells) < len(layout.body):
        one.signs.append(Sign.SPARSE)
    if not one.signs and len(set(cells)) <= len(cells) / 2:
        # Beside sentences, what recurs is a speaker or a title.
        has_sentences = sum(max(cell.count(" ") for cell in row) for row in layout.body) > 2 * len(layout.body)
        one.signs.append(Sign.LABELS if has_sentences and " " not in max(cells, key=len) else Sign.REPEATS)
    if not layout.header:
        return one
    one.language = headers.language_named(name)
    if (rank := name_rank(name, WORD_NAMES)) is not None:
        one.rank = rank
        is_vague = headers.is_vague(name, of_sentences=any(" " in cell for cell in cells))
        one.signs.insert(0, Sign.VAGUE_NAME if is_vague else Sign.WORD_NAME)
    elif name_rank(name, OTHER_NAMES) is not None:
        one.signs.insert(0, Sign.OTHER_NAME if name_rank(name, GLOSS_NAMES) is None else Sign.GLOSS_NAME)
    elif one.language:
        one.signs.insert(0, Sign.LANGUAGE_NAME)
    return one


def _is_derived(pairs: list[tuple[str, str]], tagged: bool) -> bool:
    """Whether the first cells are the second cut into morphs, or their lemmas, which recur or else are shorter."""
    firsts, seconds = (len({cell.lower() for cell in cells}) for cells in zip(*pairs, strict=True))
    if firsts <= 0.8 * seconds:
        return True
    if 2 * sum(len(first) > len(second) and is_analysis(second, first) for first, second in pairs) > len(pairs):
        return True
    return (
        tagged
        and firsts <= seconds
        and 2 * sum(first != second and first in second for first, second in pairs) > len(pairs)
    )


def _may_be_glosses(layout: Layout, verdict: TierVerdict, counted: bool) -> bool:
    """Whether all that is left of a lexicon is in a language of glosses. Texts, counts and gold rightly may be."""
    best = verdict.best
    if Sign.LANGUAGE_NAME not in best.signs:
        sentences = sum(value.count(" ") for value in best.values) > 2 * len(best.values)
        analysed = looks_like_gold(layout.body) or any(Sign.DERIVED in one.signs for one in verdict.candidates)
        if counted or sentences or analysed or len(layout.columns) < 2:
            return False
        best.language = best.language or gloss_language(best.values)
    add_language_sign(best)
    return bool(best.language)


def _paradigm(layout: Layout, candidates: list[Candidate], best: Candidate) -> list[Candidate]:
    """The columns of a table that has a lexeme in each row and one of its forms in each column, if this is one."""
    if Sign.WORD_NAME in best.signs and best.rank < WORD_NAMES["headword"]:
        return []

    def is_inflected(one: Candidate) -> bool:
        pairs = layout.pairs(best.name, one.name)[:50]
        excluded = {Sign.DERIVED, Sign.TAGS, Sign.GLOSS_NAME} & set(one.signs) or one.name.lower() in ("root", "stem")
        return not excluded and 2 * sum(_share_a_stem(*pair) for pair in pairs) > len(pairs)

    return [one for one in candidates if one is best or is_inflected(one)]


def _are_capitals(candidate: Candidate) -> bool:
    return Sign.LABELS in candidate.signs and all(value.isalpha() and value.isupper() for value in candidate.values)


def _share_a_stem(word: str, other: str) -> bool:
    if " " in word + other or len(word) + len(other) > 100 or is_analysis(word, other):
        return False
    return SequenceMatcher(None, word, other).find_longest_match().size >= max(3, min(len(word), len(other)) / 2)


def _as_paradigm(layout: Layout, verdict: TierVerdict, columns: list[Candidate]) -> TierVerdict:
    """Unless the header says what they are, the columns may as well be lemmas, or related varieties."""
    forms = [cell for row in layout.body[:10] for one in columns if (cell := row[layout.columns[one.name]])]
    together = Candidate(" + ".join(one.name for one in columns), forms)
    named = layout.header and any(Sign.WORD_NAME in one.signs or headers.names_a_cell(one.name) for one in columns)
    rivals = [one for one in verdict.rivals if one not in columns] + ([] if named else columns)
    return TierVerdict([*verdict.candidates, together], together, rivals, verdict.suspect)


def _count_column(layout: Layout, candidates: list[Candidate], word: str, glossed: bool) -> tuple[str, str]:
    """The column of counts, and the column that is in doubt."""
    columns = {one.name: one.values for one in candidates if Sign.NUMBERS in one.signs and one.name != word}
    numbers = {name: [parse_number(cell) or 0.0 for cell in cells] for name, cells in columns.items()}
    fractional = {name: not all(map(float.is_integer, values)) for name, values in numbers.items()}
    if layout.header:
        ranks = {name: rank for name in numbers if (rank := name_rank(name, COUNT_NAMES)) is not None}
        if ranks:
            name = min(ranks, key=lambda name: (fractional[name], ranks[name]))
            return name, name * (glossed and len(name) == 1 and _like_classes(numbers[name]))  # N may be either.
        numbers = {name: values for name, values in numbers.items() if name_rank(name, OTHER_NAMES) is None}
    numbers = {name: values for name, values in numbers.items() if 2 * len(values) >= len(layout.body)}
    tagged = any(Sign.TAGS in one.signs for one in candidates)

    def may_count(name: str) -> bool:
        weights = 2 * sum(value <= 0 for value in numbers[name]) > len(numbers[name]) or (tagged and fractional[name])
        numbered = len(numbers) > 1 or all(cell.endswith(".") for cell in columns[name])
        numbering = (numbered and _rises(numbers[name])) or _counts_off(numbers[name], 2 if len(candidates) > 2 else 4)
        return not weights and not (layout.columns[name] < layout.columns[word] and numbering)

    if not (name := min(filter(may_count, numbers), key=fractional.__getitem__, default="")):
        return "", ""
    if not layout.header and not glossed:
        return name, ""
    is_count = not glossed or not (layout.header or max(numbers[name]) <= _HIGHEST_CLASS)
    return name * is_count, name * (glossed != _like_classes(numbers[name]))


def _like_classes(values: list[float]) -> bool:
    """A lexicon's numbers are mostly classes, tones and cognate sets: small, and in no order."""
    return bool(values) and max(values) <= _HIGHEST_CLASS and values != sorted(values, reverse=True)


def _rises(values: list[float]) -> bool:
    return all(after > before for before, after in pairwise(values))


def _counts_off(values: list[float], fewest_steps: int) -> bool:
    """Whether the numbers go up by one, perhaps starting again with each sentence."""
    steps = [after - before for before, after in pairwise(values) if after != 1]
    return len(steps) >= max(fewest_steps, len(values) / 2) and all(step == 1 for step in steps)
