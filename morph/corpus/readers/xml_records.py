"""Streaming XML, one record at a time, with entities refused and depth and size bounded."""

from collections.abc import Collection, Iterable, Iterator
from xml.etree.ElementTree import Element, ParseError, TreeBuilder

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import DefusedXMLParser

from morph.corpus.document import Document
from morph.errors import MorphError
from morph.files import limits
from morph.files.decoding import tidy

Record = tuple[Element, dict[str, str]]
"""An element, and the attributes of its parent."""


class _Collector:
    """A parser target that builds only the outermost elements with the wanted tags, without namespaces."""

    def __init__(self, name: str, tags: Collection[str]) -> None:
        self.name, self.tags = name, tags
        self.records: list[Record] = []
        self.open: list[dict[str, str]] = []
        self.builder: TreeBuilder | None = None
        self.record_depth = self.elements = self.since_tag = 0

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        tag = tag.rpartition("}")[2]
        if self.builder is None and tag in self.tags:
            self.builder, self.record_depth, self.elements = TreeBuilder(), len(self.open), 0
        self.open.append(attributes)
        self.since_tag = 0
        if len(self.open) > limits.MAX_XML_DEPTH:
            raise _refusal(self.name, f"nests its XML over the limit of {limits.MAX_XML_DEPTH} levels")
        if self.builder is not None:
            self.builder.start(tag, attributes)
            self.elements += 1
            if self.elements > limits.MAX_XML_RECORD_ELEMENTS:
                limit = f"{limits.MAX_XML_RECORD_ELEMENTS:,} XML elements"
                raise _refusal(self.name, f"has a sentence, paragraph or entry over the limit of {limit}")

    def data(self, text: str) -> None:
        if self.builder is not None:
            self.builder.data(text)

    def end(self, tag: str) -> None:
        self.open.pop()
        if self.builder is not None:
            element = self.builder.end(tag.rpartition("}")[2])
            if len(self.open) == self.record_depth:
                self.records.append((element, self.open[-1] if self.open else {}))
                self.builder = None


def records(pieces: Iterable[str] | Iterable[bytes], name: str, tags: Collection[str]) -> Iterator[Record]:
    """The elements with any of `tags` in the XML that arrives as `pieces`."""
    collector = _Collector(name, tags)
    parser = DefusedXMLParser(target=collector)
    for piece in pieces:
        collector.since_tag += len(piece)
        _feed(parser, piece, name)
        if collector.since_tag > limits.MAX_XML_RUN_BYTES:
            raise _refusal(name, f"has an XML tag or text over {limits.in_megabytes(limits.MAX_XML_RUN_BYTES)} long")
        yield from collector.records
        collector.records.clear()
    _feed(parser, None, name)
    yield from collector.records


def document_records(document: Document, tags: Collection[str]) -> Iterator[Record]:
    pieces = (block if index else block.lstrip() for index, block in enumerate(document.blocks()))
    return records(pieces, document.name, tags)


def text_of(element: Element | None) -> str:
    """Tidied again here, since a character reference can hide a combining mark from the decoder."""
    return "" if element is None else tidy("".join(element.itertext())).strip()


def _feed(parser: DefusedXMLParser, piece: str | bytes | None, name: str) -> None:
    try:
        if piece is None:
            parser.close()
        else:
            parser.feed(piece)
    except DefusedXmlException:
        raise _refusal(name, "defines XML entities, and the limit on those is none") from None
    except (ParseError, LookupError, ValueError) as error:
        raise MorphError(f"{name} is damaged or incomplete XML ({str(error)[:100]}). Export it again.") from None


def _refusal(name: str, cause: str) -> limits.LimitError:
    return limits.LimitError(f"{name} {cause}. Export it again from the program that made it, or as plain text.")
