"""Each run is a process of its own, since only those share numba's cache."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

HELPER = """
from typing import NamedTuple
from morph.compiling import kernel
SCALE = 10
class Pair(NamedTuple):
    first: int
    second: int
@kernel(inline="always")
def step(x):
    return x + 1
"""
KERNELS = """
import helper
from helper import step
from morph.compiling import kernel
@kernel
def calls(x):
    return step(x)
@kernel
def reads(x):
    return x * helper.SCALE
@kernel
def takes(pair):
    return pair.first
print(calls(1), reads(1), takes(helper.Pair(first=3, second=4)))
print(sum(len(one.stats.cache_hits) for one in (calls, reads, takes)))
"""


@pytest.fixture
def run_kernels(tmp_path):
    """Returns what the kernels computed, and how many came from the cache."""
    (tmp_path / "helper.py").write_text(HELPER)
    (tmp_path / "kernels.py").write_text(KERNELS)

    def run(**variables):
        inherited = {name: value for name, value in os.environ.items() if name != "NUMBA_CACHE_DIR"}
        environment = inherited | {"PYTHONPATH": str(Path(__file__).parents[1])} | variables
        command = [sys.executable, "-B", "kernels.py"]
        done = subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, text=True)
        assert done.returncode == 0, done.stderr
        return done.stdout.splitlines()

    return run


def test_the_cache_serves_until_something_in_another_file_changes_or_it_is_damaged(run_kernels, tmp_path):
    assert run_kernels() == ["2 10 3", "0"]
    assert run_kernels() == ["2 10 3", "3"]
    swapped = HELPER.replace("first: int\n    second: int", "second: int\n    first: int")
    (tmp_path / "helper.py").write_text(swapped.replace("x + 1", "x + 5").replace("= 10", "= 20"))
    assert run_kernels() == ["6 20 3", "0"]
    for index in (tmp_path / "__pycache__").glob("*.nbi"):
        index.write_bytes(index.read_bytes()[:40])
    assert run_kernels() == ["6 20 3", "0"]


def test_kernels_run_with_no_folder_to_write_to(run_kernels, tmp_path):
    (blocked := tmp_path / "__pycache__").touch()  # A file in the folder's place stops root too.
    assert run_kernels(HOME=str(blocked), XDG_CACHE_HOME=str(blocked)) == ["2 10 3", "0"]
