"""Word documents, Transitional or Strict, with tracked changes taken as accepted."""

import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from morph.corpus.document import Document
from morph.corpus.readers.office import part_records
from morph.corpus.readers.text import warn_of_text
from morph.corpus.tally import Tally
from morph.errors import MorphError

_CHARACTERS = {"tab": " ", "ptab": " ", "br": " ", "cr": " ", "noBreakHyphen": "-", "p": "\n"}
# Formatting, deleted text, the second copy of a text box, ruby glosses and formulas.
_NOT_TEXT = {"pPr", "rPr", "del", "moveFrom", "Fallback", "rt", "oMath"}
_PARTS = {"body": "document", "footnotes": "footnotes", "endnotes": "endnotes", "comments": "comments"}


def read(document: Document, tally: Tally) -> None:
    with document.source.open() as stream, ZipFile(stream) as archive:
        parts = {
            tier: part
            for tier, stem in _PARTS.items()
            for part in archive.namelist()
            if re.fullmatch(rf"word/{stem}\d*\.xml", part)
        }
        if "body" not in parts:
            raise MorphError(f"{document.name} has no main text. Open it in Word and save it again as .docx.")
        tier = tally.log.choose_tier(list(parts), tally.options.tier, "body", "part") if len(parts) > 1 else "body"
        sample = ""
        for paragraph, _ in part_records(archive, parts[tier], document.name, {"p", "Fallback"}):
            text = "".join(_text(paragraph))
            tally.add_utterance(text)
            if len(sample) < 20_000:
                sample += text
    warn_of_text(sample, tally)


def _text(element: Element) -> Iterator[str]:
    """Word splits runs in mid-word, so nothing goes between them."""
    if element.tag == "t":
        yield element.text or ""
    elif element.tag not in _NOT_TEXT and not _is_hidden(element):
        yield _CHARACTERS.get(element.tag, "")
        for child in element:
            yield from _text(child)
        if element.tag == "p":
            yield "\n"


def _is_hidden(run: Element) -> bool:
    hidden = run.find("rPr/vanish") if run.tag == "r" else None
    return hidden is not None and not {"0", "false", "off"} & set(hidden.attrib.values())
