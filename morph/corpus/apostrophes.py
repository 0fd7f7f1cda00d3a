"""Whether an apostrophe at the edge of a word is a letter (Tsez ƛ’, Pemón 'pö) or a quotation mark."""

from collections import Counter
from collections.abc import Mapping


def quoted_words(counts: Mapping[str, int], marks: str, free: Counter[str]) -> dict[str, str]:
    """The words whose outer apostrophes are quotation marks, each with its bare form.

    `free` counts the marks that stood apart from any word. Quotation marks come in pairs, so where opening
    and closing marks are far from balanced they are letters.

    >>> quoted_words({"'so": 1, "there'": 1, "he": 1}, "'", Counter())
    {"'so": 'so', "there'": 'there'}
    >>> quoted_words({"raƛ’": 2, "yik’i": 1}, "’‘", Counter())
    {}
    """
    bare = {}
    for family in ("'", "‘’"):
        family = "".join(mark for mark in family if mark in marks)
        edged = [word for word in counts if word[0] in family or word[-1] in family] if family else []
        if not edged:
            continue
        inside = [word for word in counts if _inside(word, family)]
        if not _used_for_quoting(counts, edged, len(inside), family, free):
            continue
        ejectives = _letters_that_take(family, counts, inside)
        folded = {word.lower() for word in counts}
        for word in edged:
            core = word.strip(family)
            if counts[word] > 2 and core.lower() not in folded:
                continue  # A word that recurs, and never without its apostrophe, is spelt with it.
            ending = word.lstrip(family)[len(core) :][:1]
            bare[word] = core + ending if core[-1].lower() in ejectives else core
    return {word: core for word, core in bare.items() if core != word}


def _inside(word: str, family: str) -> bool:
    core = word.strip(family)
    return family[0] in core or family[-1] in core


def _used_for_quoting(
    counts: Mapping[str, int], edged: list[str], inside: int, family: str, free: Counter[str]
) -> bool:
    opening = sum(counts[word] for word in edged if word[0] in family)
    closing = sum(counts[word] for word in edged if word[-1] in family)
    apart = sum(free[mark] for mark in family)
    if 5 * apart >= opening + closing:
        return True
    common_letter = inside >= max(len(counts) / 10, 5)
    return not common_letter and 3 * min(opening, closing) >= max(opening, closing)


def _letters_that_take(family: str, counts: Mapping[str, int], inside: list[str]) -> set[str]:
    """Letters that an apostrophe so often follows within words that the two are one sound, like k’."""
    followed = Counter(
        core[index - 1]
        for core in (word.strip(family).lower() for word in inside)
        for index, char in enumerate(core)
        if char in family
    )
    spelling = "".join(counts).lower()
    return {letter for letter, times in followed.items() if times >= max(3, spelling.count(letter) / 5)}
