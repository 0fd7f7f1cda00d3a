"""How morphs are written for people: Ø, hyphens, ◌, and affix lists that survive right-to-left scripts."""

from collections.abc import Iterable, Sequence
from itertools import accumulate

import regex

NULL = "Ø"
_STARTS_WITH_MARK = regex.compile(r"\p{M}").match
_RIGHT_TO_LEFT = regex.compile(r"[\p{Bidi_Class=R}\p{Bidi_Class=AL}]").search


class CellName(str):
    """A column of a grid that is more than an affix, such as <um>CV~ or ge>…<t. It takes no hyphen."""

    __slots__ = ()


def is_right_to_left(text: str) -> bool:
    return not text.isascii() and bool(_RIGHT_TO_LEFT(text))


def isolate(text: str) -> str:
    """Keep right-to-left `text` from swapping places with its neighbours."""
    return f"\u2068{text}\u2069" if is_right_to_left(text) else text


def show_morph(morph: str) -> str:
    """Ø for the empty morph, and a dotted circle to carry a leading vowel sign."""
    return "◌" + morph if _STARTS_WITH_MARK(morph) else morph or NULL


def hyphenate(morph: str, kind: str) -> str:
    """`-s` for a suffix and `un-` for a prefix."""
    if isinstance(morph, CellName):
        return morph
    return {"suffix": f"-{morph}", "prefix": f"{morph}-"}.get(kind, morph)


def show_affix(affix: str, kind: str) -> str:
    """An affix as it stands in a sentence."""
    return isolate(hyphenate(show_morph(affix), kind)) if affix else NULL


def show_written(affix: str) -> str:
    """An affix that already has its hyphen."""
    return isolate("-" + show_morph(affix[1:]) if affix[:1] == "-" and affix[1:] else show_morph(affix))


def show_gloss(gloss: str) -> str:
    """To follow its morph: a space and ‘PL’, or nothing."""
    return f" ‘{isolate(gloss)}’" if gloss else ""


def show_signature(affixes: Sequence[str], most: int | None = None) -> str:
    """`Ø.ed.ing.s`, cut short after `most` affixes."""
    shown = ".".join(isolate(show_morph(affix)) for affix in affixes[:most])
    return _left_to_right(shown if most is None or len(affixes) <= most else shown + "…")


def fitting(affixes: Sequence[str], letters: int) -> int:
    """How many of the first affixes a signature of so many letters can show; at least one."""
    return max(1, sum(length <= letters + 1 for length in accumulate(len(affix) + 1 for affix in affixes[:letters])))


def show_morphs(morphs: Iterable[str]) -> str:
    """`walk + ing`, in the reading order of the word's own script."""
    return isolate(" + ".join(map(show_morph, morphs)))


def show_list(words: Sequence[str], most: int | None = None) -> str:
    """`cat, dog, …`."""
    shown = ", ".join(isolate(show_morph(word)) for word in words[:most])
    return _left_to_right(shown if most is None or len(words) <= most else shown + ", …")


def counted(number: int, noun: str, plural: str = "") -> str:
    """`1 stem`, `2,000 stems`."""
    return f"{number:,} {noun if number == 1 else plural or noun + ('es' if noun[-1] in 'xs' else 's')}"


def _left_to_right(text: str) -> str:
    # Table cells take their direction from their first strong letter, isolated or not.
    return "\u200e" + text if "\u2068" in text else text
