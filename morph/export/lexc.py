"""The paradigms as a lexc lexicon, from which foma, HFST or xfst compile an analyser."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any

import regex

from morph.core.analysis import Analysis
from morph.core.paradigm import Paradigm
from morph.core.side import Side
from morph.errors import MorphError
from morph.export.records import provenance_comment

_SPECIAL = regex.compile(r"[^A-Za-z1-9\x80-\U0010ffff]|\s")
_KEYWORDS = regex.compile(r"(?=LEXICON|Lexicon|END|Multichar|Definitions)")
# foma looks up a letter and the marks after it as one symbol, if they are of Unicode 7's blocks of combining marks.
_MARKED_LETTERS = regex.compile(r"(?:%.|[^%\s])[\u0300-\u036f\u1ab0-\u1abe\u1dc0-\u1dff\u20d0-\u20f0\ufe20-\ufe2d]+")


def as_lexc(result: Analysis[Any]) -> str:
    """Each paradigm is a lexicon of stems and one of affixes; walking is analysed as walk+ing.

    The analyser accepts the predicted forms too.
    """
    if not result.paradigm_list:
        raise MorphError(f"{result.method} found no paradigms to write as a lexicon. Loosen the thresholds.")
    lexicons: defaultdict[str, list[str]] = defaultdict(list)
    for rank, paradigm in enumerate(result.paradigm_list, 1):
        for lexicon, entry in _entries(paradigm, rank):
            lexicons[lexicon].append(entry)
    names = ["Root", *(name for name in lexicons if name != "Root")]
    body = "".join(f"\nLEXICON {name}\n" + "".join(f"{entry} ;\n" for entry in lexicons[name]) for name in names)
    symbols = sorted(set(_MARKED_LETTERS.findall(body)))
    declared = f"\nMultichar_Symbols {' '.join(symbols)}\n" if symbols else ""
    return provenance_comment(result, "!") + declared + body


def _entries(paradigm: Paradigm, rank: int) -> Iterator[tuple[str, str]]:
    stems, affixes, whole = f"Stems{rank}", f"Affixes{rank}", f"Respelled{rank}"
    suffixing = paradigm.side is Side.SUFFIX
    tags = {affix: affix and (f"+{affix}" if suffixing else f"{affix}+") for affix in paradigm.affixes}
    attach = paradigm.side.attach
    doubtful = (
        paradigm.members
        if paradigm.predict
        else {stem for stem, _ in paradigm.spellings}.intersection(paradigm.members)
    )
    respelled = {stem for stem in doubtful if any(paradigm.form(stem, affix) != attach(stem, affix) for affix in tags)}
    if regular := [stem for stem in paradigm.stems if stem not in respelled]:
        yield "Root", stems if suffixing else affixes
        yield from ((stems, f"{_escape(stem)} {affixes if suffixing else '#'}") for stem in regular)
        for affix, tag in tags.items():
            yield affixes, f"{_escape(tag)}:{_escape(affix)} {'#' if suffixing else stems}"
    # Where the spelling changes at the boundary, each form is listed, for the linguist to replace by a rule.
    if respelled or paradigm.other_forms:
        yield "Root", whole
    for stem in sorted(respelled):
        for affix, tag in tags.items():
            if form := paradigm.form(stem, affix):
                yield whole, f"{_escape(attach(stem, tag))}:{_escape(form)} #"
    for stem, forms in sorted(paradigm.other_forms.items()):
        yield from ((whole, f"{_escape(stem)}:{_escape(form)} #") for form in forms)


def _escape(text: str) -> str:
    return _KEYWORDS.sub("%", _SPECIAL.sub(r"%\g<0>", text)) or "0"
