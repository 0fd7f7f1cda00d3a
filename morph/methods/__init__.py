"""The registry of methods. Each module named here has a `METHOD`, and is imported when first used."""

from collections.abc import Mapping
from importlib import import_module
from typing import Any

from morph.core.analysis import Analysis
from morph.core.corrections import Corrections
from morph.core.method import Method
from morph.corpus.corpus import Corpus
from morph.errors import MorphError

METHODS = ("consensus", "zeman", "uml", "paramor", "can", "bordag", "morfessor")
DEFAULT_METHOD = "consensus"


def get_method(name: str) -> Method[Any, Any]:
    if name not in METHODS:
        raise MorphError(f"There is no method {name!r}. Choose from {', '.join(METHODS)}.")
    return import_module(f"{__name__}.{name}").METHOD


def analyse(
    corpus: Corpus,
    name: str = DEFAULT_METHOD,
    values: Mapping[str, Any] | None = None,
    corrections: Corrections | None = None,
) -> Analysis[Any]:
    """Run a method with its default settings, overridden by `values`."""
    method = get_method(name)
    settings = method.settings.of(values or {})
    corrections = corrections or Corrections()
    if method.needs_contexts and not corpus.has_contexts:
        raise MorphError(
            f"The method {name} needs words in context, and {corpus.name} is a bare word list. "
            "Load running text or trigram counts, or choose another method."
        )
    if method.learn and corrections:
        findings = method.learn(corpus, settings, corrections)
    else:
        findings = method.induce(corpus, settings)
    return Analysis(name, corpus, settings, corrections, findings)
