"""The stages of section 3 as switches, and the numbers in them as thresholds."""

from dataclasses import dataclass

from morph.core.contexts import adapt_setting, scaled_floor
from morph.core.settings import Origin, Settings, setting
from morph.corpus.corpus import Corpus

MOST_SIMILAR = 300


@dataclass(frozen=True, kw_only=True)
class BordagSettings(Settings):
    threshold: float = setting(
        6.0,
        "Score needed for a cut",
        "Cut where the left and right scores add up to this. A score is about the number of different letters "
        "that similar words have at that place.",
        paper=6.0,
        low=2,
        high=20,
        step=0.25,
        loosest=2.0,
    )
    iterations: int = setting(
        3,
        "Rounds of scoring",
        "From the second round on, a place scores more if similar words were cut there. At 0 nothing is scored.",
        paper=3,
        low=0,
        high=6,
    )
    min_stems: int = setting(
        2,
        "Fewest stems in a paradigm",
        "List only the sets of affixes that this many stems have. It changes no cut.",
        low=1,
        high=50,
        origin=Origin.ADDED,
        loosest=1,
    )
    compounds: bool = setting(
        True,
        "Split compounds",
        "First cut the words that consist of other frequent words.",
        paper=True,
    )
    min_part_length: int = setting(
        4,
        "Shortest part of a compound",
        "Shorter words turn up inside other words by chance.",
        paper=4,
        low=2,
        high=8,
    )
    min_part_count: int = setting(
        20,
        "Fewest occurrences of a part",
        "Each part of a compound must be this frequent as a word of its own.",
        paper=20,
        low=1,
        high=200,
    )
    cautious_trie: bool = setting(
        True,
        "Generalise cautiously",
        "Cut a word like the cut words that end or begin as it does, if the match is long and they are many.",
        paper=True,
    )
    trie_margin: int = setting(
        2,
        "Letters matched beyond the affix",
        "For the cautious step: the match must reach this far into the stem.",
        paper=2,
        low=0,
        high=5,
    )
    trie_depth: int = setting(
        3,
        "Letters matched in all",
        "For the cautious step: the match must be at least this long.",
        paper=3,
        low=1,
        high=8,
    )
    trie_examples: int = setting(
        5,
        "More matching words than",
        "For the cautious step: more cut words than this must match as well as the best one does.",
        paper=5,
        low=0,
        high=30,
    )
    plain_trie: bool = setting(
        True,
        "Generalise boldly",
        "Then cut a word like its nearest cut words, however few. This finds many more cuts, and makes more mistakes.",
        paper=True,
    )
    min_stem_length: int = setting(
        3,
        "Shortest stem",
        "Never take an affix off if fewer letters would remain.",
        paper=1,
        low=1,
        high=8,
        origin=Origin.ADDED,
        loosest=1,
    )
    similar_words: int = setting(
        150,
        "Similar words to compare",
        "A word's letters are compared with those of this many words that have the most neighbours in common with it.",
        paper=150,
        low=10,
        high=MOST_SIMILAR,
        step=10,
    )
    significance: float = setting(
        3.8,
        "Significance of a neighbour",
        "The log-likelihood ratio from which a neighbour counts as typical of a word. 3.8 is the 5% level.",
        low=0,
        high=20,
        step=0.2,
        refits=True,
        origin=Origin.UNSTATED,
        loosest=0.0,
    )
    min_count: int = setting(
        10,
        "Fewest occurrences to compare a word",
        "Rarer words have too few contexts to go by. They are cut by generalising from the others.",
        low=1,
        high=100,
        refits=True,
        origin=Origin.UNSTATED,
        loosest=1,
    )
    adapt: bool = adapt_setting()
    allomorphs: bool = setting(
        True,
        "Group allomorphs",
        "Relate the morphs that stand in similar contexts and are spelled nearly alike. It changes no cut.",
        paper=True,
    )
    similar_morphs: int = setting(
        80,
        "Similar morphs to compare",
        "Two morphs can be allomorphs only if one is among this many that are most similar to the other.",
        low=10,
        high=MOST_SIMILAR,
        step=10,
        origin=Origin.UNSTATED,
    )
    min_rule_pairs: int = setting(
        3,
        "Pairs needed for a spelling rule",
        "Two morphs are grouped only if this many pairs of similar morphs differ in the same way.",
        low=1,
        high=50,
        origin=Origin.UNSTATED,
    )

    def scaled(self, corpus: Corpus) -> dict[str, int]:
        floors = ("min_part_count", "min_count")
        return {name: scaled_floor(getattr(self, name), corpus.tokens, self.adapt) for name in floors}
