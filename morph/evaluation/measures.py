"""The measures by name: what each compares, and which suit a gold."""

from collections.abc import Callable, Iterable
from functools import partial
from operator import attrgetter
from typing import Any, NamedTuple

from morph.errors import MorphError
from morph.evaluation import metrics
from morph.evaluation.gold import Analyses, Gold

TOP_WORDS = 300
"""About as many as a reader meets on the first screens."""


class Measure(NamedTuple):
    metric: Callable[[Any, Any], metrics.Score]
    wanted: Callable[[Gold], Any]
    """What it takes from the gold."""
    found: Callable[[Gold], Any]
    """What it takes from an output."""
    needs: str
    """The gold that it needs, for a message."""
    meaning: str
    command: str = "morph segment"
    """What writes an output that it can score."""

    @property
    def of_lexemes(self) -> bool:
        return self.found is _lexemes

    @property
    def of_morphemes(self) -> bool:
        return self.found is _morphemes


def _words(gold: Gold, simple: bool) -> Analyses:
    return {word: analyses for word, analyses in gold.segmentations.items() if (len(analyses[0]) == 1) == simple}


_morphs, _morphemes, _roots, _lexemes, _lemmas = map(
    attrgetter, ("segmentations", "morphemes", "roots", "lexemes", "lemmas")
)
_of_cuts = partial(Measure, found=_morphs, needs="morphs that spell their words")
_of_morphemes = partial(Measure, wanted=_morphemes, found=_morphemes, needs="morphs or labels")
_of_lemmas = partial(Measure, wanted=_lemmas, found=_lexemes, needs="a lemma for each word", command="morph lexemes")

MEASURES = {
    "boundary": _of_cuts(
        metrics.boundaries,
        _morphs,
        meaning="the share of cuts that are right (precision) and of gold cuts that were found (recall)",
    ),
    "BPR": _of_cuts(
        metrics.bpr,
        _morphs,
        meaning="as boundary, but averaged over words, so that short words weigh as much as long ones",
    ),
    "CoMMA": _of_morphemes(
        metrics.comma,
        meaning="whether pairs of words that share a morpheme in the gold share one here, and the reverse",
    ),
    "EMMA-2": _of_morphemes(metrics.emma2, meaning="how well the morphs found can be mapped to the gold's morphemes"),
    "Challenge": _of_morphemes(
        metrics.challenge,
        meaning="the measure of Morpho Challenge, which pairs each word with others that are said to share a morpheme",
    ),
    "Desai": _of_cuts(
        metrics.cut_words,
        _morphs,
        meaning="the words cut exactly right, out of those that were cut (precision) and that should be (recall)",
    ),
    "lexeme": Measure(
        metrics.best_match,
        _lexemes,
        _lexemes,
        "lexemes or lemmas",
        "how well the groups of forms match the gold's, paired one to one",
        "morph lexemes",
    ),
    "mates": _of_lemmas(
        metrics.mates,
        meaning="the share of the forms grouped with a word that have its lemma (precision), and the reverse (recall)",
    ),
    "top-mates": _of_lemmas(
        partial(metrics.mates, first=TOP_WORDS), meaning=f"as mates, for the {TOP_WORDS} commonest words"
    ),
    "roots": Measure(
        metrics.root_letters,
        _roots,
        _roots,
        "roots in [brackets]",
        "the share of the letters in stems that are in the gold's roots (precision), and the reverse (recall)",
        "morph segment --format json",
    ),
    "words": _of_cuts(metrics.whole_words, _morphs, meaning="the share of words that are cut exactly as in the gold"),
    "simple-words": _of_cuts(
        metrics.whole_words,
        partial(_words, simple=True),
        needs="words of one morph",
        meaning="the share of the gold's words of one morph that are left whole",
    ),
    "complex-words": _of_cuts(
        metrics.whole_words,
        partial(_words, simple=False),
        needs="words of several morphs",
        meaning="the share of the gold's words of several morphs that are cut exactly right",
    ),
}
SHARES = ("words", "simple-words", "complex-words")
"""Each is one figure, which stands for precision, recall and F1 alike."""


def possible_measures(gold: Gold) -> list[str]:
    return [name for name, measure in MEASURES.items() if measure.wanted(gold)]


def usual_measures(gold: Gold) -> list[str]:
    """What a program gets unasked. A kind of gold keeps its rows from release to release."""
    on_request = (*SHARES, "Challenge", "Desai", *(("mates", "top-mates") if gold.in_corpus else ()))
    return [name for name in possible_measures(gold) if name not in on_request]


def main_measure(gold: Gold) -> str:
    """The measure to follow when there is room for only one."""
    usual = usual_measures(gold)
    return next((name for name in ("roots", "boundary", "mates", "lexeme") if name in usual), "EMMA-2")


def choose_measures(asked: str | Iterable[str] | None, gold: Gold) -> list[str]:
    """The measures that a user named, in any case; or "all"; or, for None, the usual ones."""
    if asked is None:
        return usual_measures(gold)
    if asked == "all":
        return possible_measures(gold)
    names, chosen = {name.lower(): name for name in MEASURES}, []
    for given in [asked] if isinstance(asked, str) else asked:
        if not (name := names.get(str(given).lower())):
            raise MorphError(f"There is no measure {given!r}. Choose from {', '.join(MEASURES)}.")
        if not MEASURES[name].wanted(gold):
            raise MorphError(
                f"The measure {name} needs gold with {MEASURES[name].needs}, which is not in {gold.name}. "
                f"Choose from {', '.join(possible_measures(gold))}."
            )
        chosen.append(name)
    return chosen
