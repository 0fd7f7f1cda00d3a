"""What Windows' shells leave to the program: `*.txt` and `~\\Documents`.

Typer would do it, but it also takes `story[1].txt` for a pattern, and the signs of `--extra-letters` for names.
"""

import glob
import os
from collections.abc import Iterator, Sequence
from itertools import pairwise

_TAKE_SIGNS = ("--extra-letters", "--letter-groups", "--word", "--tier", "--column", "--name")


def expanded(arguments: Sequence[str]) -> Iterator[str]:
    for before, argument in pairwise(["", *arguments]):
        if before in _TAKE_SIGNS:
            yield argument
        else:
            path = os.path.expanduser(argument)  # noqa: PTH111 (Path.expanduser raises on an unknown user)
            yield from sorted(glob.glob(path.replace("[", "[[]"))) or [path]  # noqa: PTH207 (it may be absolute)
