"""The writer of each part in each format."""

from collections.abc import Callable
from typing import Any

from morph.core.analysis import Analysis
from morph.export.handover.cldf import as_cldf
from morph.export.handover.conllu import as_conllu
from morph.export.handover.examples import as_examples
from morph.export.handover.flextext import as_flextext
from morph.export.handover.lift import as_lift
from morph.export.handover.request import Choices, Handover
from morph.export.handover.sketch import as_sketch

WRITERS: dict[tuple[str, str], Callable[[Handover], bytes]] = {
    ("text", "flextext"): as_flextext,
    ("text", "conllu"): as_conllu,
    ("text", "tex"): as_examples,
    ("lexicon", "lift"): as_lift,
    ("lexicon", "cldf"): as_cldf,
    ("lexicon", "zip"): as_cldf,
    ("sketch", "html"): as_sketch,
}


def describe(result: Analysis[Any], part: str, format: str, choices: Choices) -> str:
    """How much of what is written is checked. Empty for a part in which that makes no difference."""
    if (part, format) not in WRITERS or part not in ("text", "lexicon"):
        return ""
    handover = Handover(result, choices)
    return handover.describe_text() if part == "text" else handover.describe_lexicon()
