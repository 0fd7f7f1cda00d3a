"""The affixes of any analysis, with allomorphs together where the method finds morphemes."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from typing import Any, NamedTuple

from morph.core.analysis import Analysis
from morph.core.notation import hyphenate, show_written

SHOWN = 8


class ListedAffix(NamedTuple):
    name: str
    allomorphs: Sequence[str]
    """With their hyphens, the commonest first."""
    words: Sequence[str]

    @property
    def written(self) -> str:
        return " ~ ".join([*map(show_written, self.allomorphs[:SHOWN]), *["…"] * (len(self.allomorphs) > SHOWN)])

    @property
    def description(self) -> str:
        return f"The morpheme {show_written(self.name)}, written {self.written}"


def list_affixes(result: Analysis[Any], words: Sequence[str]) -> list[ListedAffix]:
    """Those in these words of the corpus, the commonest first."""
    words_of: defaultdict[str, list[str]] = defaultdict(list)
    shapes: defaultdict[str, Counter[tuple[str, str]]] = defaultdict(Counter)
    for word, best in zip(words, result.best_of(words), strict=True):
        for name, morph, kind in zip(best.morphemes, best.morphs, best.kinds, strict=True):
            if kind in ("prefix", "suffix"):
                words_of[name].append(word)
                shapes[name][morph, kind] += 1
            elif kind != "stem" and words_of[name][-1:] != [word]:  # A process may lie in several pieces.
                words_of[name].append(word)
                shapes[name][name, kind] += 1
    return [
        ListedAffix(name, [hyphenate(*shape) for shape, _ in shapes[name].most_common()], words_of[name])
        for name in sorted(words_of, key=lambda name: (-len(words_of[name]), name))
    ]


def morphemes_written(affixes: Sequence[ListedAffix], typed: str) -> list[ListedAffix]:
    """The morpheme of that name, or else those with that allomorph. Without a hyphen, either side is meant."""
    wanted = {typed, f"-{typed}", f"{typed}-"}
    named = [one for one in affixes if one.name == typed]
    return named or [one for one in affixes if not wanted.isdisjoint([one.name, *one.allomorphs])]


def words_with(result: Analysis[Any], words: Sequence[str], morphemes: Sequence[ListedAffix]) -> list[str]:
    """Those of these words of the corpus that have any of the morphemes."""
    names = {one.name for one in morphemes}
    texts = {allomorph.strip("-") for one in morphemes for allomorph in one.allomorphs}
    candidates = [word for word in words if any(text in word for text in texts)]
    found = zip(candidates, result.best_of(candidates), strict=True)
    return [word for word, best in found if not names.isdisjoint(best.morphemes)]
