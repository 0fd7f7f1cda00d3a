"""A supervised segmenter to compare corrections with: a linear-chain CRF that tags each letter.

A letter begins, continues or ends a morph, or is one by itself. Its features are the substrings on either side of it.
It sees the labelled words, and no corpus.
"""

import tempfile
from collections.abc import Iterable, Sequence
from itertools import pairwise
from pathlib import Path

WINDOW = 4
"""The longest substring taken as a feature. Like the penalty, it is a usual value, and not tuned to these sets."""
PARAMETERS = {"c2": 0.1, "max_iterations": 200}


def crf_segmentations(examples: Iterable[Sequence[str]], words: Iterable[str]) -> dict[str, list[str]]:
    """The morphs of each of `words`, as learned from the morphs of the `examples`."""
    import pycrfsuite

    trainer, tagger = pycrfsuite.Trainer(params=PARAMETERS, verbose=False), pycrfsuite.Tagger()
    for morphs in examples:
        tags = "".join("S" if len(morph) == 1 else f"B{'M' * (len(morph) - 2)}E" for morph in morphs)
        trainer.append(_features("".join(morphs)), list(tags))
    with tempfile.TemporaryDirectory() as folder:
        trainer.train(model := str(Path(folder, "model")))
        with tagger.open(model):
            return {word: _morphs(word, tagger.tag(_features(word))) for word in words}


def _features(word: str) -> list[list[str]]:
    lengths = range(1, WINDOW + 1)
    sides = ((f"^{word[:at]}", f"{word[at:]}$") for at in range(len(word)))
    return [
        ["bias", *(f"<{left[-n:]}" for n in lengths[: len(left)]), *(f">{right[:n]}" for n in lengths[: len(right)])]
        for left, right in sides
    ]


def _morphs(word: str, tags: Sequence[str]) -> list[str]:
    cuts = [at for at in range(1, len(word)) if tags[at] in "BS"]
    return [word[start:end] for start, end in pairwise([0, *cuts, len(word)])]
