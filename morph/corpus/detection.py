"""Recognising a file's format by its content."""

import re

from morph.corpus.document import Document
from morph.corpus.options import FORMATS
from morph.corpus.readers.dialects import detect_dialect
from morph.corpus.readers.markup import markups_in
from morph.errors import MorphError

_XML_ROOT = re.compile(r"\s*(?:<\?.*?\?>\s*|<!--.*?-->\s*)*+<(?:!DOCTYPE\s+)?([\w:.-]+)", re.DOTALL | re.IGNORECASE)
_XML_FORMATS = {"ANNOTATION_DOCUMENT": "elan", "lift": "lift", "interlinear-text": "flextext"}
# Ten columns with a head; or the older shared tasks' other widths, known by their _ for an empty cell.
_CONLLU_ROW = re.compile(
    r"\d+(?:[-.]\d+)?(?:(?:\t[^\t]*){5}\t(?:\d+|_)(?:\t[^\t]*){3}$|(?=.*\s_(?!\S))(?:\s+\S+){7,14}\s*$)"
)
_MARKER = re.compile(r"\\[\w-]+(?:\s|$)")


def detect_format(document: Document, chosen: str = "") -> str:
    """The key in FORMATS that the user chose, or else the one that fits."""
    office = document.source.office
    if office or chosen in ("xlsx", "docx"):
        if not office or (chosen in ("xlsx", "docx") and chosen != office):
            raise MorphError(f"{document.name} is not in the format {FORMATS[chosen]}. Leave the format to be found.")
        return office
    head = document.head
    if not head:
        raise MorphError(f"{document.name} is empty: it holds no words. Load a text or a word list.")
    return (
        chosen or _xml_format(document) or _marked_format(head) or detect_dialect(head, document.source.suffix).format
    )


def _xml_format(document: Document) -> str:
    start = "\n".join(document.head)
    if not (root := _XML_ROOT.match(start)):
        return ""
    if root[1] in _XML_FORMATS:
        return _XML_FORMATS[root[1]]
    if root[1] == "document" and ("<interlinear-text" in start or document.source.suffix == ".flextext"):
        return "flextext"
    if start.lstrip().startswith(("<?xml", "<!DOCTYPE", "<!doctype")) or root[1].lower() == "html":
        raise MorphError(
            f"{document.name} is a web page or XML of a kind that Morph does not read (<{root[1][:40]}>). "
            "Export it as plain text, FLEx interlinear text, LIFT or ELAN, or choose the format running text."
        )
    return ""


def _marked_format(head: list[str]) -> str:
    if "ooTextFile" in head[0] or head[0].startswith('"Praat chronological'):
        return "textgrid"
    rows = [line for line in head if not line.startswith("#")]
    if head[0].startswith("# global.columns") or 2 * sum(bool(_CONLLU_ROW.match(row)) for row in rows) > len(rows):
        return "conllu"
    if any(markup.only_in_text for markup in markups_in(head)) and not head[0].startswith("\\_sh "):
        return "text"
    marked = sum(bool(_MARKER.match(line)) for line in head)
    if head[0].startswith("\\_sh ") or marked >= max(2, len(head) / (50 if _MARKER.match(head[0]) else 3)):
        return "toolbox"
    return ""
