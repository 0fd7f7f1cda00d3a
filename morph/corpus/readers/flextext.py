"""FLEx interlinear texts, with the author's morphs as gold. A tier is a level, an item type and a writing system."""

import re
from collections import Counter
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from morph.corpus.document import Document
from morph.corpus.readers.xml_records import document_records, text_of
from morph.corpus.tally import Tally

_NOT_TIERS = ("punct", "segnum", "hn")
_ATTACHED = re.compile(r'(^["“„«¿¡(]+|[.,;?!…"”»)]+$)')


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
    # FLEx stores punctuation apart, but ELAN's export leaves it on the words.
    attached = not any(key[1] == "punct" for key in sizes) and not tally.options.whitespace_only
    for phrase in _phrases(document):
        if level == "morph":
            tally.add_sentence(_item(morph, kind, language) for morph in phrase.iter("morph"))
        elif level == "word" and any(_item(word, "txt") or _item(word, kind) for word in _words(phrase)):
            tally.add_sentence(
                [token for word in _words(phrase) for token in _word(word, kind, language, attached, tally)]
            )
        elif level == "phrase" or kind == "txt":  # A text that is not yet analysed may have no words.
            tally.add_utterance(text := _item(phrase, kind, language))
            if not text and (other := _item(phrase, "txt")):
                tally.log.skip("sentences with nothing on this tier", other)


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
    if not (form := _item(word, kind, language)):
        if other := _item(word, "txt"):
            tally.log.skip("words with nothing on this tier", other)
        # FLEx files digits and foreign text as punctuation too.
        return ["".join(char for char in _item(word, "punct") if not char.isalpha())]
    tokens = _ATTACHED.split(form) if attached and not set(form) & set(tally.options.extra_letters) else [form]
    morphs = [_item(morph, "txt", language) for morph in word.iter("morph")]
    if kind == "txt" and morphs and all(morphs):
        tally.add_analysis(max(tokens[::2], key=len), morphs)
    return tokens
