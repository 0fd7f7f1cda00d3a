"""A project's texts: the source files that it keeps, so that its corpus can be read again."""

import hashlib
import os
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import count
from pathlib import Path, PurePosixPath
from typing import Any

from morph.corpus.corpus import Corpus
from morph.corpus.options import ReadOptions
from morph.corpus.read import read_corpus
from morph.corpus.spelling import Spelling
from morph.files.archives import Unpacker
from morph.files.limits import MAX_FILE_BYTES
from morph.files.reading import read_bytes
from morph.files.sources import Upload, damage_reported
from morph.files.writing import zipped
from morph.project.archive import pack_corpus, unpack_corpus
from morph.project.joining import join_corpora


@dataclass(frozen=True)
class Text:
    """A file, an archive or a folder. Its bytes are fetched when needed, as most work needs only the corpus."""

    name: str
    read: Callable[[], bytes] = field(repr=False)
    parsed: bool = False
    """It is a packed corpus: the words of a sample, or of files that were not kept."""
    digest: str = ""
    """That of its bytes, if it is known without reading them."""

    def in_memory(self) -> "Text":
        """A copy that no longer needs the file or the store that it came from."""
        data = self.read()
        return Text(self.name, lambda: data, self.parsed)


def digest_of(data: bytes) -> str:
    return hashlib.blake2b(data, digest_size=16).hexdigest()


def parsed_text(corpus: Corpus) -> Text:
    return Text(corpus.name, partial(pack_corpus, corpus), parsed=True)


def rereadable(source: Path | Upload) -> Path | Upload:
    """A pipe can be read only once, so it is taken into memory."""
    # Path's own tests raise on a name that is too long.
    if isinstance(source, Upload) or os.path.isfile(source) or os.path.isdir(source):  # noqa: PTH112, PTH113
        return source
    return Upload(*read_bytes(source, MAX_FILE_BYTES)) if os.path.exists(source) else source  # noqa: PTH110


def as_texts(sources: Sequence[Path | Upload]) -> tuple[Text, ...]:
    """Of two sources with one name, the second is numbered."""
    texts: dict[str, Text] = {}
    for source in sources:
        name = source.name if isinstance(source, Upload) else Path(os.path.abspath(source)).name  # noqa: PTH100
        name = unused_name(name, texts)
        texts[name] = Text(name, partial(_content, source))
    return tuple(texts.values())


def unused_name(name: str, taken: Collection[str]) -> str:
    """The number goes before the ending, which may tell the format.

    >>> unused_name("story.eaf", ["story.eaf"])
    'story (2).eaf'
    """
    stem, dot, ending = name.partition(".")
    numbered = (f"{stem} ({number}){dot}{ending}" for number in count(2))
    return name if name not in taken else next(other for other in numbered if other not in taken)


def read_texts(texts: Sequence[Text], options: Mapping[str, Any]) -> Corpus:
    """The corpus of all the texts. Of the options, only the spelling applies to a parsed text."""
    files = [Upload(text.name, text.read()) for text in texts if not text.parsed]
    parts = [unpack_corpus(text.name, text.read()) for text in texts if text.parsed]
    if not parts:
        return read_corpus(files, **options)
    chosen = ReadOptions.from_mapping(options)
    parts += [read_corpus(files, **options)] if files else []
    dotless = parts[0].spelling.dotless_i if chosen.dotless_i is None else chosen.dotless_i
    joined = join_corpora(parts, Spelling(chosen.keep_case, dotless, chosen.letter_groups))
    return replace(joined, name=texts[0].name + f" and {len(texts) - 1:,} more" * (len(texts) > 1))


def _content(source: Path | Upload) -> bytes:
    """A folder becomes an archive of the files that are read from it, without its recordings."""
    if isinstance(source, Upload):
        return source.data
    path = Path(os.path.expanduser(source))  # noqa: PTH111 (Path.expanduser raises on an unknown user)
    if not os.path.isdir(path):  # noqa: PTH112
        return read_bytes(path, MAX_FILE_BYTES)[1]
    members = {}
    with Unpacker() as unpacker, damage_reported(path.name):
        for file in unpacker.find(path):
            with file.open() as stream:
                members["/".join(PurePosixPath(file.name).parts[1:])] = stream.read()
    return zipped(members)
