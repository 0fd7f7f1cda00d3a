"""Several analyses of one word, letter under letter."""

from collections.abc import Iterable
from html import escape
from itertools import accumulate
from typing import NamedTuple

from morph.core.notation import show_morph
from morph.core.segmentation import Segmentation
from morph.corpus.spelling import Spelling


class Verdict(NamedTuple):
    title: str
    analysis: Segmentation | None
    reason: str
    details: str = ""


def alignment_html(verdicts: Iterable[Verdict], spelling: Spelling) -> str:
    rows = (
        f"<tr><th>{escape(title)}</th><td>{_letters(analysis, spelling) if analysis else ''}</td>"
        f"<td class='reason'>{escape(reason)}<div class='aside'>{escape(details)}</div></td></tr>"
        for title, analysis, reason, details in verdicts
    )
    return f"<table class='cuts'><tbody>{''.join(rows)}</tbody></table>"


def morphs_html(analysis: Segmentation) -> str:
    """In the colours of their kinds."""
    pairs = zip(analysis.morphs, analysis.kinds, strict=True)
    morphs = "".join(f"<span class='{kind}' title='{kind}'>{escape(show_morph(one))}</span>" for one, kind in pairs)
    return f"<div class='morphs-apart' dir='auto'>{morphs}</div>"


def _letters(analysis: Segmentation, spelling: Spelling) -> str:
    letters, cuts = spelling.letters("".join(analysis.morphs)), analysis.cuts
    cells = []
    for letter, end in zip(letters, accumulate(map(len, letters)), strict=True):
        kind = analysis.kinds[sum(cut < end for cut in cuts)]
        cells.append(f"<span class='{kind}{' cut' * (end in cuts)}' title='{kind}'>{escape(show_morph(letter))}</span>")
    return f"<div class='letters' dir='auto' role='img' aria-label='{escape(str(analysis))}'>{''.join(cells)}</div>"
