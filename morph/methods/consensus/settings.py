"""The one slider on cuts, and the thresholds on lexemes and paradigms."""

from dataclasses import dataclass

from morph.core.settings import Settings, setting
from morph.methods.consensus.inflection import InflectionSettings

DEFAULT_GRANULARITY = 0.5


@dataclass(frozen=True, kw_only=True)
class CutSettings(Settings):
    granularity: float = setting(
        DEFAULT_GRANULARITY,
        "Granularity",
        "How finely words are cut. Lower it to keep only the surest boundaries; raise it to add doubtful ones, "
        "such as old derivations and single-letter affixes. It leaves the paradigms as they are.",
        step=0.01,
    )


# A dataclass lists the fields of its last base first.
@dataclass(frozen=True, kw_only=True)
class ConsensusSettings(InflectionSettings, CutSettings):
    pass
