"""Reading a corpus from files, folders, archives and uploads."""

import os
from collections.abc import Sequence
from importlib import import_module
from pathlib import Path
from typing import Any

import regex

from morph.corpus.assembly import assemble
from morph.corpus.corpus import Corpus
from morph.corpus.detection import detect_format
from morph.corpus.document import Document
from morph.corpus.log import Log, excerpt
from morph.corpus.options import FORMATS, ReadOptions
from morph.corpus.tally import Tally
from morph.corpus.tokens import Fault
from morph.errors import MorphError
from morph.files.archives import Unpacker
from morph.files.companions import backups
from morph.files.limits import LimitError
from morph.files.sources import InputFile, Source, Upload, damage_reported
from morph.progress import report

__all__ = ["Upload", "read_corpus"]

# The module in readers/ for each format that does not have one of its own name.
_READERS = dict.fromkeys(("words", "counts", "table", "leipzig", "dx1", "cldf"), "delimited")


def read_corpus(sources: Source | Sequence[Source], **options: Any) -> Corpus:
    """Read files, folders or archives into one corpus. Formats and encodings are recognised by content.

    The options are the fields of `ReadOptions`. `Corpus.readings` says how each file was read.

    >>> read_corpus(Upload("list.txt", b"cats 12\\ncat 7\\n")).counts
    {'cats': 12, 'cat': 7}
    """
    tally = Tally(ReadOptions.from_mapping(options))
    given = _listed(sources)
    name = _name(given)
    logs = []
    starts: dict[tuple[int, int], str] = {}
    with Unpacker() as unpacker:
        refusals = unpacker.refusals
        files = [file for item in given for file in unpacker.find(item)]
        copies = backups([file.name for file in files])
        unpacker.passed_over += sorted(copies)
        for source in [file for file in files if file.name not in copies]:
            try:
                logs.append(_read_source(source, tally, starts))
            except MorphError as error:
                if isinstance(error, LimitError) or not source.member:
                    raise
                if tally.found:
                    tally.log.warnings.append(f"Only its first part was read. {error}")
                    logs.append(tally.log)
                else:
                    refusals.append(str(error))
    if not logs:
        raise MorphError(refusals[0] if refusals else f"{name} holds no files with words. Load a text or a word list.")
    if tally.kept.entries and not tally.entries and not tally.ids:
        raise MorphError(_no_words(logs[0], tally.options))
    for file in unpacker.passed_over:
        logs[0].skip("files that only accompany a corpus", file.rpartition("/")[2])
    logs[0].warnings += [f"A file was left out. {refusal}" for refusal in refusals[:10]]
    if len(refusals) > 10:
        logs[0].warnings.append(f"{len(refusals) - 10:,} more files were left out.")
    _warn_of_exports(logs)
    report("Counting words", 1.0)
    return assemble(tally, logs, name)


def _listed(sources: Source | Sequence[Source]) -> list[Source]:
    given = list(sources) if isinstance(sources, Sequence) and not isinstance(sources, str) else [sources]
    if not given or not all(isinstance(item, str | os.PathLike | Upload) and item != "" for item in given):
        raise MorphError("There is nothing to read. Give the name of a file or folder, or a list of such names.")
    return given


def _name(given: list[Source]) -> str:
    first = given[0].name if isinstance(given[0], Upload) else Path(given[0]).name or str(given[0])
    return first if len(given) == 1 else f"{first} and {len(given) - 1:,} more"


def _read_source(source: InputFile, tally: Tally, starts: dict[tuple[int, int], str]) -> Log:
    """`starts` names the files read so far by their size and first lines."""
    log = Log(source.name)
    tally.begin(log)
    document, entries = Document(source, tally.options.encoding), len(tally.kept.entries)
    try:
        with damage_reported(source.name, UnicodeError):
            log.format = detect_format(document, tally.options.format)
            if not source.office:
                log.encoding = document.encoding.name
            import_module(f"morph.corpus.readers.{_READERS.get(log.format, log.format)}").read(document, tally)
    finally:
        tally.end()
    if not tally.found and len(tally.kept.entries) == entries:  # A list of affixes has no words, but has its use.
        raise MorphError(_no_words(log, tally.options))
    if not source.office:
        _warn_of_encoding(document, log)
        start = source.size, hash(tuple(document.head))
        if start in starts:
            log.warnings.append(f"It seems to be a copy of {starts[start]}, so its words count twice. Leave one out.")
        starts.setdefault(start, source.name)
    return log


def _no_words(log: Log, options: ReadOptions) -> str:
    skipped = " and ".join(reason for reason, count in log.skipped.items() if count)
    only = f", only {skipped}" if skipped else ""
    if options.format:
        return f"{log.source} holds no words when read as {FORMATS[log.format]}{only}. Leave the format to be found."
    if log.tier and len(log.tiers) > 1:
        others = "; ".join(excerpt(tier) for tier in log.tiers[:30] if tier != log.tier)
        return f"{log.source} holds no words in {excerpt(log.tier)}{only}. Choose another tier or column: {others}."
    remedy = " ".join(log.warnings) or "Load a text or a word list."
    read_as = "" if log.format in ("text", "words") else f" when read as {FORMATS[log.format]}"
    return f"{log.source} holds no words{read_as}{only}. {remedy}"


def _warn_of_exports(logs: list[Log]) -> None:
    """A transcription often lies beside its own export in another format."""
    first: dict[str, Log] = {}
    for log in logs:
        if (other := first.setdefault(regex.sub(r"\.\w+$", "", log.source), log)).format != log.format:
            log.warnings.append(
                f"{other.source} and {log.source} were both read. If they hold the same text, its words "
                "count twice, so leave one of them out."
            )


def _warn_of_encoding(document: Document, log: Log) -> None:
    head = "\n".join(document.head)[:50_000]
    if document.encoding.guessed and log.encoding == document.encoding.name:
        shown = (word for word in regex.findall(r"[\w\p{S}]+", head) if not word.isascii())
        examples = ", ".join(map(excerpt, list(dict.fromkeys(shown))[:3]))
        log.warnings.append(
            f"The file does not say its encoding, and {log.encoding} is a guess. "
            f"If {examples or 'accented letters'} should be spelt otherwise, choose another encoding."
        )
    if log.skipped[Fault.DAMAGED.reason]:
        log.warnings.append(
            f"Some characters are not readable as {log.encoding}. If many are, choose another encoding."
        )
    elif len(garbled := regex.findall(r"[ÃÐÑ][\xa1-\xbf]|â€", head)) > max(1, len(head) / 500):
        log.warnings.append(
            f"Sequences such as {garbled[0]} suggest UTF-8 that was opened in another encoding. "
            "Choose the encoding utf-8, or export the file again from its source."
        )
