"""All that a program could use of version 0.1.0 is still there. released.json is what `surface` gave for it."""

import inspect
import json
from pathlib import Path

import typer

import morph
from morph.bundled import bundled
from morph.cli import commands
from morph.core.settings import describe
from morph.methods import METHODS, get_method

IN_ORDER = ("arguments", "columns")


def public(thing):
    return [name for name in dir(thing) if not name.startswith("_") and not hasattr(tuple, name)]


def surface(corpus, folder):
    result = morph.induce(corpus, "uml")
    found = {"names": morph.__all__, "pages": sorted(path.stem for path in bundled("pages").glob("*.py"))}
    objects = [corpus, result, result.segment("walked"), result.paradigm(1), result.corrections, morph.Project(corpus)]
    callables = {name: getattr(morph, name) for name in morph.__all__ if name != "MorphError"}
    for thing in [*objects, morph.compare(result, result)]:
        kind = type(thing)
        found[f"attributes of {kind.__name__}"] = public(thing)
        methods = (name for name in public(kind) if inspect.isroutine(getattr(kind, name)))
        callables |= {f"{kind.__name__}.{name}": getattr(thing, name) for name in methods}
    for name, function in callables.items():
        parameters = inspect.signature(function).parameters.values() if callable(function) else ()
        found[f"arguments of {name}"] = [one.name for one in parameters if one.kind is one.POSITIONAL_OR_KEYWORD]
        found[f"keywords of {name}"] = [one.name for one in parameters if one.kind is one.KEYWORD_ONLY]
    for name, command in typer.main.get_command(commands).commands.items():
        found[f"options of {name}"] = [flag for one in command.params for flag in one.opts + one.secondary_opts]
    for method in map(get_method, METHODS):
        found[f"settings of {method.name}"] = [*describe(method.settings)]
        found[f"presets of {method.name}"] = [name.replace(" ", "_") for name in method.presets]
    for part in ("segmentations", "paradigms", "lexemes", "stages", "discarded"):
        found[f"columns of {part}"] = list(getattr(result, part).columns)
    for part in ("segmentations", "paradigms", "lexemes"):
        morph.write(result, part, table := folder / "table.tsv")
        found[f"columns of {part}.tsv"] = table.read_text("utf-8").splitlines()[0].split("\t")
        morph.write(result, part, records := folder / "records.json")
        written = json.loads(records.read_bytes())
        found[f"fields of {part}.json"] = [*written[0]] if part == "paradigms" else [*written, *written[part][0]]
    return found


def test_nothing_released_is_gone_or_moved(english, tmp_path):
    released, today = json.loads(Path(__file__).with_name("released.json").read_bytes()), surface(english, tmp_path)
    for what, names in released.items():
        if what.startswith(IN_ORDER):
            assert today[what][: len(names.split())] == names.split(), what
        else:
            assert set(names.split()) - set(today[what]) == set(), what


def test_the_details_that_the_released_manual_showed():
    corpus = morph.load_sample("constructed", 200)
    shown = {
        "consensus": "boundary_confidences threshold queue",
        "zeman": "decisions",
        "uml": "matrix",
        "paramor": "schemes clusters verdict",
        "can": "class_of",
        "bordag": "profile",
        "morfessor": "lexicon costs",
    }
    for method, names in shown.items():
        assert set(names.split()) - set(dir(morph.induce(corpus, method).detail)) == set(), method
