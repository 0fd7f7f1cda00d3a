"""Making the rows of any method's paradigms agree with the user's corrections to lexemes."""

from collections import Counter, defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace

from morph.core.paradigm import Paradigm
from morph.core.side import Side


def without_parted(paradigm: Paradigm, former_mates: Mapping[str, Collection[str]]) -> Paradigm | None:
    """A form leaves each row that holds one of its `former_mates`. A row left with one form shows nothing, and goes."""
    changed = {}
    for stem, affixes in paradigm.members.items():
        row = paradigm.row(stem)
        if leaving := {form for form in row if any(mate in row for mate in former_mates.get(form, ()))}:
            # A form stays if its only former mates here are leaving anyway.
            sure = {form for form in leaving if set(former_mates[form]) & (set(row) - leaving)}
            leaving = {form for form in leaving if set(former_mates[form]) & (set(row) - sure)}
            kept = tuple(affix for affix in affixes if paradigm.form(stem, affix) not in leaving)
            changed[stem] = kept, tuple(form for form in paradigm.other_forms.get(stem, ()) if form not in leaving)
    if not changed:
        return paradigm
    members, other_forms = dict(paradigm.members), dict(paradigm.other_forms)
    for stem, (kept, others) in changed.items():
        members[stem], other_forms[stem] = (kept, others) if len(kept) + len(others) > 1 else ((), ())
    return replace(paradigm, other_forms=other_forms).with_members(members)


def with_joined(paradigm: Paradigm, lexeme_of: Mapping[str, Sequence[str]]) -> Paradigm:
    """Give each lexeme that the user's joins made one row, with all its forms.

    A row is a lexeme's if most of its forms are. A form that is new to the row fills the empty cell whose affix it
    has (tried, in the row of try), or else stands among the row's other forms (went, in the row of go).
    """
    stems_of = defaultdict(list)
    for stem in paradigm.members:
        row = paradigm.row(stem)
        for name, forms in Counter(lexeme_of[form][0] for form in row if form in lexeme_of).items():
            if 2 * forms > len(row):
                stems_of[name].append((-forms, name not in row, stem))
    if not stems_of:
        return paradigm
    members, spellings, other_forms = dict(paradigm.members), dict(paradigm.spellings), dict(paradigm.other_forms)
    has_affix = str.endswith if paradigm.side is Side.SUFFIX else str.startswith
    for name, candidates in stems_of.items():
        stem, *superseded = (stem for *_, stem in sorted(candidates))
        members |= dict.fromkeys(superseded, ())
        row = paradigm.row(stem)
        for form in (form for form in lexeme_of[name] if form not in row):
            empty = [affix for affix in paradigm.affixes if affix not in members[stem]]
            fitting = [a for a in empty if paradigm.form(stem, a) == form] or [
                a for a in empty if a and has_affix(form, a)
            ]
            if not fitting:
                other_forms[stem] = (*other_forms.get(stem, ()), form)
                continue
            affix = max(fitting, key=len)
            members[stem] = tuple(sorted((*members[stem], affix)))
            if form != paradigm.side.attach(stem, affix) or (stem, affix) in spellings:
                spellings[stem, affix] = form
    return replace(paradigm, spellings=spellings, other_forms=other_forms).with_members(members) or paradigm
