"""What the user is told about how a file was read. Plain data, so a project file can hold it."""

from dataclasses import dataclass

from morph.corpus.options import FORMATS


@dataclass(frozen=True)
class Skipped:
    """Tokens or rows left out for one reason."""

    reason: str
    count: int
    examples: tuple[str, ...] = ()


@dataclass(frozen=True)
class Preview:
    """The first entries of a tier or column, for the user to choose by."""

    name: str
    entries: tuple[str, ...]
    remark: str = ""
    """What speaks for or against it."""


@dataclass(frozen=True)
class Reading:
    """How one source was read."""

    source: str
    format: str
    """A key of FORMATS."""
    encoding: str = ""
    tier: str = ""
    """The tier, column or field that the words came from."""
    tiers: tuple[str, ...] = ()
    """All that could have been chosen."""
    language: str = ""
    languages: tuple[str, ...] = ()
    skipped: tuple[Skipped, ...] = ()
    notes: tuple[str, ...] = ()
    """Plain facts, such as a sample's source and licence."""
    warnings: tuple[str, ...] = ()
    previews: tuple[Preview, ...] = ()
    """The likeliest of `tiers`, in that order."""
    unsure: bool = False
    """The words may be in another tier or column. One of the warnings says why."""

    def describe(self) -> list[str]:
        """The report as lines of text."""
        facts = [FORMATS.get(self.format, self.format), self.encoding]
        facts += [
            f"words from {self.tier}" if self.tier else "",
            self.language and f"language {self.language}",
        ]
        lines = [f"{self.source}: {', '.join(filter(None, facts))}", *self.notes]
        if others := [tier for tier in self.tiers if tier != self.tier]:
            lines.append(f"Other tiers or columns: {'; '.join(others[:15])}{'; …' if len(others) > 15 else ''}")
        for skipped in self.skipped:
            examples = f" (such as {', '.join(skipped.examples)})" if skipped.examples else ""
            lines.append(f"Skipped {skipped.count:,}: {skipped.reason}{examples}")
        return lines + [f"Warning: {warning}" for warning in self.warnings]
