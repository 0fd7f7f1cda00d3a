"""The thresholds. All apply after the costly stages."""

from dataclasses import dataclass

from morph.core.settings import Settings, setting

DEFAULT_GRANULARITY = 0.5
DEFAULT_LINK_STRENGTH = 0.1


@dataclass(frozen=True, kw_only=True)
class ConsensusSettings(Settings):
    granularity: float = setting(
        DEFAULT_GRANULARITY,
        "Granularity",
        "How finely words are cut. Lower it to keep only the surest boundaries; raise it to add doubtful ones, "
        "such as old derivations and single-letter affixes. A form stands in a grid only if it is cut there.",
        step=0.01,
    )
    link_strength: float = setting(
        DEFAULT_LINK_STRENGTH,
        "Evidence to join forms",
        "How regular the difference between words must be for them to count as forms of one lexeme. "
        "Raise it to keep derived words apart; lower it to gather rare forms and whole word families.",
        low=0.02,
        high=1,
        step=0.01,
    )
    min_stems: int = setting(
        2,
        "Fewest stems in a paradigm",
        "Drop the paradigms that fewer lexemes follow. Raise it to keep only the productive ones.",
        low=1,
        high=200,
    )
    morpheme_share: float = setting(
        0.03,
        "Share of stems for a morpheme",
        "A morpheme stands in a template if this share of the word class's stems take it. Raise it for a chart of "
        "the commonest inflection; lower it to add rare affixes, and with them more errors.",
        high=0.5,
        step=0.005,
    )
    cell_share: float = setting(
        0.03,
        "Share of stems for a cell",
        "A cell stands in a table if it has this share of the stems of the commonest cell. Raise it for the core of "
        "the inflection; lower it to add rare forms, and with them derivations and errors.",
        high=1,
        step=0.01,
    )
    process_evidence: float = setting(
        0.35,
        "Evidence for a process",
        "How far beyond chance an infix, reduplication, circumfix, vowel change, mutation or root pattern must be. "
        "Lower it to see doubtful ones; at 1, words have only prefixes and suffixes.",
        low=0.1,
        step=0.05,
    )
    use_alternations: bool = setting(
        True,
        "Allow stems to alternate",
        "Treat regular changes in a stem, as in try and tries, as spellings of one stem. "
        "Switch it off to see only what plain stem plus affix explains.",
    )
