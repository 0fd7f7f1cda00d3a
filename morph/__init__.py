"""Morph: a workbench for unsupervised morphology induction.

>>> import morph
>>> words = [stem + suffix for stem in ("walk", "jump", "play") for suffix in ("", "ed", "ing")]
>>> morph.induce(morph.Corpus.from_words(words), "zeman").paradigms["affixes"][0]
('', 'ed', 'ing')

The names here are the whole public API. Each is imported on first use, so that the commands start at once.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from morph.charts.catalogue import chart
    from morph.core.analysis import Analysis
    from morph.core.corrections import Corrections
    from morph.corpus.corpus import Corpus
    from morph.corpus.read import read_corpus
    from morph.corpus.samples import load_sample
    from morph.errors import MorphError
    from morph.evaluation.comparison import compare
    from morph.evaluation.gold_files import read_corrections, read_gold
    from morph.evaluation.scoring import score
    from morph.evaluation.sweeps import sweep
    from morph.export.catalogue import write, write_chart
    from morph.methods import induce
    from morph.project.project import Project, open_project

__all__ = [
    "Analysis",
    "Corpus",
    "Corrections",
    "MorphError",
    "Project",
    "chart",
    "compare",
    "induce",
    "load_sample",
    "open_project",
    "read_corpus",
    "read_corrections",
    "read_gold",
    "score",
    "sweep",
    "write",
    "write_chart",
]

_HOMES = {
    "charts.catalogue": ["chart"],
    "core.analysis": ["Analysis"],
    "core.corrections": ["Corrections"],
    "corpus.corpus": ["Corpus"],
    "corpus.read": ["read_corpus"],
    "corpus.samples": ["load_sample"],
    "errors": ["MorphError"],
    "evaluation.comparison": ["compare"],
    "evaluation.gold_files": ["read_corrections", "read_gold"],
    "evaluation.scoring": ["score"],
    "evaluation.sweeps": ["sweep"],
    "export.catalogue": ["write", "write_chart"],
    "methods": ["induce"],
    "project.project": ["Project", "open_project"],
}


def __getattr__(name: str) -> Any:
    for home, names in _HOMES.items():
        if name in names:
            return getattr(import_module(f"morph.{home}"), name)
    raise AttributeError(f"module 'morph' has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__
