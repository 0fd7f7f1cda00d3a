"""Analyses in the notation of the Leipzig Glossing Rules: ev-ler, s<um>ulat, su~sulat and ge>sag<t.

>>> analysis = parse("b<um>a~basa")
>>> analysis.morphs, analysis.kinds
(('b', 'um', 'a', 'basa'), ('reduplicant', 'infix', 'reduplicant', 'stem'))
>>> show(analysis)
'b<um>a~basa'
"""

import re
import unicodedata
from collections.abc import Sequence
from typing import NamedTuple

from morph.core.notation import NULL, isolate, show_morphs
from morph.core.segmentation import Kind, Segmentation, cut_at
from morph.errors import MorphError

JOINERS = "-= "
"""A word's own spelling may hold these, as anak-anak does. Each belongs to the morph after it."""
_LOOK_ALIKES = str.maketrans("‹⟨〈›⟩〉‐‑–—∼˜+", "<<<>>>----~~-")
_INFIX = re.compile(r"<([^-=~<> ]+)>")
_CHUNK = re.compile(r"(?:<[^-=~<> ]+>|[^-=~<> ])+")
_ROOT_AND_PATTERN = re.compile(r"([^-=~<>C ]{2,}) ([^-=~<> ]*C[^-=~<> ]*)")


class _Chunk(NamedTuple):
    """What stands between two boundary signs: a morph, with any infixes in it."""

    before: str
    """The sign before it: one of - ~ < >, or nothing at the start."""
    text: str

    @property
    def host(self) -> str:
        return _INFIX.sub("", self.text)

    @property
    def infixes(self) -> list[str]:
        return _INFIX.findall(self.text)


class Unit(NamedTuple):
    """One morph as a linguist counts them, which may lie in several pieces."""

    kind: Kind
    pieces: tuple[int, ...]
    """Their places among the morphs of the `Segmentation`."""


def parse(text: str, word: str = "", stem: str = "") -> Segmentation:
    """The analysis that `text` writes. If the `word` is given, the morphs spell it exactly, or the text is refused.

    Hyphens do not say which morph is the stem. It is `stem` if that is one of them, or else the base of a copy, the
    host of an infix, or the longest. A root and its pattern may also be written apart, as in `ktb CaCaCa`.
    """
    found = [chunk for chunk in _chunks(interleaved(text)) if not _is_zero(chunk, word)]
    if not found or not all(chunk.host for chunk in found):
        raise MorphError(f"“{text}” lacks a stem. Type the whole word, with signs between its morphs, as in ev-ler.")
    morphs: list[str] = []
    kinds: list[Kind] = []
    for chunk, kind in zip(found, _kinds(found, stem, text), strict=True):
        for at, piece in enumerate(_INFIX.split(chunk.text)):
            if piece:
                morphs.append(piece)
                kinds.append("infix" if at % 2 else kind)
    return Segmentation(_spelling(morphs, word, text) if word else tuple(morphs), tuple(kinds))


def show(analysis: Segmentation, labels: Sequence[str] = ()) -> str:
    """`analysis` in Leipzig notation. With a label for each of its `units`, the line of glosses to go under it."""
    if not labels and not has_processes(analysis):
        return "-".join(filter(None, [morph.strip(JOINERS) for morph in analysis.morphs]))
    glosses = {at: label for unit, label in zip(units(analysis), labels, strict=False) for at in unit.pieces}
    groups, kinds = _groups(analysis.kinds), analysis.kinds
    stem = next(number for number, group in enumerate(groups) if kinds[_host(group, kinds)] == "stem")
    written = []
    for number, group in enumerate(groups):
        host = _host(group, kinds)
        if labels:
            infixes = [f"<{glosses[at]}>" for at in group if kinds[at] == "infix"]
            text = "".join(infixes[:1]) + glosses[host]
        else:
            pieces = ((analysis.morphs[at].strip(JOINERS), kinds[at]) for at in group)
            text = "".join(f"<{morph}>" if kind == "infix" else morph for morph, kind in pieces)
        sign = {"reduplicant": "~", "circumfix": ">" if number < stem else "<"}.get(kinds[host], "-")
        written.append(text + sign if number < stem else sign + text if number > stem else text)
    return "".join(written)


def has_processes(analysis: Segmentation) -> bool:
    """Whether it has a morph that hyphens alone cannot mark."""
    return not {"prefix", "stem", "suffix"}.issuperset(analysis.kinds)


def has_signs(text: str, word: str) -> bool:
    """Whether `text` marks such a morph in `word`."""
    return any(sign in interleaved(text) and sign not in word for sign in "<>~")


def show_analysis(analysis: Segmentation) -> str:
    """For a table or a sentence: `walk + ing`, or Leipzig notation where that says more."""
    return isolate(show(analysis)) if has_processes(analysis) else show_morphs(analysis.morphs)


def read_glosses(text: str, glosses: str, word: str = "") -> list[str]:
    """The gloss of each of the `units` that `text` writes. `glosses` follows its signs, or just has one for each.

    >>> read_glosses("s<um>ulat", "write<AV>"), read_glosses("ge>sag<t", "PTCP-say")
    (['write', 'AV'], ['PTCP', 'say'])
    """
    analysis, written, given = parse(text, word), _chunks(text), _chunks(glosses)
    if len(written) == len(given):
        given = [gloss for chunk, gloss in zip(written, given, strict=True) if not _is_zero(chunk, word)]
    found, groups = units(analysis), _groups(analysis.kinds)
    by_piece: dict[int, str] = {}
    if len(groups) == len(given):
        for group, gloss in zip(groups, given, strict=True):
            by_piece |= {
                at: "".join(gloss.infixes[:1]) if analysis.kinds[at] == "infix" else gloss.host for at in group
            }
    labels = [by_piece.get(unit.pieces[0], "") for unit in found]
    if not all(labels) or sum(bool(gloss.infixes) for gloss in given) > sum(unit.kind == "infix" for unit in found):
        labels = [gloss.text for gloss in given if not gloss.infixes]
    if len(labels) != len(found):
        raise MorphError(
            f"“{glosses}” does not have one gloss for each morph of {text}. Use the same signs in both, and join the "
            "words of one gloss with dots, as in go.out."
        )
    return labels


