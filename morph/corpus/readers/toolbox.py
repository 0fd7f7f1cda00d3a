"""Toolbox and Shoebox files (standard format markers): interlinear texts with their morphs as gold, and lexicons."""

import re
from bisect import bisect_right
from collections.abc import Iterator
from itertools import pairwise, takewhile

from morph.corpus.document import Document
from morph.corpus.readers.choice import Candidate, Verdict, report_verdict
from morph.corpus.readers.entries import add_headword
from morph.corpus.readers.text import warn_of_text
from morph.corpus.readers.tier_choice import Tier, weigh_tiers
from morph.corpus.tally import Tally
from morph.files.limits import MAX_TIERS

_FIELD = re.compile(r"(\\\S+) ?(.*)").match
_FONT_CODE = re.compile(r"\|f[a-z]\{([^{}]*)\}|\bf[vnre]:(?=\w)")
_MORPH_MARKERS = ("\\mb", "\\m", "\\mr", "\\mo", "\\mph", "\\morph")
_LEXEME_MARKERS = ("\\lx", "\\lex", "\\le", "\\hw", "\\w")
_HEADWORD_MARKERS = (*_LEXEME_MARKERS, "\\lc", "\\se", "\\va", "\\a")
_SENTENCE_MARKERS = ("\\ref", "\\rf", "\\id", "\\ft", "\\f", "\\nt")


def read(document: Document, tally: Tally) -> None:
    tiers: dict[str, Tier] = {}
    for marker, value in _fields(document):
        if value.strip() and len(tiers) < MAX_TIERS and len(tiers.setdefault(marker, Tier(marker)).values) < 3000:
            tiers[marker].values.append(value)
    if not tiers:
        return
    morph_marker = next((marker for role in _MORPH_MARKERS for marker in tiers if _role(marker) == role), None)
    verdict = _weigh_markers(tiers, morph_marker)
    chosen = tally.log.choose_tier(list(tiers), tally.tier, likely := verdict.best.name)
    report_verdict(verdict, tally.log, tally.tier, "field")
    if _role(chosen) in _HEADWORD_MARKERS and _holds_entries(tiers[chosen]):
        _add_headwords(document, chosen, tally)
        return
    # Interlinear text is wrapped into several bundles of lines, which make one sentence.
    ending = " " if morph_marker and _role(chosen) not in _SENTENCE_MARKERS else "\n"
    text = ""
    for marker, value in _fields(document):
        if marker == chosen:
            tally.add_text((text := value) + ending)
        elif _role(marker) in _SENTENCE_MARKERS:
            tally.add_text("\n")
            text = ""
        elif marker == morph_marker and text and chosen == likely:
            _add_analyses(text, value, tally)
            text = ""
    warn_of_text(" ".join(tiers[chosen].values), tally)


def _role(marker: str) -> str:
    """FLEx's export, and some projects, add the writing system to a marker, as in \\lx_Qaa."""
    return re.split(r"(?<=\w)[_-]|(?<=[a-z]{2})[A-Z]", marker, maxsplit=1)[0]


def _weigh_markers(tiers: dict[str, Tier], morph_marker: str | None) -> Verdict:
    fields = {marker: Candidate(marker, tier.values) for marker, tier in tiers.items()}
    # The text stands above its morphs, and its glosses and translations below them.
    above = list(takewhile(lambda marker: marker != morph_marker, tiers))
    # A text may have a line of lexemes, and a lexicon may quote texts, so what comes first decides.
    for marker in [*above, *(marker for marker in tiers if _role(marker) == "\\tx")]:
        if _role(marker) == "\\tx" or (_role(marker) in _LEXEME_MARKERS and _holds_entries(tiers[marker])):
            return Verdict(list(fields.values()), fields[marker])
    weighed = [*reversed(above), morph_marker] if morph_marker else above
    verdict, groups = weigh_tiers([tiers[marker] for marker in weighed])
    verdict.best.name = groups[verdict.best.name][0].name  # One marker is read, even where two look like speakers.
    verdict.candidates += [field for marker, field in fields.items() if marker not in weighed]
    return verdict


def _holds_entries(tier: Tier) -> bool:
    """Entries are short, and are not spaced out to line up with other fields."""
    return 2 * sum(len(value.split()) > 3 or "  " in value.strip() for value in tier.values) < len(tier.values)


def _add_headwords(document: Document, chosen: str, tally: Tally) -> None:
    bound = False
    for marker, value in _fields(document):
        # A stem that cannot stand alone has its word in the citation form.
        if marker == chosen or (_role(marker) == "\\lc" and bound):
            add_headword(tally, value := value.strip())
            bound = _role(marker) == "\\lx" and value != value.strip("-")


def _fields(document: Document) -> Iterator[tuple[str, str]]:
    """A line with no marker continues the field above it."""
    marker, parts = "", [""]
    for line in document.lines():
        line = _FONT_CODE.sub(r"\1", line)
        if match := _FIELD(line):
            if marker:
                yield marker, " ".join(parts)
            marker, parts = "" if match[1].startswith("\\_") else match[1], [match[2]]
        elif marker and line.strip():
            parts.append(line)
    if marker:
        yield marker, " ".join(parts)


def _add_analyses(text: str, morphs: str, tally: Tally) -> None:
    words, groups = text.split(), _by_hyphens(morphs)
    if len(groups) != len(words):
        words = [word for word in words if any(map(str.isalpha, word))]
    if len(groups) != len(words):
        words, groups = text.split(), _by_columns(text, morphs)
    if not groups:
        tally.log.skip("lines whose morphs do not line up with their words, left out of the gold only", text)
    for word, group in zip(words, groups, strict=False):
        tokens = [token for token in tally.tokeniser.split(word) if isinstance(token, str)]
        # Toolbox writes *** under what it could not parse, and stars a guessed root.
        if len(tokens) == 1 and group and "***" not in group:
            tally.add_analysis(tokens[0], [morph for piece in group for morph in re.split("[-=]", piece)])


def _by_hyphens(morphs: str) -> list[list[str]]:
    groups: list[list[str]] = []
    for before, morph in pairwise(["", *morphs.split()]):
        if groups and (before.endswith(("-", "=")) or morph.startswith(("-", "="))):
            groups[-1].append(morph)
        else:
            groups.append([morph])
    return groups


def _by_columns(text: str, morphs: str) -> list[list[str]]:
    """The morphs under each word, as in a compound. Toolbox aligns by bytes or by characters."""
    for encoding in ("ascii", "utf-8"):
        starts, places = (
            [match.start() for match in re.finditer(rb"\S+", line.encode(encoding, "replace"))]
            for line in (text, morphs)
        )
        if (
            starts
            and set(starts) <= set(places)
            and (len(starts), len(places)) == (len(text.split()), len(morphs.split()))
        ):
            groups: list[list[str]] = [[] for _ in starts]
            for place, morph in zip(places, morphs.split(), strict=True):
                groups[max(bisect_right(starts, place) - 1, 0)].append(morph)
            return groups
    return []
