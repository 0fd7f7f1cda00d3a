"""A user who knows the gold lemmas, and corrects the lexemes of the commonest words first."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import Any

import morph

ROUND = 10
"""The method runs again after so many corrections. Until then, the lexemes that they touched are left alone."""


def correct_lexemes(result: morph.Analysis[Any], lemmas: Mapping[str, str], wanted: int) -> morph.Analysis[Any]:
    """The result after `wanted` corrections: one for each word, from the commonest down, whose lexeme is wrong."""
    forms_of = defaultdict(list)
    for word, lemma in lemmas.items():
        forms_of[lemma].append(word)
    corrections, made, waiting = result.corrections, 0, [word for word in lemmas if word in result.corpus]
    while made < wanted and waiting:
        shown = {form: forms for forms in result.lexemes["forms"] for form in forms}
        touched, put_off, goal = set[str](), [], min(made + ROUND, wanted)
        for word in waiting:
            mates = [form for form in forms_of[lemmas[word]] if form in shown]
            if made == goal or not touched.isdisjoint([*shown[word], *mates]):
                put_off.append(word)
            elif form := _intruder(word, shown[word], lemmas):
                corrections, made = corrections.with_parted(form, shown[word]), made + 1
                touched.update(shown[word])
            elif form := next((m for m in mates if m not in shown[word] and _belongs(m, shown[m], lemmas)), ""):
                corrections, made = corrections.with_joined(word, form), made + 1
                touched.update(shown[word], shown[form])
        waiting = put_off
        result = morph.induce(result.corpus, result.method, corrections=corrections)
    return result


def _belongs(word: str, lexeme: Sequence[str], lemmas: Mapping[str, str]) -> bool:
    """Whether over half of the forms that the gold knows have the lemma of `word`."""
    known = [lemmas[form] for form in lexeme if form in lemmas]
    return 2 * known.count(lemmas[word]) > len(known)


def _intruder(word: str, lexeme: Sequence[str], lemmas: Mapping[str, str]) -> str:
    """The form to take out: the word itself if it is the odd one, or else the commonest with another lemma."""
    if not _belongs(word, lexeme, lemmas):
        return word
    return next((form for form in lexeme if lemmas.get(form, lemmas[word]) != lemmas[word]), "")
