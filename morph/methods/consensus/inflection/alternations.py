"""The alternations that the paradigms show, put into words."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import Literal, NamedTuple

from morph.core.notation import isolate, show_affix, show_list, show_morph
from morph.core.side import Side
from morph.methods.consensus.inflection.classes import Member
from morph.methods.consensus.inflection.edits import DOUBLED, Edit
from morph.methods.consensus.inflection.views import View
from morph.methods.consensus.inflection.vocabulary import Vocabulary

EXAMPLES = 8
LISTED = 6


class Alternation(NamedTuple):
    rule: str
    """Such as `y ~ i`."""
    context: str
    """Such as `before -es`."""
    kind: Literal["stem", "affix"]
    count: int  # type: ignore[assignment]
    """Of stems that show it."""
    examples: tuple[tuple[str, str], ...]


class Case(NamedTuple):
    """A word that alternates, beside a form of its lexeme that does not."""

    edit: Edit
    plain: int
    word: int


def edited(members: Iterable[Member], view: View) -> Iterator[Alternation]:
    """The alternations that were undone before the grouping."""
    stem_changes: defaultdict[tuple[str, str], list[Case]] = defaultdict(list)
    linkers: defaultdict[tuple[str, str], list[Case]] = defaultdict(list)
    for member in telling(members):
        edits = view.edits_of(member)
        # The bare stem if it is there, or else the most frequent form.
        plain = [(bool(ending), word) for ending, word in member.words.items() if edits and ending not in edits]
        for ending, edit in edits.items() if plain else ():
            case = Case(edit, min(plain)[1], member.words[ending])
            if edit.change.old or edit.change.new:
                stem_changes[edit.change[:2]].append(case)
            else:
                linkers[edit.change.linker, edit.ending].append(case)
    coded = view.vocabulary
    for (old, new), cases in stem_changes.items():
        changes = [(old, new)]
        if new == DOUBLED:
            changes = [(letter, letter * 2) for letter in commonest(c.edit.stem[c.edit.at - 1] for c in cases)]
        rule = _listed([" ~ ".join(isolate(show_morph(coded.spell(part))) for part in pair) for pair in changes], 3)
        endings = commonest(case.edit.change.linker + case.edit.ending for case in cases)
        place = "before" if coded.side is Side.SUFFIX else "after"
        yield _alternation(rule, f"{place} {_listed([affix(e, coded) for e in endings], LISTED)}", "stem", cases, coded)
    for (linker, ending), cases in linkers.items():
        context = beside(commonest(case.edit.stem[-1] for case in cases), coded)
        yield _alternation(f"{affix(ending, coded)} ~ {affix(linker + ending, coded)}", context, "affix", cases, coded)


def telling(members: Iterable[Member]) -> list[Member]:
    """The safest examples first: stems that are not short and have several forms, then the most frequent."""
    return sorted(members, key=lambda m: (len(m.stem) < 4, -min(len(m.words), 4), min(m.words.values())))


def affix(ending: str, coded: Vocabulary) -> str:
    return show_affix(coded.spell(ending), coded.side)


def beside(letters: Sequence[str], coded: Vocabulary) -> str:
    """The stem's letters that condition an affix, as in `after s, x`."""
    place = "after" if coded.side is Side.SUFFIX else "before"
    return f"{place} {show_list([coded.spell(letter) for letter in letters], LISTED)}"


def commonest(items: Iterable[str]) -> list[str]:
    """By falling count, and without the stray ones."""
    counts = Counter(items)
    return [item for item, count in counts.most_common() if 25 * count >= max(counts.values())]


def _listed(items: Sequence[str], most: int) -> str:
    return ", ".join([*items[:most], "…"] if len(items) > most else items)


def _alternation(
    rule: str, context: str, kind: Literal["stem", "affix"], cases: Sequence[Case], coded: Vocabulary
) -> Alternation:
    by_stem: dict[str, Case] = {}
    for case in cases:
        by_stem.setdefault(case.edit.stem, case)
    best = list(by_stem.values())[:EXAMPLES]
    examples = tuple((coded.spell(coded.words[c.plain]), coded.spell(coded.words[c.word])) for c in best)
    return Alternation(rule, context, kind, len(by_stem), examples)
