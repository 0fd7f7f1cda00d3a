"""FLEx interlinear texts, with the author's morphs as gold. A tier is a level, an item type and a writing system."""

from collections import Counter
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from morph.corpus.document import Document
from morph.corpus.readers.xml_records import document_records, text_of
from morph.corpus.tally import Tally

_NOT_TIERS = ("punct", "segnum", "hn")


def read(document: Document, tally: Tally) -> None:
    sizes: Counter[tuple[str, str, str]] = Counter()
    for phrase in _phrases(document):
        for level, elements in (("phrase", [phrase]), ("word", _words(phrase)), ("morph", phrase.iter("morph"))):
            items = (item for element in elements for item in element.findall("item") if len(item) or item.text)
            sizes.update((level, item.get("type", ""), item.get("lang", "")) for item in items)
    order = sorted(sizes, key=lambda key: (key[1] != "txt", key[0] == "morph", key[0] != "word", -sizes[key]))
    tiers = {"{} {} ({})".format(*key): key for key in order if key[1] not in _NOT_TIERS}
    if not tiers:
        return
    level, kind, language = tiers[tally.log.choose_tier(list(tiers), tally.options.tier, next(iter(tiers)))]
    for phrase in _phrases(document):
        if level == "morph":
            tally.add_sentence(_item(morph, kind, language) for morph in phrase.iter("morph"))
        elif level == "phrase" or not _words(phrase):  # A text that is not yet analysed may have no words.
            tally.add_utterance(_item(phrase, kind, language) if level == "phrase" or kind == "txt" else "")
        else:
            tally.add_sentence([_word(word, kind, language, tally) for word in _words(phrase)])


def _phrases(document: Document) -> Iterator[Element]:
    """Some versions of FLEx call a phrase a word too."""
    return (phrase for phrase, _ in document_records(document, {"phrase", "word"}))


def _words(phrase: Element) -> list[Element]:
    return phrase.findall("words/word")


def _item(element: Element, kind: str, language: str | None = None) -> str:
    items = (item for item in element.findall("item") if item.get("type", "") == kind)
    return text_of(next((item for item in items if language in (None, item.get("lang", ""))), None))


def _word(word: Element, kind: str, language: str, tally: Tally) -> str:
    if not (form := _item(word, kind, language)):
        if other := _item(word, "txt"):
            tally.log.skip("words with nothing on this tier", other)
        # FLEx files digits and foreign text as punctuation too.
        return "".join(char for char in _item(word, "punct") if not char.isalpha())
    morphs = [_item(morph, "txt", language) for morph in word.iter("morph")]
    if kind == "txt" and morphs and all(morphs):
        tally.add_analysis(form, morphs)
    return form
