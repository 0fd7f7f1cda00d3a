"""Morfessor Baseline's settings. Each of them trains the model anew."""

from dataclasses import dataclass

from morph.core.settings import Origin, Settings, setting


@dataclass(frozen=True, kw_only=True)
class MorfessorSettings(Settings):
    corpus_weight: float = setting(
        1.0,
        "Corpus weight",
        "How much spelling out the words costs, against listing the morphs. A higher weight gives fewer cuts.",
        paper=1.0,
        low=0.1,
        high=5,
        step=0.1,
        refits=True,
        origin=Origin.PACKAGE,
        loosest=0.1,
    )
    counts: str = setting(
        "types",
        "Count words by",
        "With types every word counts once. With log or tokens, frequent words weigh more and tend to stay whole.",
        choices=("types", "log", "tokens"),
        refits=True,
        paper="types",
        origin=Origin.PACKAGE,
    )
    seed: int = setting(
        0,
        "Random seed",
        "Decides the order in which words are visited. Try another to see which cuts are chance.",
        high=99,
        refits=True,
        origin=Origin.ADDED,
    )
