"""Finding the files in what the user gave: paths, uploads, folders and archives. Nothing is unpacked to disk."""

import bz2
import gzip
import io
import lzma
import os
import re
import tarfile
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path, PurePosixPath
from typing import IO, Any

from morph.corpus import limits
from morph.errors import MorphError

_COMPRESSIONS: dict[bytes, Callable[[IO[bytes]], Any]] = {
    rb"\x1f\x8b": gzip.open,
    rb"\xfd7zXZ": lzma.open,
    rb"BZh\d1AY&SY": bz2.open,
}
_DAMAGE = (OSError, EOFError, zlib.error, lzma.LZMAError, zipfile.BadZipFile, tarfile.TarError)


@dataclass(frozen=True)
class Upload:
    """A file held in memory. Its name is only a label."""

    name: str
    data: bytes = field(repr=False)


@dataclass(frozen=True)
class Source:
    """One file, which can be opened any number of times."""

    name: str
    size: int
    open: Callable[[], AbstractContextManager[IO[bytes]]]
    member: bool = False
    """Found in a folder or archive, so it may well be something other than a corpus."""
    office: str = ""
    """For a zip that is a document: xlsx or docx."""

    @property
    def suffix(self) -> str:
        return PurePosixPath(re.sub(r"\.(gz|xz|bz2)$", "", self.name.lower())).suffix


@contextmanager
def damage_reported(name: str, *others: type[Exception]) -> Iterator[None]:
    """Turn the errors of unreadable files and broken archives into a message."""
    damage: tuple[type[Exception], ...] = (*_DAMAGE, *others)
    try:
        yield
    except PermissionError:
        raise MorphError(f"{name} cannot be opened: permission denied. Close it elsewhere, or load a copy.") from None
    except damage as error:
        raise MorphError(f"{name} is damaged or incomplete. Save or download it again.") from error


def find_sources(given: str | os.PathLike[str] | Upload, passed_over: list[str]) -> list[Source]:
    """The files in `given`, in order of name. Those that only accompany a corpus go to `passed_over`."""
    if isinstance(given, Upload):
        return _Unpacker(passed_over).unpack(_in_memory(given.name, given.data))
    path = Path(os.path.expanduser(given))  # noqa: PTH111 (Path.expanduser raises on an unknown user)
    if not os.path.exists(path):  # noqa: PTH110 (Path.exists raises on a name that is too long)
        raise MorphError(f"There is no file or folder called {str(given)[:200]!r}. Check its name and place.")
    with damage_reported(path.name):
        if path.is_dir():
            files = _corpus_files(_walk(path.resolve()), passed_over)
            return [source for file in files for source in _Unpacker(passed_over).unpack(file)]
        if path.is_file():
            return _Unpacker(passed_over).unpack(_on_disk(path, path.name))
        with path.open("rb") as pipe:  # A pipe can be read only once.
            return _Unpacker(passed_over).unpack(_in_memory(path.name, pipe.read(limits.MAX_FILE_BYTES + 1)))


def _in_memory(name: str, data: bytes) -> Source:
    return Source(name, len(data), lambda: io.BytesIO(data))


def _on_disk(path: Path, name: str, member: bool = False) -> Source:
    return Source(name, path.stat().st_size, lambda: path.open("rb"), member)


def _walk(folder: Path) -> list[Source]:
    files = []
    for parent, folders, names in os.walk(folder):
        folders[:] = [name for name in folders if not name.startswith(".")]
        for path in filter(Path.is_file, (Path(parent, name) for name in names)):
            name = path.relative_to(folder.parent).as_posix()
            files.append(_on_disk(path, name, member=True))
        limits.check_file_count(folder.name, len(files))
    return files


_HIDDEN = re.compile(r"/(\.[^./]|__MACOSX/|~\$)")
_COMPANION = re.compile(
    r"/(readme|licen[cs]e|copying|changelog|contributing)(\.\w+)?$"
    r"|\.(wav|mp[34]|mov|flac|ogg|jpe?g|png|pfsx|lift-ranges|ldml|typ|lng|prj|json|bib|sql|bak)$",
    re.IGNORECASE,
)


def _corpus_files(files: list[Source], passed_over: list[str]) -> list[Source]:
    """Leave out recordings, documentation, and the side tables of a CLDF, Leipzig or treebank release."""
    files = sorted((file for file in files if not _HIDDEN.search(file.name)), key=lambda file: file.name)
    wanted = [file for file in files if not _COMPANION.search(file.name)]
    for main, sign in (
        ("/forms.csv", ("/languages.csv", "/parameters.csv", "metadata.json")),
        ("-words.txt", ("-sources.txt", "-co_n.txt", "-inv_w.txt")),
        (".conllu", ("/stats.xml",)),
    ):
        if any(file.name.endswith(sign) for file in files):
            wanted = [file for file in wanted if file.name.endswith(main)] or wanted
    kept = {file.name for file in wanted}
    passed_over += [file.name for file in files if file.name not in kept]
    return wanted


