"""Doing ahead of time what would slow the first click: imports, compiling, and fitting the first sample.

Run as a program, it compiles and fits. The set-up waits for that; after a plain `pip install`, the app starts it.
"""

import atexit
import compileall
import os
import subprocess
import sys
from pathlib import Path

from platformdirs import user_cache_path

from morph.core import disk_cache
from morph.methods import DEFAULT_METHOD, METHODS, get_method, induce
from morph.project.store.layout import sample_corpus

FIRST_SAMPLE = "english-bible"
SMALL_SAMPLE = "constructed@600"
_MODULE = "morph.ui.warming"


def keep_fits() -> None:
    home = os.environ.get("MORPH_HOME")
    disk_cache.use_folder(Path(home, "fits") if home else user_cache_path("morph", appauthor=False) / "fits")


def compile_in_background() -> subprocess.Popen[bytes] | None:
    """Once for each version of Morph, in a process of its own, since compiling holds the GIL."""
    try:
        _stamp().parent.mkdir(exist_ok=True)  # Python may have been told to write no bytecode.
        _stamp().touch(exist_ok=False)
        quiet = subprocess.DEVNULL
        idle = getattr(subprocess, "IDLE_PRIORITY_CLASS", 0)  # What Windows has in place of `nice`.
        command = [sys.executable, "-m", _MODULE, "kernels"]
        process = subprocess.Popen(command, stdout=quiet, stderr=quiet, creationflags=idle)
    except OSError:  # It is done or under way; or else no kernel could be kept either.
        return None
    atexit.register(_abandon, process)
    return process


def load_libraries() -> None:
    """What the first result needs."""
    from morph.compiling import load_compiler

    get_method(DEFAULT_METHOD)
    load_compiler()


def _run(sample: str, method: str) -> None:
    result = induce(sample_corpus(sample), method)
    _ = result.paradigm_list, result.best, result.segment("unheardof")


def _stamp() -> Path:
    """Beside the kernels, so that it goes when they do."""
    return Path(__file__).with_name("__pycache__") / f"compiled-{disk_cache.code_version()[:16]}"


def _abandon(process: subprocess.Popen[bytes]) -> None:
    if process.poll() != 0:  # It is still at work, or Ctrl+C has stopped it too.
        process.kill()
        _stamp().unlink(missing_ok=True)


def main(only_kernels: bool) -> None:
    if only_kernels:
        getattr(os, "nice", int)(19)  # Windows has none.
        # The default method is last, as whoever waits is compiling it meanwhile.
        for method in reversed(METHODS):
            _run(SMALL_SAMPLE, method)
    elif process := compile_in_background():
        print("Compiling Morph for this computer. This takes a minute or two, once.", flush=True)
        compileall.compile_dir(Path(__file__).parents[1], quiet=2)  # pip leaves this out for a checkout.
        keep_fits()
        _run(FIRST_SAMPLE, METHODS[0])
        process.wait()


if __name__ == "__main__":
    main(sys.argv[1:] == ["kernels"])
