"""A class as a Paradigm, with the spelling of every form that alternates, attested or predicted."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence

from morph.core.paradigm import Paradigm
from morph.methods.consensus.inflection.classes import Member
from morph.methods.consensus.inflection.edits import Change, Edit
from morph.methods.consensus.inflection.stages import View

UNCHANGED = Change()


def paradigm_of(members: Sequence[Member], view: View) -> Paradigm:
    spell = view.vocabulary.spell
    affix_of = {ending: spell(ending) for member in members for ending in member.words}
    attested: dict[str, list[str]] = {}
    for member in members:
        attested.setdefault(spell(member.stem), []).extend(map(affix_of.__getitem__, member.words))
    spellings = {(spell(stem), affix_of[ending]): spell(form) for stem, ending, form in _predicted(members, view.edits)}
    for member in members:
        for ending, word in member.words.items():
            if word in view.edits:
                spellings[spell(member.stem), affix_of[ending]] = spell(view.vocabulary.words[word])
            elif spellings:
                spellings.pop((spell(member.stem), affix_of[ending]), None)
    in_order = {stem: tuple(sorted(affixes)) for stem, affixes in attested.items()}
    return Paradigm(tuple(sorted(affix_of.values())), in_order, view.vocabulary.side, spellings)


def _predicted(members: Sequence[Member], edits: Mapping[int, Edit]) -> Iterator[tuple[str, str, str]]:
    """Spell each cell as do most stems that show the same change or, failing that, end in the same two letters."""
    tallies: defaultdict[Change | str, defaultdict[str, Counter[Change]]] = defaultdict(lambda: defaultdict(Counter))
    shown = [
        {e: edits[word] for e, word in member.words.items() if word in edits and edits[word].stem == member.stem}
        for member in members
    ]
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
