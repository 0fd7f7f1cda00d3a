"""LIFT lexicons. The ranges file that they point to is never needed."""

import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from morph.corpus.document import Document
from morph.corpus.readers.entries import add_headword
from morph.corpus.readers.survey import Survey
from morph.corpus.readers.xml_records import document_records, text_of
from morph.corpus.tally import Tally

_FIELDS = {
    "lexeme form": "lexical-unit/form",
    "citation form": "citation/form",
    "variant": "variant/form",
    "pronunciation": "pronunciation/form",
    "example": ".//example/form",
    "gloss": ".//gloss",
}
_HEADWORD = "headword"
_IS_BOUND = re.compile(r"fix|clitic|bound").search


def read(document: Document, tally: Tally) -> None:
    survey = Survey[tuple[str, str]]()
    for entry in _entries(document):
        for field, language, text, _ in _forms(entry):
            survey.add((field, language), text)
    ranks = {field: rank for rank, field in enumerate([_HEADWORD, *_FIELDS])}
    order = sorted(survey.sizes, key=lambda key: (ranks.get(key[0], len(ranks)), -survey.sizes[key]))
    if not (tiers := {"{} ({})".format(*key): key for key in order}):
        return
    names = tally.log.choose_tiers(list(tiers), tally.tier, next(iter(tiers)), "field")
    survey.report(tiers, order[0][0] in (_HEADWORD, "variant", "pronunciation"), tally, "field")
    chosen = {tiers[name] for name in names}
    for entry in _entries(document):
        for field, language, text, bound in _forms(entry):
            if (field, language) not in chosen:
                continue
            if field in ("example", "gloss"):
                tally.add_utterance(text)
            else:
                add_headword(tally, text, bound)


def _entries(document: Document) -> Iterator[Element]:
    return (entry for entry, _ in document_records(document, {"entry"}) if not entry.get("dateDeleted"))


def _forms(entry: Element) -> Iterator[tuple[str, str, str, bool]]:
    """Each form's field, language and text, and whether it cannot stand as a word."""
    traits = [trait for path in ("trait", "lexical-unit/trait") for trait in entry.findall(path)]
    types = [trait.get("value", "").lower() for trait in traits if trait.get("name") in ("morph-type", "MorphType")]
    headwords = {}
    fields = [(field, entry.findall(path)) for field, path in _FIELDS.items()]
    # Inflected forms, such as a plural, are kept in fields that the author names.
    fields += [(field.get("type") or field.get("name", ""), field.findall("form")) for field in entry.findall("field")]
    for field, forms in fields:
        # The citation form of a bound stem is a real word.
        bound = any(_IS_BOUND(kind) and not (field == "citation form" and "bound" in kind) for kind in types)
        for form in forms:
            # An audio writing system holds the names of recordings.
            if (text := text_of(form.find("text"))) and "x-audio" not in form.get("lang", "").lower():
                yield field, form.get("lang", ""), text, bound
                if field in ("lexeme form", "citation form"):  # As in FLEx, the citation form wins.
                    headwords[form.get("lang", "")] = text, bound
    for language, (text, bound) in headwords.items():
        yield _HEADWORD, language, text, bound
