"""The report on one source while it is being read."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import islice

from morph.corpus.report import Preview, Reading, Skipped
from morph.errors import MorphError

PREVIEW_ENTRIES = 6
_MOST_PREVIEWS = 12


@dataclass
class Log:
    source: str
    format: str = ""
    encoding: str = ""
    tier: str = ""
    tiers: Sequence[str] = ()
    language: str = ""
    languages: Sequence[str] = ()
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    skipped: Counter[str] = field(default_factory=Counter)
    examples: dict[str, list[str]] = field(default_factory=dict)
    previews: dict[str, Preview] = field(default_factory=dict)
    unsure: bool = False

    def skip(self, reason: str, example: str, count: int = 1) -> None:
        self.skipped[reason] += count
        examples = self.examples.setdefault(reason, [])
        if len(examples) < 3 and (example := excerpt(example)) and example not in examples:
            examples.append(example)

    def warn(self, warning: str) -> None:
        """For a warning that may come up with every row."""
        if warning not in self.warnings:
            self.warnings.append(warning)

    def choose_tier(self, tiers: Sequence[str], wanted: str, likely: str, kind: str = "tier") -> str:
        """Record and return the tier that the user asked for, or else the likely one."""
        self.tiers = tiers
        self.tier = choose(tiers, wanted, self.source, kind) if wanted else likely
        return self.tier

    def choose_tiers(self, tiers: Sequence[str], wanted: str, likely: str, kind: str = "tier") -> list[str]:
        """The same, where several may be asked for as "A + B"."""
        if wanted in tiers or " + " not in wanted:
            return [self.choose_tier(tiers, wanted, likely, kind)]
        names = [choose(tiers, name, self.source, kind) for name in wanted.split(" + ")]
        self.choose_tier([*tiers, wanted], wanted, likely)
        return names

    def choose_lines(self, tiers: Sequence[str], wanted: str, likely: str) -> list[str]:
        """The same for a kind of running text, which is still read when the tier is meant for the files beside it."""
        try:
            return self.choose_tiers(tiers, wanted, likely)
        except MorphError as error:
            self.warnings.append(f"{error} For now, {excerpt(likely)} was read.")
            return self.choose_tiers(tiers, "", likely)

    def preview(self, name: str, values: Iterable[str], remark: str = "") -> None:
        entries = tuple(islice(filter(None, map(excerpt, values)), PREVIEW_ENTRIES))
        if entries and (len(self.previews) < _MOST_PREVIEWS or name == self.tier):
            self.previews.setdefault(name, Preview(name, entries, remark))

    def doubt(self, cause: str, kind: str) -> None:
        """Warn that the words may be in another tier or column."""
        self.unsure = True
        option = "--column" if kind == "column" else "--tier"
        self.warnings.append(f"{cause} Choose the {kind} to settle it ({option}).")

    def reading(self) -> Reading:
        skipped = [Skipped(reason, n, tuple(self.examples[reason])) for reason, n in self.skipped.items() if n]
        return Reading(
            self.source,
            self.format,
            self.encoding,
            self.tier,
            tuple(self.tiers),
            self.language,
            tuple(self.languages),
            tuple(skipped),
            tuple(dict.fromkeys(self.notes)),
            tuple(dict.fromkeys(self.warnings)),
            tuple(self.previews.values()),
            self.unsure,
        )


def choose(choices: Sequence[str], wanted: str, source: str, kind: str) -> str:
    """The choice that `wanted` names: exactly, or loosely, or by its number from 1."""
    if wanted in choices:
        return wanted
    for choice in choices:
        if choice.casefold().strip('\\" ') == wanted.casefold().strip('\\" '):
            return choice
    if wanted.isdecimal() and len(wanted) < 9 and 1 <= int(wanted) <= len(choices):
        return choices[int(wanted) - 1]
    listed = "; ".join(map(excerpt, choices[:30])) or "none"
    raise MorphError(f"{source} has no {kind} called {wanted!r}. Choose one that it has: {listed}.")


def excerpt(text: str) -> str:
    """A short, printable piece of the user's text, for a message."""
    shown = " ".join(text[:200].split())
    shown = "".join("\ufffd" if char < " " or "\x7f" <= char <= "\x9f" else char for char in shown)
    return shown if len(shown) <= 40 else shown[:39] + "…"
