"""Zeman's four filters as switches, and the numbers in them as thresholds."""

from dataclasses import dataclass

from morph.core.settings import Origin, Settings, setting, side_setting


@dataclass(frozen=True, kw_only=True)
class ZemanSettings(Settings):
    min_stems: int = setting(
        1,
        "Fewest stems in a paradigm",
        "After merging, drop the paradigms that fewer stems follow. Raise it to keep only the productive ones.",
        paper=1,
        low=1,
        high=100,
        origin=Origin.ADDED,
        loosest=1,
    )
    stem_filter: bool = setting(
        True,
        "Drop if suffixes outnumber stems",
        "A few stems with very many endings are usually just the first letters of unrelated words.",
        paper=True,
        loosest=False,
    )
    stems_per_suffix: float = setting(
        1.0,
        "Stems needed per suffix",
        "For the filter above: at 1, a paradigm of five suffixes needs five stems; at 2, it needs ten.",
        paper=1.0,
        low=0.25,
        high=10,
        step=0.25,
        loosest=0.25,
    )
    border_filter: bool = setting(
        True,
        "Drop if all suffixes begin alike",
        "If every suffix begins with the same letter, that letter more likely belongs to the stem.",
        paper=True,
    )
    merge_subsets: bool = setting(
        True,
        "Merge subsets",
        "Stems seen with only some of a paradigm's suffixes join it, if no other paradigm fits as closely.",
        paper=True,
    )
    suffix_filter: bool = setting(
        True,
        "Drop if too few suffixes",
        "A paradigm of one suffix only says that some words end alike.",
        paper=True,
    )
    min_suffixes: int = setting(
        2,
        "Fewest suffixes in a paradigm",
        "For the filter above: at 2, only paradigms of a single suffix are dropped.",
        paper=2,
        low=2,
        high=12,
        loosest=2,
    )
    min_stem_length: int = setting(
        1,
        "Shortest stem",
        "Ignore candidate stems of fewer letters. Very short stems are often chance beginnings.",
        paper=1,
        low=1,
        high=8,
        origin=Origin.ADDED,
        loosest=1,
    )
    partial_matches: bool = setting(
        True,
        "Cut on a stem or suffix alone",
        "If no known stem and suffix spell a word together, cut where just one of them is known.",
        paper=True,
    )
    side: str = side_setting()