def units(analysis: Segmentation) -> list[Unit]:
    """The halves of a circumfix are one unit, and so is a morph that infixes part.

    Several infixes in one morph are taken for one pattern, as in k<a>t<a>b.
    """
    kinds, found = analysis.kinds, list[Unit]()
    opened: list[int] = []
    for group in _groups(kinds):
        kind = kinds[_host(group, kinds)]
        pieces = tuple(at for at in group if kinds[at] != "infix")
        if kind == "circumfix" and opened and "stem" in kinds[: group[0]]:
            first = opened.pop()
            found[first] = Unit(kind, found[first].pieces + pieces)
        else:
            if kind == "circumfix" and "stem" not in kinds[: group[0]]:
                opened.append(len(found))
            found.append(Unit(kind, pieces))
        if infixes := tuple(at for at in group if kinds[at] == "infix"):
            found.append(Unit("infix", infixes))
    return found


def _chunks(text: str) -> list[_Chunk]:
    """A line of morphs or of glosses, parted at its boundary signs."""
    tidy, found, end = _tidy(text), list[_Chunk](), 0
    for match in _CHUNK.finditer(tidy):
        sign = tidy[end : match.start()].replace("=", "-").strip()
        if len(sign) > 1 or (sign and not found):
            break
        found.append(_Chunk(sign or "-" * bool(found), match[0]))
        end = match.end()
    if end < len(tidy):
        raise MorphError(f"A sign in “{text}” has no morph on one side. Write it as in ev-ler, s<um>ulat or su~sulat.")
    return found


def _is_zero(chunk: _Chunk, word: str) -> bool:
    """Whether it is the sign for a morph without sounds. Ø is a letter too."""
    return chunk.text in (NULL, "∅") and chunk.text not in word


def _tidy(text: str) -> str:
    return " ".join(unicodedata.normalize("NFC", text).translate(_LOOK_ALIKES).split())


def interleaved(text: str) -> str:
    """A root and its pattern, if `text` writes them apart, with the pattern as infixes.

    >>> interleaved("ktb maCCūC")
    '<ma>kt<ū>b'
    """
    match = _ROOT_AND_PATTERN.fullmatch(text := _tidy(text))
    if not match or match[2].count("C") != len(match[1]):
        return text
    parts = (f"<{part}>" if part else "" for part in match[2].split("C"))
    return "".join(part + consonant for part, consonant in zip(parts, [*match[1], ""], strict=True))


def _kinds(found: Sequence[_Chunk], stem: str, text: str) -> list[Kind]:
    before = [chunk.before for chunk in found]
    after = [*before[1:], ""]
    opening = [at for at, sign in enumerate(after) if sign == ">"]
    closing = [at for at, sign in enumerate(before) if sign == "<"]
    inside = range(max(opening, default=-1) + 1, min(closing, default=len(found)))
    if len(opening) != len(closing) or not inside:
        raise MorphError(
            f"The brackets in “{text}” do not pair up. Write an infix as in s<um>ulat, and a circumfix as in ge>sag<t."
        )

    def likelihood(at: int) -> tuple[bool, bool, bool, int]:
        is_base = "~" in (before[at], after[at])
        return found[at].host == stem, is_base, bool(found[at].infixes) and not is_base, len(found[at].host)

    chosen = max(inside, key=likelihood)
    by_sign: dict[str, Kind] = {"~": "reduplicant", ">": "circumfix", "<": "circumfix"}
    return [
        *(by_sign.get(sign, "prefix") for sign in after[:chosen]),
        "stem",
        *(by_sign.get(sign, "suffix") for sign in before[chosen + 1 :]),
    ]


def _spelling(morphs: Sequence[str], word: str, text: str) -> tuple[str, ...]:
    """`word` cut where the morphs end, whatever their case."""
    word = unicodedata.normalize("NFC", word)
    letters = [at for at, letter in enumerate(word) if letter.translate(_LOOK_ALIKES) not in JOINERS and letter.strip()]
    if [letter.casefold() for letter in "".join(morphs)] != [word[at].casefold() for at in letters]:
        raise MorphError(f"“{text}” does not spell {word}. Keep the word's letters, and add only the signs - ~ < >.")
    cuts, length = [], 0
    for morph in morphs[:-1]:
        length += len(morph)
        cuts.append(letters[length - 1] + 1)
    return cut_at(word, cuts)


def _groups(kinds: Sequence[Kind]) -> list[list[int]]:
    """The places of the morphs that make each chunk. An infix joins the like morphs on its two sides."""
    groups: list[list[int]] = []
    for at, kind in enumerate(kinds):
        hosts = [kinds[other] for other in groups[-1] if kinds[other] != "infix"] if groups else []
        if kind == "infix":
            following = next((other for other in kinds[at:] if other != "infix"), None)
            # At the edge of a morph, it belongs to the stem's side.
            joins = not hosts or hosts[0] == following or "stem" in kinds[:at]
        else:
            joins = kinds[at - 1] == "infix" and hosts[:1] in ([], [kind])
        if groups and joins:
            groups[-1].append(at)
        else:
            groups.append([at])
    return groups


def _host(group: Sequence[int], kinds: Sequence[Kind]) -> int:
    return next(at for at in group if kinds[at] != "infix")
