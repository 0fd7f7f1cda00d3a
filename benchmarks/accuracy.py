"""Score every method on a folder of sets, and write the tables into docs/benchmarks.md.

    python -m benchmarks.accuracy FOLDER [--outputs DIR]

FOLDER holds segmentation/NAME/{corpus.txt,gold.tsv} and lexemes/NAME/{corpus.txt,gold.txt}.
"""

import argparse
import tempfile
from collections.abc import Mapping, Sequence
from pathlib import Path
from statistics import mean

import morph
from benchmarks.report import publish
from morph.evaluation.gold import Gold
from morph.evaluation.gold_files import read_output
from morph.evaluation.scoring import score_output
from morph.export.plain import lexeme_lines, segmentation_lines
from morph.methods import METHODS, suits

Scores = dict[str, dict[str, dict[str, float]]]
"""F1 by measure, method and set."""


def run(sets: Sequence[Path], methods: Sequence[str], outputs: Path) -> Scores:
    scores: Scores = {}
    for folder in sets:
        corpus, gold = morph.read_corpus(folder / "corpus.txt"), morph.read_gold(next(folder.glob("gold.*")))
        for method in (method for method in methods if suits(method, corpus)):
            output = outputs / f"{method}-{folder.parent.name}-{folder.name}.txt"
            if not output.exists():
                output.write_text(_output(corpus, method, gold), encoding="utf-8")
            for measure, score in score_output(read_output(output, like=gold), gold).items():
                scores.setdefault(measure, {}).setdefault(method, {})[folder.name] = score.f1
    return scores


def _output(corpus: morph.Corpus, method: str, gold: Gold) -> str:
    result = morph.induce(corpus, method)
    return lexeme_lines(result) if gold.lexemes else segmentation_lines(result, list(gold.morphemes))


def _mean(by_set: Mapping[str, float], names: Sequence[str]) -> float | str:
    return mean(by_set[name] for name in names) if by_set.keys() >= set(names) else ""


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--outputs", type=Path, help="keep each output here, and reuse those already here")
    parser.add_argument("--methods", nargs="+", default=METHODS, choices=METHODS)
    arguments = parser.parse_args()
    sets = sorted(path.parent for path in arguments.folder.glob("*/*/corpus.txt"))
    if not sets:
        parser.error(f"{arguments.folder} holds no segmentation/NAME/corpus.txt or lexemes/NAME/corpus.txt")
    with tempfile.TemporaryDirectory() as scratch:
        (outputs := arguments.outputs or Path(scratch)).mkdir(exist_ok=True)
        scores = run(sets, arguments.methods, outputs)
    for measure in scores.keys() & {"boundary", "lexeme"}:
        names = sorted({name for by_set in scores[measure].values() for name in by_set})
        # A set such as eng-text repeats a language, and would count it twice.
        counted, apart = [name for name in names if "-" not in name], [name for name in names if "-" in name]
        rows = [
            [f"`{method}`", *(f1.get(n, "") for n in counted), _mean(f1, counted), *(f1.get(n, "") for n in apart)]
            for method in METHODS
            if (f1 := scores[measure].get(method))
        ]
        publish(measure, ["method", *counted, "mean", *apart], rows)
        if measure == "boundary":
            others = ["BPR", "CoMMA", "EMMA-2"]
            means = [[f"`{m}`", *(_mean(scores[other][m], counted) for other in others)] for m in scores[measure]]
            publish("other measures", ["method", *others], [row for row in means if row[1]])


if __name__ == "__main__":
    main()
