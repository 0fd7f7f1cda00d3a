"""Score every method on a folder of sets, and write the tables into docs/benchmarks.md.

    python -m benchmarks.accuracy FOLDER [--outputs DIR] [--methods NAME...] [--kinds KIND...]

FOLDER holds KIND/NAME/corpus.txt with its gold. Rows of methods that are not run stay as they are.
"""

import argparse
import tempfile
from collections import defaultdict
from collections.abc import Mapping, Sequence
from pathlib import Path
from statistics import mean

import morph
from benchmarks.report import publish, with_published
from morph.evaluation.gold import Gold
from morph.export.catalogue import render
from morph.export.plain import segmentation_lines
from morph.methods import METHODS, suits

KINDS = {
    "segmentation": {"boundary": "boundary"},
    "lexemes": {"lexeme": "lexeme"},
    "texts": {"mates": "mates", "top-mates": "top-mates"},
    "frequent": {"words": "words"},
    "roots": {"roots": "roots"},
    "forms": {"mates": "forms"},
}
"""For each kind of set, its measures with the names of their tables."""
OTHER_MEASURES = ("BPR", "CoMMA", "EMMA-2")
"""Of the segmentation sets, given as means alone."""

Scores = dict[str, dict[str, dict[str, float]]]
"""F1 by measure, method and set."""


def run(sets: Sequence[Path], measures: Sequence[str], methods: Sequence[str], outputs: Path) -> Scores:
    scores: Scores = {measure: defaultdict(dict) for measure in measures}
    for folder in sets:
        corpus = morph.read_corpus(folder / "corpus.txt")
        gold = morph.read_gold(next(iter([*folder.glob("gold.*"), folder / "lemmas.tsv"])))
        for method in (method for method in methods if suits(method, corpus)):
            output = outputs / f"{method}-{folder.parent.name}-{folder.name}.{'json' if gold.roots else 'txt'}"
            if not output.exists():
                output.write_bytes(_output(corpus, method, gold))
            for measure, f1 in morph.score(output, gold, measures=measures)["f1"].items():
                scores[measure][method][folder.name] = f1
    return scores


def _output(corpus: morph.Corpus, method: str, gold: Gold) -> bytes:
    result = morph.induce(corpus, method)
    if gold.lexemes:
        return render(result, "lexemes", "txt")
    if gold.roots:
        return render(result, "segmentations", "json")
    return segmentation_lines(result, list(gold.morphemes)).encode()


def _mean(by_set: Mapping[str, float], names: Sequence[str]) -> float | str:
    return mean(by_set[name] for name in names) if by_set.keys() >= set(names) else ""


def _update(table: str, headings: Sequence[str], measured: Mapping[str, Sequence[object]]) -> None:
    headings = ["method", *headings]
    rows = with_published(table, headings, ([f"`{method}`", *cells] for method, cells in measured.items()))
    publish(table, headings, sorted(rows, key=lambda row: METHODS.index(str(row[0]).strip("`"))))


def measure_kind(kind: str, sets: Sequence[Path], methods: Sequence[str], outputs: Path) -> None:
    others = OTHER_MEASURES if kind == "segmentation" else ()
    scores = run(sets, [*KINDS[kind], *others], methods, outputs)
    # A set such as eng-text repeats a language, and would count it twice.
    counted, apart = [one.name for one in sets if "-" not in one.name], [one.name for one in sets if "-" in one.name]
    for measure, table in KINDS[kind].items():
        rows = {
            method: [*(f1.get(n, "") for n in counted), _mean(f1, counted), *(f1.get(n, "") for n in apart)]
            for method, f1 in scores[measure].items()
        }
        _update(table, [*counted, "mean", *apart], rows)
    if others:
        means = {method: [_mean(scores[other][method], counted) for other in others] for method in scores["boundary"]}
        _update("other measures", others, {method: row for method, row in means.items() if row[0]})


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--outputs", type=Path, help="keep each output here, and reuse those already here")
    parser.add_argument("--methods", nargs="+", default=METHODS, choices=METHODS)
    parser.add_argument("--kinds", nargs="+", default=KINDS, choices=KINDS)
    arguments = parser.parse_args()
    sets = {kind: sorted(arguments.folder.glob(f"{kind}/*/corpus.txt")) for kind in arguments.kinds}
    if not any(sets.values()):
        parser.error(f"{arguments.folder} holds no KIND/NAME/corpus.txt, where KIND is one of {', '.join(sets)}")
    with tempfile.TemporaryDirectory() as scratch:
        (outputs := arguments.outputs or Path(scratch)).mkdir(exist_ok=True)
        for kind, corpora in sets.items():
            if corpora:
                measure_kind(kind, [path.parent for path in corpora], arguments.methods, outputs)


if __name__ == "__main__":
    main()