class _Unpacker:
    """Opens one file's archives within archives, against one allowance of size."""

    def __init__(self, passed_over: list[str]) -> None:
        self.passed_over = passed_over
        self.unpacked = self.files = 0

    def unpack(self, source: Source) -> list[Source]:
        limits.check_file_size(source.name, source.size)
        self.outermost = source
        return self._contents(source, 0)

    def _contents(self, source: Source, depth: int) -> list[Source]:
        if depth > limits.MAX_ARCHIVE_DEPTH:
            raise limits.LimitError(
                f"{self.outermost.name} nests archives over the limit of {limits.MAX_ARCHIVE_DEPTH} deep. "
                "Unpack it yourself."
            )
        # zipfile raises RuntimeError and ValueError too, for headers that make no sense.
        with damage_reported(source.name, RuntimeError, ValueError, OverflowError):
            with source.open() as stream:
                head = stream.read(512)
            if opener := next((opener for magic, opener in _COMPRESSIONS.items() if re.match(magic, head)), None):
                return self._contents(self._decompressed(source, opener), depth + 1)
            if head.startswith((b"PK\x03\x04", b"PK\x05\x06")):
                members, office = self._zip_members(source)
                if office:
                    return [replace(source, office=office)]
            elif head[257:263] in (b"ustar\0", b"ustar ") and b"\0" in head[:257]:
                members = self._tar_members(source)
            else:
                return [source]
        members = _corpus_files(members, self.passed_over)
        return [file for member in members for file in self._contents(member, depth + 1)]

    def _spend(self, size: int, files: int = 0) -> None:
        self.unpacked += size
        self.files += files
        limits.check_unpacked_size(self.outermost.name, self.unpacked, self.outermost.size)
        limits.check_file_count(self.outermost.name, self.files)

    def _decompressed(self, source: Source, opener: Callable[[IO[bytes]], Any]) -> Source:
        @contextmanager
        def open_() -> Iterator[IO[bytes]]:
            with source.open() as packed, opener(packed) as stream:
                yield stream

        size = 0
        with open_() as stream:  # These formats declare no size that can be trusted.
            while block := stream.read(1 << 20):
                size += len(block)
                self._spend(len(block))
        return replace(source, size=size, open=open_)

    def _zip_members(self, source: Source) -> tuple[list[Source], str]:
        with source.open() as stream, zipfile.ZipFile(stream) as archive:
            entries = [entry for entry in archive.infolist() if not entry.filename.endswith("/")]
        self._spend(sum(entry.file_size for entry in entries), len(entries))
        names = {entry.filename for entry in entries}
        if any(entry.flag_bits & 1 for entry in entries):
            raise MorphError(f"{source.name} is protected by a password. Unpack it yourself and load its files.")
        if {"mimetype", "content.xml"} <= names:
            raise MorphError(f"{source.name} is an OpenDocument file. Save it as .docx, .xlsx, CSV or plain text.")
        for folder, office in (("word/", "docx"), ("xl/", "xlsx")):
            if "[Content_Types].xml" in names and any(name.startswith(folder) for name in names):
                return [], office
        shared = _Shared(source, zipfile.ZipFile)
        return [shared.member(entry.filename, entry.file_size, entry) for entry in entries], ""

    def _tar_members(self, source: Source) -> list[Source]:
        shared = _Shared(source, lambda stream: tarfile.TarFile(fileobj=stream))
        members = []
        with source.open() as stream, tarfile.TarFile(fileobj=stream) as archive:
            for entry in archive:
                self._spend(entry.size if entry.issparse() else 0, 1)
                if entry.isreg():
                    members.append(shared.member(entry.name, entry.size, entry))
        return members


class _Shared:
    """An archive in memory, opened once for all its members: reopening it for each would take quadratic time."""

    def __init__(self, source: Source, opener: Callable[[IO[bytes]], Any]) -> None:
        self.name = source.name
        with source.open() as stream:
            self.archive = opener(io.BytesIO(stream.read()))

    def member(self, name: str, size: int, entry: zipfile.ZipInfo | tarfile.TarInfo) -> Source:
        open_ = self.archive.open if isinstance(entry, zipfile.ZipInfo) else self.archive.extractfile
        return Source(f"{self.name}/{name}", size, partial(open_, entry), member=True)
