"""FLEx interlinear texts, with the author's morphs as gold. A tier is a level, an item type and a writing system."""

import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from morph.corpus.document import Document
from morph.corpus.readers.survey import Survey
from morph.corpus.readers.xml_records import document_records, text_of
from morph.corpus.tally import Tally, bare_morphs

_NOT_TIERS = ("punct", "segnum", "hn")
_NO_WORD_LINE = (
    "The export has no line of words, so they were put together from their morphs. If those are underlying forms, "
    "show the Word line in FLEx and export the text again."
)
_ATTACHED = re.compile(r'(^["“„«¿¡(]+|[.,;?!…"”»)]+$)')


def read(document: Document, tally: Tally) -> None:
    survey = _survey(document)
    sizes = survey.sizes
    order = sorted(sizes, key=lambda key: (key[1] != "txt", key[0] == "morph", key[0] != "word", -sizes[key]))
    tiers = {"{} {} ({})".format(*key): key for key in order if key[1] not in _NOT_TIERS}
    if not tiers:
        return
    level, kind, language = tiers[tally.log.choose_tier(list(tiers), tally.tier, next(iter(tiers)))]
    survey.report(tiers, order[0][1] == "txt", tally)
    # FLEx stores punctuation apart, but ELAN's export leaves it on the words.
    attached = not any(key[1] == "punct" for key in sizes) and not tally.options.whitespace_only
    for phrase in _phrases(document):
        if level == "morph":
            tally.add_sentence(_item(morph, kind, language) for morph in phrase.iter("morph"))
        elif level == "word" and (_has_item(phrase, "txt") or _has_item(phrase, kind) or _has_only_morphs(phrase)):
            tally.add_sentence(
                [token for word in _words(phrase) for token in _word(word, kind, language, attached, tally)]
            )
        elif level == "phrase" or kind == "txt":  # A text that is not yet analysed may have no words.
            tally.add_utterance(text := _item(phrase, kind, language))
            if not text and (other := _item(phrase, "txt")):
                tally.log.skip("sentences with nothing on this tier", other)


def _survey(document: Document) -> Survey[tuple[str, str, str]]:
    survey = Survey[tuple[str, str, str]]()
    for phrase in _phrases(document):
        for level, elements in (("phrase", [phrase]), ("word", _words(phrase)), ("morph", phrase.iter("morph"))):
            for item in (item for element in elements for item in element.findall("item")):
                if text := text_of(item):
                    survey.add((level, item.get("type", ""), item.get("lang", "")), text)
        for word in _words(phrase) if _has_only_morphs(phrase) else ():
            for language in dict.fromkeys(item.get("lang", "") for item in word.iterfind(".//morph/item")):
                if form := _from_morphs(word, language):
                    survey.add(("word", "txt", language), form)
    return survey


def _has_item(phrase: Element, kind: str) -> bool:
    return any(_item(word, kind) for word in _words(phrase))


def _has_only_morphs(phrase: Element) -> bool:
    """FLEx exports the lines on show, and the line of words may be hidden."""
    return not _has_item(phrase, "txt") and not _item(phrase, "txt") and phrase.find(".//morph") is not None


def _from_morphs(word: Element, language: str) -> str:
    """Where the line of morphs is hidden too, their entries' forms stand in."""
    morphs = [_item(morph, "txt", language) or _item(morph, "cf", language) for morph in word.iter("morph")]
    return "".join(bare_morphs(morphs)) if all(morphs) else ""


def _phrases(document: Document) -> Iterator[Element]:
    """Some versions of FLEx call a phrase a word too."""
    return (phrase for phrase, _ in document_records(document, {"phrase", "word"}))


def _words(phrase: Element) -> list[Element]:
    return phrase.findall("words/word")


def _item(element: Element, kind: str, language: str | None = None) -> str:
    items = (item for item in element.findall("item") if item.get("type", "") == kind)
    return text_of(next((item for item in items if language in (None, item.get("lang", ""))), None))


def _word(word: Element, kind: str, language: str, attached: bool, tally: Tally) -> list[str]:
    """The word's form, and its punctuation."""
    form = _item(word, kind, language)
    if kind == "txt" and not _item(word, "txt") and (form := _from_morphs(word, language)):
        tally.log.warn(_NO_WORD_LINE)
    if not form:
        if other := _item(word, "txt"):
            tally.log.skip("words with nothing on this tier", other)
        # FLEx files digits and foreign text as punctuation too.
        return ["".join(char for char in _item(word, "punct") if not char.isalpha())]
    tokens = _ATTACHED.split(form) if attached and not set(form) & set(tally.options.extra_letters) else [form]
    morphs = [_item(morph, "txt", language) for morph in word.iter("morph")]
    if kind == "txt" and morphs and all(morphs):
        tally.add_analysis(max(tokens[::2], key=len), morphs)
    return tokens
