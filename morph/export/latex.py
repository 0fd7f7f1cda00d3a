"""One paradigm as a LaTeX table."""

from typing import Any

from morph.core.analysis import Analysis
from morph.core.notation import NULL, hyphenate, show_morph
from morph.core.paradigm import OTHER_FORMS
from morph.core.tables import frequent_stems
from morph.export.records import provenance_comment

STEMS = 12
_ESCAPES = str.maketrans(
    {sign: "\\" + sign for sign in "&%$#_{}"}
    | {"\\": r"\textbackslash{}", "~": r"\textasciitilde{}", "^": r"\textasciicircum{}", "|": r"\textbar{}"}
    | {"<": r"\textless{}", ">": r"\textgreater{}", '"': r"\textquotedbl{}", "`": r"\textasciigrave{}"}
)


def as_latex(result: Analysis[Any], rank: int) -> str:
    """The best attested stems of a paradigm, with predicted forms starred. It needs no package."""
    paradigm = result.paradigm(rank)
    affixes = [hyphenate(show_morph(affix), paradigm.side) if affix else NULL for affix in paradigm.affixes]
    stems = frequent_stems(paradigm, result.corpus)[:STEMS]
    rows = [["stem", *affixes], *([stem, *(paradigm.starred(stem, a) for a in paradigm.affixes)] for stem in stems)]
    if any(stem in paradigm.other_forms for stem in stems):
        others = [OTHER_FORMS, *(", ".join(paradigm.other_forms.get(stem, ())) for stem in stems)]
        rows = [[*row, cell] for row, cell in zip(rows, others, strict=True)]
    if len(affixes) > 8:  # A page is taller than it is wide.
        rows = [list(column) for column in zip(*rows[:6], strict=True)]
    # The braces keep a cell's leading * or [ from being read as an option of the \\ before it.
    head, *body = (" & ".join(f"{{{_escape(cell)}}}" for cell in row) + r" \\" for row in rows)
    lines = [rf"\begin{{tabular}}{{{'l' * len(rows[0])}}}", r"\hline", head, r"\hline", *body, r"\hline"]
    return provenance_comment(result, "%") + "\n".join([*lines, r"\end{tabular}", ""])


def _escape(text: str) -> str:
    return text.translate(_ESCAPES).replace("--", "-{}-").replace("--", "-{}-")
