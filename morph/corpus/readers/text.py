"""Running text."""

import re

import regex

from morph.corpus.document import Document
from morph.corpus.log import Log
from morph.corpus.tally import Tally

_WRAP = re.compile(r"(?<=\S)[ \t]*+\n(?![ \t]*\n)")
_COUNTED = re.compile(r"\s\d+\s*$").search
_UNSPACED_RUNS = regex.compile(r"[\p{Han}\p{Hiragana}\p{Katakana}\p{Thai}\p{Lao}\p{Khmer}\p{Myanmar}ー]{12,}").findall
_SEGMENTED = regex.compile(r"\p{L}[-=+]\p{L}|^\+$|^@@|@@$").search


def read(document: Document, tally: Tally) -> None:
    wrapped = _is_wrapped(document.head)
    for block in document.blocks():
        tally.add_text(_WRAP.sub(" ", block) if wrapped else block)
    if wrapped:
        tally.log.notes.append("The lines are wrapped to one width, so a line end does not end a sentence.")
    if not tally.options.format and sum(bool(_COUNTED(line)) for line in document.head) > max(
        0.8 * len(document.head), 2
    ):
        tally.log.warnings.append(
            "Most lines end in a number, yet this is not a list of words or trigrams with counts, so the numbers "
            "were left out. If they are counts, choose the format."
        )
    warn_of_text(" ".join(document.head), tally.log)


def warn_of_text(sample: str, log: Log) -> None:
    """Warn where what stands between spaces does not look like words."""
    sample = sample[:50_000]
    chunks = sample.replace("\u200b", " ").replace("\u1361", " ").split()
    letters = sum(map(len, chunks))
    unspaced = sum(map(len, _UNSPACED_RUNS(sample)))
    ideographs = len(regex.findall(r"[\p{Han}\p{Hiragana}\p{Tibetan}]", sample))
    if unspaced > 0.3 * letters or letters > 40 * len(chunks) or ideographs > 5 * len(chunks):
        log.warnings.append(
            "This looks like text without spaces between words, so whole phrases are counted as words. "
            "Put spaces between the words first, with a word segmenter for the language."
        )
    elif sum(bool(_SEGMENTED(chunk)) for chunk in chunks) > max(len(chunks) / 4, 4):
        log.warnings.append(
            "Many words hold hyphens or plus signs, like gold data that is already cut into morphs. "
            "If so, load the unsegmented text as the corpus."
        )


def _is_wrapped(lines: list[str]) -> bool:
    lengths = sorted(map(len, lines))
    if len(lengths) < 8 or not 50 <= (width := lengths[int(0.95 * len(lengths))]) <= 130:
        return False
    full = [line for line in lines if 0.85 * width <= len(line) <= width]
    unfinished = sum(line.rstrip()[-1].isalpha() for line in full)
    return 2 * len(full) > len(lines) and 2 * unfinished > len(full)
