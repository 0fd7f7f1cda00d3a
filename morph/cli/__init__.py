"""The `morph` command. Data goes to stdout, progress and notes to stderr, and bad input exits with status 2.

These modules import the rest of Morph inside their functions, so that `morph --help` answers at once.
"""

import io
import os
import sys

import typer

from morph.cli import assess, launch, results
from morph.errors import MorphError

commands = typer.Typer(
    help="Morph: unsupervised morphology induction. Start with `morph app`.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110},
)
for command in (
    launch.app,
    results.words,
    results.segment,
    results.paradigms,
    results.lexemes,
    results.explain,
    assess.compare,
    assess.score,
    assess.sweep,
    results.export,
    results.chart,
    results.save,
    launch.methods,
    launch.samples,
):
    commands.command()(command)


def main(arguments: list[str] | None = None) -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    try:
        commands(arguments, prog_name="morph")
    except MorphError as error:
        print(f"morph: {' '.join(str(error).splitlines())}", file=sys.stderr)
        sys.exit(2)
    except MemoryError:
        print("morph: The memory ran out. Raise --min-count, or give a smaller corpus.", file=sys.stderr)
        sys.exit(2)
    except BrokenPipeError:
        # The reader, such as `head`, has all it wants. Python would complain again on exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
