"""One written analysis, in any of the ways that linguists and shared tasks write them."""

from contextlib import suppress
from typing import NamedTuple

import regex

from morph.core import leipzig
from morph.core.segmentation import Kind
from morph.errors import MorphError

_BOUNDARY_SIGNS = regex.compile(r"[-=+~|/·‐‑–]+")
# Morpho Challenge's morph:label, where a backslash protects a colon.
_PAIR = regex.compile(r"((?:\\.|[^:\\])+):(.+)")
_ROOT = regex.compile(r"\[([^\[\]]+)\]")
_NULL_MORPHS = frozenset("~Ø∅0")


class Written(NamedTuple):
    morphs: tuple[str, ...] = ()
    """Empty if the analysis does not spell the word."""
    labels: tuple[str, ...] = ()
    roots: tuple[int, ...] = ()
    """The offsets of the letters that were written in [brackets]."""
    kinds: tuple[Kind, ...] = ()
    """Only if it has an infix, a copy or a circumfix, in Leipzig notation."""


def parse_analysis(word: str, text: str) -> Written:
    """The first reading of `text` under which it spells `word`; failing that, labels.

    >>> parse_analysis("walked", "[walk]-ed")
    Written(morphs=('walk', 'ed'), labels=(), roots=(0, 1, 2, 3), kinds=())
    >>> parse_analysis("ran", "ran:run_V ~:+PAST")
    Written(morphs=('ran',), labels=('run_V', '+PAST'), roots=(), kinds=())
    """
    tokens = text.split()
    if "".join(tokens) == word:
        return Written(tuple(tokens))
    if _ROOT.search(text) and (written := _with_roots(word, text)):
        return written
    if leipzig.has_signs(text, word):
        with suppress(MorphError):
            analysis = leipzig.parse(text, word)
            return Written(analysis.morphs, kinds=analysis.kinds)
    if tokens and all(pairs := [_PAIR.fullmatch(token) for token in tokens]):
        morphs = [regex.sub(r"\\(.)", r"\1", pair[1]) for pair in pairs if pair]
        labels = tuple(pair[2] for pair in pairs if pair and pair[2] != "~")
        if spelled := _spelling_out(word, morphs):
            return Written(spelled, labels)
    tokens = [token.removeprefix("@@") for token in tokens]
    # The word may itself hold one of the signs, such as = for a tone.
    by_hyphens = [part for token in tokens for part in token.split("-")]
    by_any_sign = [part for token in tokens for part in _BOUNDARY_SIGNS.split(token)]
    for morphs in (tokens, by_hyphens, by_any_sign):
        if spelled := _spelling_out(word, morphs):
            return Written(spelled)
    return Written(labels=tuple(filter(None, tokens if len(tokens) > 1 else by_any_sign)))


def joined(text: str) -> str:
    """The word that an analysis with boundary signs spells."""
    return "".join(_BOUNDARY_SIGNS.sub("", text).split())


def _with_roots(word: str, text: str) -> Written | None:
    pieces = _ROOT.split(text)  # Every second one stood in brackets.
    plain = " ".join(pieces)
    if _ROOT.search(plain) or not (morphs := parse_analysis(word, plain).morphs):
        return None
    # The two spell the same letters in the same order, but for signs and null morphs, which the word lacks.
    letters = ((letter.lower(), bool(at % 2)) for at, piece in enumerate(pieces) for letter in piece)
    roots = []
    for at, letter in enumerate(word):
        if joined(letter):
            in_root = next((in_root for written, in_root in letters if written == letter.lower()), False)
        else:  # The word's own hyphen is in a root if it was written inside one.
            in_root = at - 1 in roots and any(word[at - 1 : at + 2].lower() in root.lower() for root in pieces[1::2])
        roots += [at] * in_root
    return Written(morphs, roots=tuple(roots))


def _spelling_out(word: str, morphs: list[str]) -> tuple[str, ...]:
    """`morphs` as slices of `word`, whatever their case. A hyphen that they pass over becomes a morph."""
    slices, rest = [], word
    for morph in filter(None, morphs):
        if rest[:1] in ("-", " ") and morph[0] != rest[0]:
            slices.append(rest[0])
            rest = rest[1:]
        start = rest[: len(morph)]
        if morph in _NULL_MORPHS and start != morph:
            continue
        if start.lower() != morph.lower():
            return ()
        slices.append(start)
        rest = rest[len(morph) :]
    return () if rest else tuple(slices)
