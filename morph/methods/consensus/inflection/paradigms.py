"""A class as a Paradigm, with the spelling of every form that alternates, attested or predicted."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence

from morph.core.paradigm import Paradigm
from morph.methods.consensus.inflection.classes import Member
from morph.methods.consensus.inflection.edits import Change, Edit
from morph.methods.consensus.inflection.views import View

UNCHANGED = Change()


def paradigm_of(members: Sequence[Member], view: View) -> Paradigm:
    # Two lexemes of a class may have one stem; they share a row.
    rows: dict[str, Member] = {}
    for stem, words in members:
        rows[stem] = Member(stem, words | rows[stem].words if stem in rows else words)
    members, spell = list(rows.values()), view.vocabulary.spell
    affix_of = {ending: spell(ending) for member in members for ending in member.words}
    shown = list(map(view.edits_of, members))
    spellings = {(spell(stem), affix_of[ending]): spell(form) for stem, ending, form in _predicted(members, shown)}
    for member in members:
        for ending, word in member.words.items():
            if word in view.edits and (written := view.vocabulary.words[word]) != member.stem + ending:
                spellings[spell(member.stem), affix_of[ending]] = spell(written)
    attested = {spell(stem): tuple(sorted(map(affix_of.__getitem__, words))) for stem, words in members}
    return Paradigm(tuple(sorted(affix_of.values())), attested, view.vocabulary.side, spellings)


def _predicted(members: Sequence[Member], shown: Sequence[Mapping[str, Edit]]) -> Iterator[tuple[str, str, str]]:
    """Spell each cell as do most stems that show the same change or, failing that, end in the same two letters."""
    tallies: defaultdict[Change | str, defaultdict[str, Counter[Change]]] = defaultdict(lambda: defaultdict(Counter))
    changing = {member.stem[-2:] for member, own in zip(members, shown, strict=True) if own}
    for member, own in zip(members, shown, strict=True):
        if member.stem[-2:] in changing:
            likenesses: list[Change | str] = [member.stem[-2:], *(edit.change for edit in own.values())]
            for likeness in dict.fromkeys(likenesses):
                for ending in member.words:
                    tallies[likeness][ending][own[ending].change if ending in own else UNCHANGED] += 1
    usual = {
        likeness: {e: change for e, tally in by_ending.items() if any(change := max(tally, key=tally.__getitem__))}
        for likeness, by_ending in tallies.items()
    }
    for member, own in zip(members, shown, strict=True):
        stem, model = member.stem, next(iter(own.values()), None)
        for ending, change in usual.get(model.change if model else stem[-2:], {}).items():
            at = model.at if model and model.change.old == change.old else len(stem) - len(change.old)
            if ending not in member.words and stem.startswith(change.old, at):
                yield stem, ending, change.apply(stem, at) + ending
