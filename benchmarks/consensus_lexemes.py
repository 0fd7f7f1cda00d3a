"""Lexeme F1 of `consensus`: with each part left out, on harder variants of each set, and by threshold.

python -m benchmarks.consensus_lexemes FOLDER
"""

import argparse
import time
from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import AbstractContextManager, nullcontext
from pathlib import Path
from statistics import mean
from typing import Any, NamedTuple
from unittest.mock import patch

import numpy as np

import morph
from morph.core.cache import clear_cache
from morph.core.corrections import Corrections
from morph.corpus.corpus import Corpus
from morph.evaluation.metrics import best_match
from morph.methods.consensus.inflection import Inflection, InflectionSettings, inflect

PACKAGE = "morph.methods.consensus.inflection"
THRESHOLDS = (0.03, 0.05, 0.07, 0.1, 0.15, 0.2, 0.3)
SMALL = 2000


class LexemeSet(NamedTuple):
    corpus: Corpus
    gold: Sequence[Sequence[str]]

    def run(self, **settings: Any) -> Inflection:
        return inflect(self.corpus, InflectionSettings(**settings), Corrections())

    def f1(self, **settings: Any) -> float:
        return best_match(self.gold, self.run(**settings).lexemes).f1

    def respelled(self, spellings: Callable[[str], Iterable[str]]) -> "LexemeSet":
        counts = {new: count for word, count in self.corpus.counts.items() for new in spellings(word)}
        gold = [[new for word in forms for new in spellings(word)] for forms in self.gold]
        return LexemeSet(Corpus.from_words(counts, self.corpus.name), [forms for forms in gold if forms])

    def opening(self, types: int) -> "LexemeSet":
        """The first so many types of the text."""
        assert self.corpus.text is not None
        ids = list(dict.fromkeys(self.corpus.text[self.corpus.text >= 0].tolist()))[:types]
        words = {self.corpus.words[id_] for id_ in ids}
        return self.respelled(lambda word: [word] if word in words else [])


def _without(name: str, stand_in: object) -> AbstractContextManager[object]:
    return patch(f"{PACKAGE}.{name}", stand_in)


ABLATIONS: Mapping[str, AbstractContextManager[object]] = {
    "the whole method": nullcontext(),
    "every stem counts as rare": _without("vocabulary.rarity", np.ones_like),
    "one scale for all corpora": _without("grouping.scale", lambda _: 5),
    "no folding": _without("stages.fold_classes", lambda *_: {}),
    "no variants": _without("stages.find_variants", lambda *_: {}),
    "no spreading": _without("stages.spread", lambda *_: {}),
    "no alternations at all": _without("stages.distinct", lambda *_: {}),
}


def ablation_rows(sets: Sequence[LexemeSet]) -> Iterable[Sequence[object]]:
    for name, ablation in ABLATIONS.items():
        clear_cache()
        with ablation:
            small = mean(one.opening(SMALL).f1() for one in sets)
            paradigms = [paradigm for one in sets for paradigm in one.run().paradigms]
            forms = sum(paradigm.support for paradigm in paradigms)
            alternating = sum(affix in p.members[stem] for p in paradigms for stem, affix in p.spellings)
            yield [*_row(name, (one.f1() for one in sets)), small, len(paradigms), f"{forms:,}", f"{alternating:,}"]
    clear_cache()


def variant_rows(sets: Sequence[LexemeSet]) -> Iterable[Sequence[object]]:
    yield _row("spelled backwards", (one.respelled(lambda word: [word[::-1]]).f1() for one in sets))
    for types in (SMALL, 300):
        yield _row(f"the first {types:,} types", (one.opening(types).f1() for one in sets))
    prefixed = [one.opening(SMALL).respelled(lambda word: [word, "ne" + word]) for one in sets]
    yield _row(f"{SMALL:,} types, each also with a prefix", (one.f1() for one in prefixed))
    clear_cache()
    with _without("stages.side_weight", lambda *_: 0):
        yield _row("the same, linked on one side only", (one.f1() for one in prefixed))
    clear_cache()


def threshold_rows(sets: Sequence[LexemeSet]) -> Iterable[Sequence[object]]:
    scores = np.array([[one.f1(link_strength=threshold) for one in sets] for threshold in THRESHOLDS])
    yield from (_row(str(threshold), found.tolist()) for threshold, found in zip(THRESHOLDS, scores, strict=True))
    best_for_others = (scores.sum(axis=1, keepdims=True) - scores).argmax(axis=0)
    yield _row("the best for the other sets", scores[best_for_others, range(len(sets))].tolist())


def time_rows(sets: Sequence[LexemeSet]) -> Iterable[Sequence[object]]:
    clear_cache()
    yield ["types", *(f"{len(one.corpus):,}" for one in sets)]
    for name, settings in (("from the words", {}), ("after moving `link_strength`", {"link_strength": 0.15})):
        yield [name, *(f"{_seconds(one.run(**settings)):.2f}" for one in sets)]


def _seconds(found: Inflection) -> float:
    start = time.process_time()
    _ = found.lexemes, found.paradigms
    return time.process_time() - start


def _row(label: str, scores: Iterable[float]) -> list[object]:
    scores = list(scores)
    return [label, *scores, mean(scores)]


def _print(headings: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    for cells in (headings, ["---"] * len(headings), *rows):
        print(f"| {' | '.join(format(cell, '.1f' if isinstance(cell, float) else '') for cell in cells)} |")
    print(flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="holds lexemes/NAME/corpus.txt and gold.txt")
    folder = parser.parse_args().folder
    paths = sorted(folder.glob("lexemes/*/gold.txt"))
    if not paths:
        parser.error(f"{folder} holds no lexemes/NAME/gold.txt")
    names = [path.parent.name for path in paths]
    sets = [
        LexemeSet(morph.read_corpus(path.with_name("corpus.txt")), list(map(list, morph.read_gold(path).lexemes)))
        for path in paths
    ]
    totals = ["paradigms", "their forms", "that alternate"]
    _print(["", *names, "mean", f"mean at {SMALL:,} types", *totals], ablation_rows(sets))
    _print(["", *names, "mean"], variant_rows(sets))
    _print(["`link_strength`", *names, "mean"], threshold_rows(sets))
    _print(["CPU seconds", *names], time_rows(sets))


if __name__ == "__main__":
    main()
