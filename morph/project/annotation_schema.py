"""A corpus's texts, analyses and lexicon as plain data, and back. A fault raises one of the archive's INVALID.

Each distinct analysis and token is listed once, and is referred to by its place.
"""

from collections.abc import Mapping, Sequence
from dataclasses import asdict
from typing import Any, TypeVar

from morph.corpus.annotations import (
    KIND_OF_TYPE,
    Annotations,
    Entry,
    InterlinearText,
    Item,
    Morph,
    Sentence,
    Token,
    WordAnalysis,
)
from morph.corpus.options import ReadOptions
from morph.errors import MorphError
from morph.project.schema import require, strings

T = TypeVar("T")


def annotations_to_data(kept: Annotations) -> dict[str, Any]:
    analyses: dict[WordAnalysis, int] = {}
    tokens: dict[Token, int] = {}

    def sentence(one: Sentence) -> list[Any]:
        places = [_place(token, tokens) for token in one.tokens]
        return [places, one.translation, one.label, one.speaker, one.starts_paragraph, one.items]

    def text(one: InterlinearText) -> dict[str, Any]:
        return {
            "title": one.title,
            "languages": [one.language, one.gloss_language],
            "items": one.items,
            "sentences": list(map(sentence, one.sentences)),
            "plain": one.plain,
            "options": {name: value for name, value in asdict(one.options).items() if value},
        }

    return {
        "texts": list(map(text, kept.texts)),
        "tokens": [[t.text, t.is_word, t.space_after, t.analysis and _place(t.analysis, analyses)] for t in tokens],
        "words": {word: [[_place(one, analyses), n] for one, n in found] for word, found in kept.words.items()},
        "analyses": [[list(map(_row, a.morphs)), a.gloss, a.lemma, a.category, a.is_guess] for a in analyses],
        "entries": [
            [list(map(_row, (e.morph, *e.variants))), e.language, e.gloss_language, e.guid, e.sense_id]
            for e in kept.entries
        ],
    }


def annotations_from_data(data: Mapping[str, Any]) -> Annotations:
    analyses = [
        WordAnalysis(tuple(map(_morph, morphs)), _text(gloss), _text(lemma), _text(category), bool(is_guess))
        for morphs, gloss, lemma, category, is_guess in data["analyses"]
    ]
    tokens = [
        Token(_text(text), bool(is_word), bool(space), None if place is None else analyses[place])
        for text, is_word, space, place in data["tokens"]
    ]
    require(all(token.text.strip() for token in tokens))

    def sentence(
        places: Sequence[int], translation: str, label: str, speaker: str, starts: bool, items: Any
    ) -> Sentence:
        own = tuple(map(tokens.__getitem__, places))
        return Sentence(own, _text(translation), _text(label), _text(speaker), bool(starts), _items(items))

    def text(one: Mapping[str, Any]) -> InterlinearText:
        sentences, (language, glosses) = tuple(sentence(*row) for row in one["sentences"]), strings(one["languages"])
        plain, options = _text(one["plain"]), _options(one["options"])
        return InterlinearText(_text(one["title"]), sentences, plain, options, language, glosses, _items(one["items"]))

    require(all(data["words"].values()))
    return Annotations(
        tuple(map(text, data["texts"])),
        {word: tuple((analyses[place], int(n)) for place, n in found) for word, found in data["words"].items()},
        tuple(
            Entry(_morph(first), tuple(map(_morph, others)), *strings(identity))
            for (first, *others), *identity in data["entries"]
        ),
    )


def _place(item: T, places: dict[T, int]) -> int:
    return places.setdefault(item, len(places))


def _row(morph: Morph) -> list[Any]:
    return [morph.form, morph.type, morph.gloss, morph.entry, morph.homograph, morph.category, morph.offset]


def _morph(row: Sequence[Any]) -> Morph:
    form, type, gloss, entry, homograph, category = strings(row[:6])
    require(not type or type in KIND_OF_TYPE)
    return Morph(form, type, gloss, entry, homograph, category, int(row[6]))


def _items(rows: Sequence[Any]) -> tuple[Item, ...]:
    return tuple(Item(*strings(row)) for row in rows)


def _text(value: Any) -> str:
    return strings([value])[0]


def _options(given: Mapping[str, Any]) -> ReadOptions:
    try:
        return ReadOptions.from_mapping(given)
    except MorphError as error:
        raise ValueError(str(error)) from error
