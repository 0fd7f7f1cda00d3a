"""The thresholds on lexemes and paradigms. All apply after the costly stages."""

from dataclasses import dataclass

from morph.core.settings import Settings, setting

WEAKEST_LINK = 0.02
"""The low end of `link_strength`: merges are worked out in advance down to here."""


@dataclass(frozen=True, kw_only=True)
class InflectionSettings(Settings):
    link_strength: float = setting(
        0.1,
        "Evidence to join forms",
        "How regular the difference between words must be for them to count as forms of one lexeme. "
        "Raise it to keep derived words apart; lower it to gather rare forms and whole word families.",
        low=WEAKEST_LINK,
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
    use_alternations: bool = setting(
        True,
        "Allow stems to alternate",
        "Treat regular changes in a stem, as in try and tries, as spellings of one stem. "
        "Switch it off to see only what plain stem plus affix explains.",
    )
