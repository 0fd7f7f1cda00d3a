"""Zip archives of JSON and arrays, and a corpus as the members of one."""

import io
import json
import zipfile
import zlib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from typing import Any

import numpy as np

from morph.corpus.corpus import Corpus
from morph.errors import MorphError
from morph.files.writing import zipped
from morph.project import schema
from morph.project.annotation_schema import annotations_from_data, annotations_to_data

MAX_BYTES = 2 * 2**30
ARRAYS = {"trigrams": "<i8", "text": "<i4"}
ANNOTATIONS = "annotations.json"
INVALID = (LookupError, TypeError, ValueError, AttributeError, OverflowError, RecursionError)
"""What reading data of the wrong shape can raise."""
_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError, *INVALID)


def as_json(data: Any, indent: int | None = None) -> bytes:
    return json.dumps(data, ensure_ascii=False, indent=indent).encode("utf-8", "backslashreplace")


@contextmanager
def opened(name: str, data: bytes) -> Iterator[zipfile.ZipFile]:
    """Whatever fault the block meets in the archive or its members becomes a message."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if sum(member.file_size for member in archive.infolist()) > MAX_BYTES:
                raise MorphError(f"{name} unpacks to over {MAX_BYTES // 2**30} GB, the limit. Open a smaller project.")
            yield archive
    except _DAMAGE as error:
        raise MorphError(f"{name} is damaged, or is not a Morph project. Open another copy of it.") from error


def member(archive: zipfile.ZipFile, name: str) -> bytes:
    with archive.open(name) as file:
        return file.read(archive.getinfo(name).file_size + 1)


def corpus_members(corpus: Corpus) -> dict[str, bytes]:
    members = {"corpus.json": as_json(schema.corpus_to_data(corpus))}
    if (kept := corpus.annotations).texts or kept.words or kept.entries:
        members[ANNOTATIONS] = as_json(annotations_to_data(kept))
    for name, kind in ARRAYS.items():
        if (array := getattr(corpus, name)) is not None:
            members[f"{name}.bin"] = np.ascontiguousarray(array, kind).tobytes()
    return members


def corpus_in(archive: zipfile.ZipFile, arrays: Iterable[str]) -> Corpus:
    found = {name: np.frombuffer(member(archive, f"{name}.bin"), ARRAYS[name]) for name in arrays}
    corpus = schema.corpus_from_data(json.loads(member(archive, "corpus.json")), **found)
    if ANNOTATIONS not in archive.namelist():
        return corpus
    kept = annotations_from_data(json.loads(member(archive, ANNOTATIONS)))
    return replace(corpus, annotations=kept.only(corpus))


def pack_corpus(corpus: Corpus) -> bytes:
    return zipped(corpus_members(corpus))


def unpack_corpus(name: str, data: bytes) -> Corpus:
    with opened(name, data) as archive:
        return corpus_in(archive, [array for array in ARRAYS if f"{array}.bin" in archive.namelist()])
