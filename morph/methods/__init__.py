"""The registry of methods. Each module named here has a `METHOD`, and is imported when first used."""

from collections.abc import Mapping
from dataclasses import replace
from importlib import import_module
from typing import Any

from morph.core.analysis import Analysis
from morph.core.corrections import BY_USER, Corrections
from morph.core.glossing.own_analyses import own_analyses, users_own
from morph.core.method import Method
from morph.corpus.corpus import Corpus
from morph.errors import MorphError

METHODS = ("consensus", "zeman", "uml", "paramor", "can", "bordag", "morfessor")
DEFAULT_METHOD = "consensus"
QUICK_FOR_ALL = 2_000
"""On so few types, every method takes seconds."""


def get_method(name: str) -> Method[Any, Any]:
    if name not in METHODS:
        raise MorphError(f"There is no method {name!r}. Choose from {', '.join(METHODS)}.")
    return import_module(f"{__name__}.{name}").METHOD


def suits(name: str, corpus: Corpus) -> bool:
    return corpus.has_contexts or not get_method(name).needs_contexts


def is_slow(name: str, corpus: Corpus, values: Mapping[str, Any]) -> bool:
    """Whether a run would take so long that it must not start unasked."""
    method = get_method(name)
    settings = method.settings.of(values)
    takes_minutes = len(corpus) > QUICK_FOR_ALL and method.takes_minutes(settings)
    return takes_minutes and not method.is_fit_on_disk(corpus, settings)


def induce(
    corpus: Corpus, method: str = DEFAULT_METHOD, *, corrections: Corrections | None = None, **settings: Any
) -> Analysis[Any]:
    """Run a method on a corpus. Any other keyword overrides one of the method's settings.

    Stages are cached, so a second call with one threshold moved redoes only what follows that threshold.
    """
    if not isinstance(corpus, Corpus):
        raise MorphError(f"A {type(corpus).__name__} is not a corpus. Use read_corpus or Corpus.from_words first.")
    if not isinstance(corrections, Corrections | None):
        raise MorphError("These corrections cannot be used as they are. Use read_corrections or Corrections.of first.")
    entry = get_method(method)
    chosen = entry.settings.of(settings)
    corrections = corrections or Corrections()
    if corrections.lemmas or any(one.source != BY_USER for one in corrections.labelled):
        corrections = users_own(corrections, corpus)  # They are an earlier result's.
    corrections = corrections.normalised(corpus.spelling)
    if corrections.own_analyses:
        corrections = own_analyses(corpus).under(corrections)
    if not suits(method, corpus):
        raise MorphError(
            f"The method {method} needs words in context, and {corpus.name} is a bare word list. "
            "Load running text or trigram counts, or choose another method."
        )
    taught = replace(corrections, names=frozenset(), own_analyses=False)  # A new gloss must not cost a new fit.
    findings = entry.learn(corpus, chosen, taught) if entry.learn and taught else entry.induce(corpus, chosen)
    return Analysis(method, corpus, chosen, corrections, findings)


def analyse(
    corpus: Corpus,
    name: str = DEFAULT_METHOD,
    values: Mapping[str, Any] | None = None,
    corrections: Corrections | None = None,
) -> Analysis[Any]:
    """`induce`, for settings whose names a user supplied."""
    get_method(name).settings.of(values or {})
    return induce(corpus, name, corrections=corrections, **(values or {}))


def preset_values(method: str, preset: str) -> Mapping[str, Any]:
    """The settings that a preset changes; none if no preset is named."""
    presets = get_method(method).presets
    if preset and preset not in presets:
        remedy = f"Choose from {', '.join(map(repr, presets))}." if presets else "It has none; use --set."
        raise MorphError(f"The method {method} has no preset {preset!r}. {remedy}")
    return presets.get(preset, {})
