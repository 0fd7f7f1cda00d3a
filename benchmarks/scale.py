"""How the time and memory of the commands grow with the corpus.

    python -m benchmarks.scale [types] [tokens] [largest] [--text FILE]

FILE is about a million tokens of running text; the tokens benchmark needs it.
"""

import argparse
import tempfile
from collections.abc import Sequence
from pathlib import Path

import numpy as np

import morph
from benchmarks.report import MORPH, measure, publish
from morph.export.plain import word_lines

LARGEST = 2_200_000


def growth(name: str, commands: Sequence[str], small: Path, large: Path, sizes: Sequence[str]) -> None:
    rows = []
    for line in commands:
        command, *options = line.split()
        measure(*MORPH, command, "--sample", "constructed", *options)  # Compiles the kernels.
        first, second = (measure(*MORPH, command, path, *options) for path in (small, large))
        ratio = f"{second.seconds / first.seconds:.1f}×"
        rows.append([f"`{line}`", first.seconds, second.seconds, ratio, first.gigabytes, second.gigabytes])
    publish(name, ["command", *(f"s, {size}" for size in sizes), "growth", *(f"GB, {size}" for size in sizes)], rows)


def _segment_by(*methods: str) -> list[str]:
    return [f"segment --method {method}" for method in methods]


def finnish(size: int, scratch: Path) -> Path:
    path = scratch / f"finnish-{size}.txt"
    path.write_text(word_lines(morph.load_sample("wordfreq:fi", size)), encoding="utf-8")
    return path


def tenfold(text: Path, scratch: Path) -> Path:
    """Ten copies of a text. Each respells some of its rarer words, so the vocabulary and the contexts grow too."""
    lines = [line.split() for line in text.read_text(encoding="utf-8").lower().splitlines()]
    rarer, chance = morph.read_corpus(text).words[300:], np.random.default_rng(0)
    with (path := scratch / "tenfold.txt").open("w", encoding="utf-8") as file:
        for letter in "bcdfghjklm":
            renamed = {word: letter + "a" + word for word in rarer if chance.random() < 0.25}
            file.writelines(" ".join([renamed.get(word, word) for word in line]) + "\n" for line in lines)
    return path


def generated(scratch: Path) -> Path:
    """Finnish words, and compounds of two of them."""
    counts, chance = dict(morph.load_sample("wordfreq:fi", 500_000).counts), np.random.default_rng(0)
    words = list(counts)
    while len(counts) < LARGEST:
        pairs = chance.integers(0, [5_000, 100_000], (LARGEST - len(counts), 2)).tolist()
        counts = dict.fromkeys((words[first] + words[second] for first, second in pairs), 1) | counts
    (path := scratch / "generated.txt").write_text("".join(f"{w}\t{n}\n" for w, n in counts.items()), encoding="utf-8")
    return path


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="+", choices=["types", "tokens", "largest"])
    parser.add_argument("--text", type=Path)
    arguments = parser.parse_args()
    if "tokens" in arguments.parts and not arguments.text:
        parser.error("the tokens benchmark needs --text")
    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder)
        if "types" in arguments.parts:
            lists = finnish(50_000, scratch), finnish(500_000, scratch)
            commands = ["segment", "paradigms", "template", *_segment_by("zeman", "uml", "paramor")]
            growth("types", commands, *lists, ["50,000", "500,000"])
        if "tokens" in arguments.parts:
            growth(
                "tokens", _segment_by("can", "bordag"), arguments.text, tenfold(arguments.text, scratch), ["1M", "10M"]
            )
        if "largest" in arguments.parts:
            cost = measure(*MORPH, "segment", generated(scratch), "--method", "paramor")
            publish("largest", ["method", "types", "seconds", "GB"], [["`paramor`", f"{LARGEST:,}", *cost]])


if __name__ == "__main__":
    main()
