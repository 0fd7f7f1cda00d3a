"""Time `morph segment` as a whole process, beside Morfessor Baseline and Linguistica 5.

    python -m benchmarks.speed CORPUS [--linguistica PYTHON]

PYTHON is an interpreter that has the package linguistica, which Morph does not install.
"""

import argparse
import sys
import tempfile
from pathlib import Path
from statistics import median

import morph
from benchmarks.report import MORPH, Cost, measure, publish

RUNS = 3
LINGUISTICA = """
import sys, linguistica
words = open(sys.argv[1], encoding="utf-8").read().split()
linguistica.from_wordlist(words).words_to_sigtransforms()
"""


def typical(*command: object) -> Cost:
    """The median of a few runs, after one that compiles the kernels."""
    measure(*command)
    return Cost(*map(median, zip(*(measure(*command) for _ in range(RUNS)), strict=True)))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpus", type=Path)
    parser.add_argument("--linguistica", metavar="PYTHON")
    arguments = parser.parse_args()
    costs = {
        f"`morph segment --method {method}`": typical(*MORPH, "segment", arguments.corpus, "--method", method)
        for method in ("consensus", "zeman", "uml", "paramor")
    }
    with tempfile.TemporaryDirectory() as scratch:
        words = Path(scratch) / "words.txt"
        words.write_text("\n".join(morph.read_corpus(arguments.corpus).words), encoding="utf-8")
        if arguments.linguistica:
            costs["Linguistica 5, signatures"] = typical(arguments.linguistica, "-c", LINGUISTICA, words)
        morfessor = Path(sys.executable).with_name("morfessor-train")
        reference = measure(morfessor, "--traindata-list", "--encoding", "utf-8", "--randseed", 1, words)
    costs["Morfessor Baseline, training (one run)"] = reference
    rows: list[list[object]] = [
        [name, cost.seconds, f"{reference.seconds / cost.seconds:.0f}×", f"{cost.gigabytes:.2f}"]
        for name, cost in costs.items()
    ]
    rows.append(["`morph --help`", f"{typical(*MORPH, '--help').seconds:.2f}", "", ""])
    publish("speed", ["process", "seconds", "against Morfessor", "GB"], rows)


if __name__ == "__main__":
    main()
