"""The zip of XML parts that .docx and .xlsx files are."""

from collections.abc import Collection, Iterator
from zipfile import ZipFile

from morph.corpus.readers.xml_records import Record, records
from morph.corpus.sources import damage_reported
from morph.progress import report


def part_records(archive: ZipFile, part: str, name: str, tags: Collection[str]) -> Iterator[Record]:
    return records(_pieces(archive, part, name), name, tags)


def _pieces(archive: ZipFile, part: str, name: str) -> Iterator[bytes]:
    with damage_reported(name, KeyError, RuntimeError, ValueError, OverflowError):
        stream = archive.open(part)
    with stream:
        while piece := stream.read(1 << 18):
            report(f"Reading {name}", stream.tell() / max(archive.getinfo(part).file_size, 1))
            yield piece
