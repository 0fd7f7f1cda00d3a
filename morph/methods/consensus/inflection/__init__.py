"""Lexemes, paradigms and alternations."""

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from os.path import commonprefix
from typing import Literal, NamedTuple

from morph.core.corrections import Corrections
from morph.core.method import StageCount
from morph.core.paradigm import Discarded, Paradigm
from morph.core.segmentation import Segmentation
from morph.core.side import Side
from morph.corpus.corpus import Corpus
from morph.methods.consensus.inflection.lexemes import lexemes
from morph.methods.consensus.inflection.settings import InflectionSettings
from morph.methods.consensus.inflection.vocabulary import vocabulary

__all__ = ["Alternation", "Inflection", "InflectionSettings", "inflect"]


class Alternation(NamedTuple):
    rule: str
    context: str
    kind: Literal["stem", "affix"]
    count: int  # type: ignore[assignment]
    examples: tuple[tuple[str, str], ...]


@dataclass(frozen=True)
class Inflection:
    lexemes: Sequence[Sequence[str]]
    paradigms: Sequence[Paradigm]
    alternations: Sequence[Alternation]
    funnel: Sequence[StageCount]
    discarded: Sequence[Discarded]


def inflect(
    corpus: Corpus,
    settings: InflectionSettings,
    corrections: Corrections,
    segment_all: Callable[[], Mapping[str, Segmentation]] | None = None,
) -> Inflection:
    groups, coded = lexemes(corpus, settings, corrections), vocabulary(corpus, Side.SUFFIX)
    stems: defaultdict[tuple[str, ...], list[str]] = defaultdict(list)
    for group in groups:
        forms = [coded.words[word] for word in group]
        if len(forms) > 1 and (stem := commonprefix(forms)):  # noqa: RUF071
            stems[tuple(sorted(coded.spell(form[len(stem) :]) for form in forms))].append(coded.spell(stem))
    paradigms = [Paradigm(key, dict.fromkeys(of, key)) for key, of in stems.items() if len(of) >= settings.min_stems]
    funnel = [StageCount("Lexemes", len(groups), "lexemes"), StageCount("Paradigms", len(paradigms))]
    return Inflection([[corpus.words[word] for word in group] for group in groups], paradigms, (), funnel, ())
