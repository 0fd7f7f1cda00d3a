"""The entries of lexicons and lists, of which one field may hold several."""

import regex

from morph.corpus.tally import Tally

_BETWEEN_FORMS = regex.compile(r"[,;]\s|\s[~/|]\s|\n")
# With no space, only between whole words: a slash may be a click, and a tilde marks reduplication.
_TIGHT_SIGN = regex.compile(r"(?<=[\p{L}\p{M}]{2})[,;/](?=\p{L}[\p{L}\p{M}])")
_REMARK = regex.compile(r"(?<=\S) +\([^()]*\)")


def forms_in(field: str, tight: str = "") -> list[str]:
    """The variants that share a field, without remarks in brackets. The signs in `tight` need no space to divide them.

    >>> forms_in("kalu, kalo (rare) ~ kalú"), forms_in("kalu/kalo", "/"), forms_in("ka~kalu")
    (['kalu', 'kalo', 'kalú'], ['kalu', 'kalo'], ['ka~kalu'])
    """
    field = _TIGHT_SIGN.sub(lambda sign: "\n" if sign[0] in tight else sign[0], _REMARK.sub("", field))
    return [form for part in _BETWEEN_FORMS.split(field) if (form := part.strip())]


def add_forms(tally: Tally, field: str, count: int = 1, tight: str = "") -> None:
    """A cell of a table, or a line of a list."""
    if field.isalpha():
        tally.add_entry(field, count)
        return
    for form in _noted_forms(field, tally, tight):
        tally.add_entry(form.rstrip(",;") or form, count)


def add_headword(tally: Tally, field: str, bound: bool = False) -> None:
    """A dictionary entry, which is a word unless it is an affix or a clitic."""
    for form in _noted_forms(field, tally):
        form = regex.sub(r"_\d$", "", form)  # The number of a homograph.
        if bound or form.startswith(("-", "=")) or form.endswith(("-", "=")):
            tally.log.skip("affixes, clitics and bound stems", form)
        else:
            tally.add_entry(form)


def _noted_forms(field: str, tally: Tally, tight: str = "") -> list[str]:
    for remark in _REMARK.findall(field):
        tally.log.skip("remarks in brackets", remark)
    return forms_in(field, tight)
