"""The project file: a zip of JSON and two arrays of integers. docs/projects.md describes it.

Every released version must keep opening. A change of format raises VERSION and adds a step to `_upgrade`.
"""

import io
import json
import os
import zipfile
import zlib
from pathlib import Path
from typing import Any

import numpy as np

from morph.errors import MorphError
from morph.export.records import program
from morph.files.reading import read_bytes
from morph.files.sources import Source
from morph.project import schema
from morph.project.project import Project

FORMAT = "morph-project"
VERSION = 1
ENDING = ".morph"
MANIFEST = "project.json"
MAX_BYTES = 2 * 2**30
_ARRAYS = {"trigrams": "<i8", "text": "<i4"}
_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError, LookupError, TypeError, ValueError)


def open_project(source: Source) -> Project:
    """Open a project file saved by this or any earlier version."""
    name, data = read_bytes(source, MAX_BYTES)
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            return _unpack(archive, name)
    except (*_DAMAGE, AttributeError, OverflowError) as error:
        raise MorphError(f"{name} is damaged, or is not a Morph project. Open another copy of it.") from error


def pack(project: Project) -> bytes:
    arrays = [name for name in _ARRAYS if getattr(project.corpus, name) is not None]
    manifest = {"format": FORMAT, "version": VERSION, "program": program(), "arrays": arrays}
    manifest |= {**schema.choices_to_data(project), "read_options": dict(project.read_options)}
    members = {
        MANIFEST: json.dumps(manifest, ensure_ascii=False, indent=1),
        "corpus.json": json.dumps(schema.corpus_to_data(project.corpus), ensure_ascii=False),
        "gold.json": json.dumps(schema.gold_to_data(project.gold), ensure_ascii=False),
    }
    contents = {name: text.encode() for name, text in members.items()}
    for name in arrays:
        contents[f"{name}.bin"] = np.ascontiguousarray(getattr(project.corpus, name), _ARRAYS[name]).tobytes()
    with zipfile.ZipFile(buffer := io.BytesIO(), "w") as archive:
        for name, content in contents.items():
            # A bare ZipInfo has a fixed date, so the same project gives the same bytes.
            archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED, compresslevel=1)
    return buffer.getvalue()


def is_project(name: str | os.PathLike[str], data: bytes | None = None) -> bool:
    """By its ending, or by its first member if it was renamed."""
    if os.fspath(name).lower().endswith(ENDING):
        return True
    if data is None:
        try:
            if not Path(name).is_file():  # A pipe can be read only once.
                return False
            with Path(name).open("rb") as file:
                data = file.read(64)
        except OSError:
            return False
    return data.startswith(b"PK") and data[30 : 30 + len(MANIFEST)] == MANIFEST.encode()


def _unpack(archive: zipfile.ZipFile, name: str) -> Project:
    if sum(member.file_size for member in archive.infolist()) > MAX_BYTES:
        raise MorphError(f"{name} unpacks to over {MAX_BYTES // 2**30} GB, the limit. Open a smaller project.")

    def read(member: str) -> bytes:
        with archive.open(member) as file:
            return file.read(archive.getinfo(member).file_size + 1)

    manifest = _upgrade(json.loads(read(MANIFEST)), name)
    arrays = {key: np.frombuffer(read(f"{key}.bin"), _ARRAYS[key]) for key in manifest["arrays"]}
    try:
        corpus = schema.corpus_from_data(json.loads(read("corpus.json")), **arrays)
        gold = schema.gold_from_data(json.loads(read("gold.json")))
        return schema.with_choices(Project(corpus, gold=gold, read_options=dict(manifest["read_options"])), manifest)
    except MorphError as error:
        raise MorphError(f"{name} is damaged: {error} Open another copy of it.") from error


def _upgrade(manifest: dict[str, Any], name: str) -> dict[str, Any]:
    if manifest["format"] != FORMAT or not isinstance(manifest["version"], int) or manifest["version"] < 1:
        raise ValueError("not a project")
    if manifest["version"] > VERSION:
        raise MorphError(
            f"{name} was saved by a newer Morph (format {manifest['version']}; this one reads up to {VERSION}). "
            "Update Morph to open it."
        )
    return manifest
