"""UML's modules as switches, and their numbers as thresholds."""

from dataclasses import dataclass

from morph.core.settings import Origin, Settings, Value, setting, side_setting

P_SIMILAR: dict[str, Value] = {"min_stem_length": 5, "h1": False, "use_matrix": False, "expected_forms": False}
"""Gaussier's technique, which the paper compares itself with."""


@dataclass(frozen=True, kw_only=True)
class UmlSettings(Settings):
    threshold: int = setting(
        5,
        "Association threshold",
        "Two suffixes are associated if at least this many stems take both. Rarer pairs count as chance.",
        paper=5,
        low=1,
        high=200,
        loosest=1,
    )
    use_matrix: bool = setting(
        True,
        "Prune by association",
        "Keep a suffix on a stem only if it is associated with another suffix of that stem: no canno + t.",
        paper=True,
    )
    expected_forms: bool = setting(
        True,
        "Check expected forms",
        "Doubt a cut when the suffix's usual companions are missing: no both + er, as there is no bothing.",
        paper=True,
        loosest=False,
    )
    expected_share: float = setting(
        0.45,
        "A companion is expected from",
        "For the check above: a companion is expected if this share of the suffix's stems take it too.",
        low=0.05,
        high=1,
        step=0.05,
        origin=Origin.UNSTATED,
    )
    short_stem: int = setting(
        4,
        "Check stems of up to",
        "For the check above: stems of up to this many letters are checked. Longer ones are rarely chance.",
        low=1,
        high=20,
        paper=20,
        origin=Origin.ADDED,
    )
    h1: bool = setting(
        True,
        "Undo over-stemming (H1)",
        "Move a cut towards the start if a longer suffix fits there: addict + ion, not addicti + on.",
        paper=True,
    )
    h1_share: float = setting(
        0.15,
        "Association that H1 needs",
        "H1 accepts a cut only if the stem has a second suffix that accompanies the first on this share of its stems.",
        low=0,
        high=1,
        step=0.05,
        paper=0.0,
        origin=Origin.ADDED,
        loosest=0.0,
    )
    h1_min_stem_length: int = setting(
        3,
        "Shortest stem that need not be a word",
        "H1 leaves a shorter stem only if it is a common word with common suffixes: go + ing, but no th + ing.",
        low=1,
        high=8,
        paper=1,
        origin=Origin.ADDED,
        loosest=1,
    )
    min_stem_length: int = setting(
        2,
        "Shortest stem",
        "Ignore candidate stems of fewer letters. At 1 there is k + ing. The older p-similar technique needs 5, and "
        "so misses walk + ing.",
        paper=1,
        low=1,
        high=8,
        origin=Origin.ADDED,
        loosest=1,
    )
    min_stems: int = setting(
        2,
        "Stems a suffix needs",
        "A candidate suffix must occur on this many stems.",
        paper=2,
        low=1,
        high=50,
        loosest=1,
    )
    min_suffixes: int = setting(
        2,
        "Suffixes a stem needs",
        "A candidate stem must occur with this many suffixes, Ø included.",
        paper=2,
        low=2,
        high=10,
    )
    side: str = side_setting()
