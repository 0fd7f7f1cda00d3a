"""The two thresholds of section 6.2, the numbers of the clustering, and the rules of section 5 as switches."""

from dataclasses import dataclass

from morph.core.contexts import adapt_setting, scaled_floor
from morph.core.settings import Origin, Settings, setting, side_setting
from morph.corpus.corpus import Corpus

LOWEST_SHARE = 0.01
TOKENS_FOR_ALL_CLASSES = 1_000_000
"""A smaller corpus cannot fill K classes, and gets fewer."""


def scaled_classes(classes: int, tokens: int, adapt: bool) -> int:
    return max(2, round(classes * min(1.0, tokens / TOKENS_FOR_ALL_CLASSES) ** (1 / 6))) if adapt else classes


@dataclass(frozen=True, kw_only=True)
class CanSettings(Settings):
    ending_threshold: float = setting(
        0.1,
        "Share of a class with an ending (t)",
        "An ending is a candidate morpheme of a word class if more than this share of the class's words end in it.",
        paper=0.1,
        low=LOWEST_SHARE,
        high=0.9,
        step=0.01,
        loosest=LOWEST_SHARE,
    )
    merge_threshold: float = setting(
        0.75,
        "Shared stems to merge (T)",
        "Two paradigms merge if, on average, more than this share of their stems are in both. At 1 none merge.",
        paper=0.75,
        low=0.05,
        high=1,
        step=0.05,
    )
    min_stems: int = setting(
        2,
        "Fewest stems in a paradigm",
        "Stop capturing when no two endings share this many stems. A single shared stem is often chance.",
        paper=1,
        low=1,
        high=50,
        loosest=1,
    )
    min_stem_length: int = setting(
        3,
        "Shortest stem",
        "Never leave a stem of fewer letters. Very short stems are often chance beginnings.",
        paper=1,
        low=1,
        high=8,
        origin=Origin.ADDED,
        loosest=1,
    )
    dictionary: bool = setting(
        True,
        "Cut known endings off any word",
        "Take the paradigms' endings off words that are in no paradigm, and off stems, again and again.",
        paper=True,
    )
    compounds: bool = setting(
        True,
        "Split compounds",
        "Cut a stem that ends in another word of the corpus.",
        paper=True,
    )
    min_part_length: int = setting(
        3,
        "Shortest part of a compound",
        "For the rule above: shorter words turn up inside other words by chance.",
        paper=1,
        low=1,
        high=8,
        origin=Origin.ADDED,
    )
    validity_check: bool = setting(
        True,
        "Only if the rest is a word",
        "Cut off a known ending, or a part of a compound, only if the corpus has what remains. Fewer cuts, but "
        "safer ones. The paper tries it once, on Turkish.",
        paper=False,
    )
    classes: int = setting(
        77,
        "Word classes (K)",
        "How many classes to sort the words into, by the words that stand before and after them. A corpus of "
        "under a million words gets fewer, if adapting is on.",
        paper=77,
        low=2,
        high=150,
        refits=True,
        loosest=150,
    )
    class_divergence: float = setting(
        0.5,
        "Merge classes closer than",
        "Two classes whose contexts differ by fewer bits become one, and a new class is started. At 0 none merge.",
        low=0,
        high=3,
        step=0.1,
        refits=True,
        origin=Origin.UNSTATED,
        loosest=0.0,
    )
    min_count: int = setting(
        11,
        "Fewest occurrences to class a word",
        "Rarer words have too few contexts to go by. They are cut by the endings that the other words give.",
        paper=11,
        low=1,
        high=100,
        refits=True,
        loosest=1,
    )
    adapt: bool = adapt_setting()
    side: str = side_setting()

    def scaled(self, corpus: Corpus) -> dict[str, int]:
        return {
            "classes": scaled_classes(self.classes, corpus.tokens, self.adapt),
            "min_count": scaled_floor(self.min_count, corpus.tokens, self.adapt),
        }
