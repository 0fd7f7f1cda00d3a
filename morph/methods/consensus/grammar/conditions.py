"""When each allomorph is used, in words."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence

from morph.core.notation import show_affix, show_list
from morph.methods.consensus.evidence.strings import RIGHT
from morph.methods.consensus.grammar.morphemes import Morpheme
from morph.methods.consensus.grammar.script import SIDES, Script

LISTED = 8
STRAY = 0.06
"""An allomorph or a letter with less than this share of the commonest one's forms is not worth stating."""


def commonest(counts: Counter[str]) -> list[str]:
    return [item for item, count in counts.most_common() if count >= STRAY * max(counts.values())]


def conditions_of(morpheme: Morpheme, script: Script) -> list[str]:
    """Such as `-es after s, x, h`, or `e by the nearest vowel: e, i, ö, ü`; none if it has one allomorph."""
    return [*_of_shapes(morpheme, script), *_of_harmony(morpheme, script)]


def _of_shapes(morpheme: Morpheme, script: Script) -> Iterable[str]:
    level, vowels = morpheme.phonology.harmony.level, morpheme.phonology.vowels
    finals: defaultdict[str, Counter[str]] = defaultdict(Counter)
    for (before, allomorph), count in morpheme.uses.items():
        finals[level(allomorph)][before[-1]] += count
    shapes = commonest(Counter({shape: counts.total() for shape, counts in finals.items()}))
    examples = {level(allomorph): allomorph for allomorph, _ in morpheme.allomorphs.most_common()[::-1]}
    for shape in shapes if len(shapes) > 1 else ():
        letters = commonest(finals[shape])
        kinds = {letter in vowels for letter in letters}
        others = {letter in vowels for other in shapes if other != shape for letter in commonest(finals[other])}
        affix = show_affix(script.spell(examples[shape], morpheme.side), SIDES[morpheme.side])
        if len(kinds) == 1 and len(letters) > 2 and (True in kinds or kinds.isdisjoint(others)):
            yield f"{affix} {_place(morpheme)} a {'vowel' if True in kinds else 'consonant'}"
        elif shape != shapes[0] or len(letters) <= 2:
            yield f"{affix} {_place(morpheme)} {_listed(letters, script)}"


def _of_harmony(morpheme: Morpheme, script: Script) -> Iterable[str]:
    harmony, allomorphs = morpheme.phonology.harmony, commonest(morpheme.allomorphs)
    varying = {
        letter
        for one in allomorphs
        for other in allomorphs
        if harmony.level(one) == harmony.level(other)
        for letter, counterpart in zip(one, other, strict=True)
        if letter != counterpart
    }
    for agreement in harmony.agreements:
        for letter in agreement.letters[not agreement.is_vocalic :] if varying & set(agreement.letters) else ():
            triggers = _listed(
                sorted(one for one, chosen in agreement.after.items() if one and chosen == letter), script
            )
            where = "where the nearest vowel is" if agreement.is_vocalic else _place(morpheme)
            yield f"{_listed([letter], script)} {where} {triggers}"


def _place(morpheme: Morpheme) -> str:
    return "after" if morpheme.side == RIGHT else "before"


def _listed(letters: Sequence[str], script: Script) -> str:
    return show_list([script.spell(letter) for letter in letters], LISTED)
