"""Praat TextGrids, in the long, short and chronological text forms."""

import re
from collections.abc import Iterator

from morph.corpus.document import Document
from morph.corpus.readers.tier_choice import Tier
from morph.corpus.readers.tiers import is_label, read_tiers
from morph.corpus.tally import Tally
from morph.errors import MorphError

# To Praat, a file is its quoted strings and free-standing numbers; all else is comment.
_VALUE = re.compile(r'"((?:[^"]++|"")*+)"|![^\n]*|\[[^\]\n]{0,20}\]|(?<![^\s=])(-?\d[\d.]*+(?:[eE][-+]?\d+)?)(?!\S)')
_TRIGRAPH = re.compile(r"\\[a-z][a-z\"'^`~,./-]")
_TIMES = {"IntervalTier": 2, "TextTier": 1}


class _Values:
    def __init__(self, text: str) -> None:
        self.matches: Iterator[re.Match[str]] = (match for match in _VALUE.finditer(text) if match.lastindex)

    def take(self, numbers: int) -> tuple[list[str], str]:
        """So many numbers, then a string."""
        return [self.next(2) for _ in range(numbers)], self.next(1).replace('""', '"').strip()

    def next(self, group: int) -> str:
        if (match := next(self.matches, None)) is None:
            raise EOFError
        if match.lastindex != group:
            raise ValueError
        return match[group]


def read(document: Document, tally: Tally) -> None:
    text = "".join(document.blocks())
    if "TextGrid" not in text[:200]:
        raise MorphError(f"{document.name} is not a Praat TextGrid. In Praat, save a TextGrid as a text file.")
    tiers: list[Tier] = []
    try:
        (_chronological if "chronological" in text[:50] else _tier_by_tier)(_Values(text), tiers)
    except (EOFError, ValueError, LookupError):
        if not any(tier.values for tier in tiers):
            raise MorphError(f"{document.name} is a damaged or incomplete TextGrid. Save it again in Praat.") from None
        tally.log.warnings.append("The TextGrid is damaged or incomplete, and only its first part was read.")
    if _TRIGRAPH.search(text):
        tally.log.warnings.append(
            "Some letters seem to be Praat's backslash codes, which split words. "
            "In Praat, choose Convert to Unicode and save the file again."
        )
    read_tiers(tiers, tally)


def _tier_by_tier(values: _Values, tiers: list[Tier]) -> None:
    values.take(0), values.take(0)
    for _ in range(int([values.next(2) for _ in range(3)][-1])):
        times = _TIMES[values.take(0)[1]]
        tiers.append(Tier(values.take(0)[1], points=times == 1))
        end = None
        for _ in range(int([values.next(2) for _ in range(3)][-1])):
            end = _add(tiers[-1], *values.take(times), end)


def _chronological(values: _Values, tiers: list[Tier]) -> None:
    values.take(0)
    times = []
    for _ in range(int([values.next(2) for _ in range(3)][-1])):
        times.append(_TIMES[values.take(0)[1]])
        tiers.append(Tier(values.take(0)[1], points=times[-1] == 1))
        values.next(2), values.next(2)
    ends: dict[int, str | None] = {}
    for match in values.matches:
        index = int(match[0]) - 1
        ends[index] = _add(tiers[index], *values.take(times[index]), ends.get(index))


def _add(tier: Tier, times: list[str], label: str, previous_end: str | None) -> str | None:
    """Add an interval or point, and return the time at which speech may run on from it."""
    if not label:
        return None
    if not is_label(label):
        tier.spans.append((float(times[0]), float(times[-1])))
    tier.values.append(label)
    tier.runs_on.append(len(times) == 1 or times[0] == previous_end)
    return times[-1]
