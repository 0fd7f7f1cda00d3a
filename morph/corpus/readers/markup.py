"""What running text may hold besides its words: subtitle timings, verse references, tags."""

import re
from dataclasses import dataclass

from morph.corpus.log import Log


@dataclass(frozen=True)
class Markup:
    name: str
    sign: str
    """A pattern that shows it in the first lines of a file."""
    pattern: str
    only_in_text: bool = True
    """A file with the sign is running text, however much it looks like a list."""

    def strip(self, text: str, log: Log) -> str:
        def skip(match: re.Match[str]) -> str:
            log.skip(self.name, match[0])
            return " " if match[0].startswith(("&", "<br")) else ""

        return re.sub(self.pattern, skip, text, flags=re.MULTILINE)


_VERSE = r"^(?:\d ?)?(?:[^\W\d][^\s\d,;|]{0,20} ?){1,3}+\d{1,3}:\d{1,3}(?:-\d+)? "
_TAG_LINE = r"^</?[a-z]+(?: \w+=[^<>\n]*)?/?>$"
_MARKUPS = (
    Markup(
        "subtitle timings and styles",
        r"^[\d:]{4,9}[.,]\d+ --> \d",
        r"^(?:WEBVTT|NOTE|STYLE|REGION)\b.*(?:\n.+)*|^(?:\S+\n)?[\d:.,]+ --> .*"
        r"|<[^<>\n]{1,200}>|\{\\[^{}\n]*\}|&(?:nbsp|amp|[lg]t|lrm|rlm);",
    ),
    Markup("verse references", rf"(?:{_VERSE}.*[^\W\d].*\n){{3}}", _VERSE),
    Markup("part-of-speech tags", r"(?:^[ \t]*(?:[^\s/]+/[^\s/]+ +){2,}+(?:[^\s/]+/[^\s/]+)?\n){2}", r"/[^\s/]+(?!\S)"),
    Markup("lines that are only a tag", _TAG_LINE, _TAG_LINE, only_in_text=False),
    Markup("comment lines", r"\A# [\w -]+(?::| =)\s", r"^# .*", only_in_text=False),
)
# A digit may be a letter or a tone, but no spelling begins its words with ten different numbers.
_JOINED_NUMBERS = Markup("verse numbers", "", r"(?<!\S)\d{1,3}(?=[“‘\"]?[^\W\d]{3})", only_in_text=False)


def markups_in(head: list[str]) -> list[Markup]:
    sample = "\n".join(head)[:50_000] + "\n"
    found = [markup for markup in _MARKUPS if re.search(markup.sign, sample, re.MULTILINE)]
    numbers = set(map(int, re.findall(_JOINED_NUMBERS.pattern, sample)))
    return found + [_JOINED_NUMBERS] * (numbers >= set(range(2, 12)))
