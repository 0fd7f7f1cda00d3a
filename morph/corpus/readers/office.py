"""The zip of XML parts that .docx and .xlsx files are."""

import io
import shutil
from collections.abc import Collection, Iterator
from zipfile import ZIP_DEFLATED, ZipFile

from morph.corpus.readers.xml_records import Record, records
from morph.files.sources import damage_reported
from morph.progress import report

_STRICT = b"http://purl.oclc.org/ooxml/"
_TRANSITIONAL = {
    b"spreadsheetml/main": b"http://schemas.openxmlformats.org/spreadsheetml/2006/main",
    b"officeDocument/relationships": b"http://schemas.openxmlformats.org/officeDocument/2006/relationships",
}
_DECLARATIONS_BYTES = 1 << 20


def part_records(archive: ZipFile, part: str, name: str, tags: Collection[str]) -> Iterator[Record]:
    return records(_pieces(archive, part, name), name, tags)


def as_transitional(archive: ZipFile) -> io.BytesIO | None:
    """A copy of a Strict workbook in the namespaces that openpyxl knows; None for any other workbook."""
    if "_rels/.rels" not in archive.namelist():
        return None
    with archive.open("_rels/.rels") as links:
        if _STRICT not in links.read(_DECLARATIONS_BYTES):
            return None
    with ZipFile(copy := io.BytesIO(), "w", ZIP_DEFLATED, compresslevel=1) as target:
        for part in dict.fromkeys(archive.namelist()):
            with archive.open(part) as old, target.open(part, "w") as new:
                start = old.read(_DECLARATIONS_BYTES)
                for strict, transitional in _TRANSITIONAL.items():
                    start = start.replace(_STRICT + strict, transitional)
                new.write(start)
                shutil.copyfileobj(old, new)
    return copy


def _pieces(archive: ZipFile, part: str, name: str) -> Iterator[bytes]:
    with damage_reported(name, KeyError, RuntimeError, ValueError, OverflowError):
        stream = archive.open(part)
    with stream:
        while piece := stream.read(1 << 18):
            report(f"Reading {name}", stream.tell() / max(archive.getinfo(part).file_size, 1))
            yield piece
