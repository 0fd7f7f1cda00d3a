"""Corrections to lexemes, as must-link (joined) and cannot-link (parted) constraints on pairs of words.

A set of them is consistent if no chain of joined pairs leads from one word of a parted pair to the other.
"""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence

Pair = tuple[str, str]
Pairs = frozenset[Pair]


class Components:
    """The groups of words that chains of pairs connect."""

    def __init__(self, pairs: Iterable[Pair] = ()) -> None:
        self._groups: dict[str, set[str]] = {}
        for pair in pairs:
            self.add(*pair)

    def of(self, word: str) -> Collection[str]:
        return self._groups.get(word) or (word,)

    def add(self, first: str, second: str) -> None:
        smaller, larger = sorted((self._groups.setdefault(word, {word}) for word in (first, second)), key=len)
        if smaller is not larger:
            larger |= smaller
            self._groups.update(dict.fromkeys(smaller, larger))

    def connected(self, pairs: Iterable[Pair]) -> list[Pair]:
        return [(first, second) for first, second in pairs if second in self.of(first)]


def surviving_joins(earlier: Pairs, joined: Pairs, parted: Pairs) -> Pairs:
    """The `earlier` joins that can stand beside the later `joined` and `parted`."""
    earlier = frozenset(pair for pair in earlier if pair[::-1] not in joined)
    if not (broken := Components(earlier | joined).connected(parted)):
        return earlier
    # A chain is broken at the form that was taken out, so that form's joins are tried last.
    forms = {form for form, _ in broken}
    chains, kept = Components(joined), []
    for first, second in sorted(earlier, key=lambda pair: (not forms.isdisjoint(pair), pair)):
        both = {*chains.of(first), *chains.of(second)}
        if not any(both.issuperset(pair) for pair in broken):
            chains.add(first, second)
            kept.append((first, second))
    return frozenset(kept)


def surviving_partings(earlier: Pairs, joined: Pairs) -> Pairs:
    """The `earlier` partings that can stand beside `joined`.

    A form that is joined to a former mate goes back to that mate's whole lexeme: to all its former mates, but for
    those that are parted from this one too.
    """
    rejoined = defaultdict(list)
    for form, mate in Components(joined).connected(earlier):
        rejoined[form].append(mate)
    return frozenset(
        (form, other)
        for form, other in earlier
        if all((mate, other) in earlier or (other, mate) in earlier for mate in rejoined.get(form, ()))
    )


def _split_by_lemma(lexemes: Iterable[Sequence[str]], lemmas: Mapping[str, str]) -> Iterator[Sequence[str]]:
    """A form without a lemma stays with the first that has one."""
    for forms in lexemes:
        usual, groups = next(filter(None, map(lemmas.get, forms)), None), defaultdict(list)
        for form in forms:
            groups[lemmas.get(form, usual)].append(form)
        yield from groups.values()


def regroup(
    lexemes: Iterable[Sequence[str]], joined: Pairs, parted: Pairs, lemmas: Pairs = frozenset()
) -> list[Sequence[str]]:
    """`lexemes` changed to meet consistent constraints; unchanged if they meet them. Unknown words are passed over.

    Words whose `lemmas` differ are parted first.

    >>> regroup([["go", "goes"], ["we", "went"]], frozenset([("go", "went")]), frozenset([("went", "we")]))
    [['go', 'goes', 'went'], ['we']]
    """
    lexemes = _split_by_lemma(lexemes, dict(lemmas)) if lemmas else lexemes
    # Each lexeme is named by one of its own words.
    home = {word: forms[0] for forms in lexemes for word in forms}
    pairs = [(form, mate) for form, mate in sorted(parted) if form in home and mate in home]
    chains = Components(joined)

    def take_out(groups: Iterable[Collection[str]]) -> None:
        moved = {word: min(home.keys() & group) for group in groups for word in group if word in home}
        names: dict[str, str] = {}
        home.update({word: names.setdefault(name, word) for word, name in home.items() if word not in moved} | moved)

    # Forms leave before lexemes are joined, or a join would bring along the lexeme that its word was taken out of.
    take_out([form] for form, mate in pairs if home[form] == home[mate])
    known = {word: [other for other in chains.of(word) if other in home] for pair in joined for word in pair}
    merged = Components((home[word], home[others[0]]) for word, others in known.items() if word in home)
    home.update({word: min(merged.of(name)) for word, name in home.items()})
    # A join may have brought a parted pair together. A word that was itself joined has the better claim to stay.
    met = ((form, mate) for form, mate in pairs if home[form] == home[mate])
    take_out(chains.of(mate if form in known and mate not in known else form) for form, mate in met)
    groups = defaultdict(list)
    for word, name in home.items():
        groups[name].append(word)
    return list(groups.values())
