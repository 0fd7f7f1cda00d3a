"""The `morph` command. Data goes to stdout, progress and notes to stderr, and bad input exits with status 2.

These modules import the rest of Morph inside their functions, so that `morph --help` answers at once.
"""

import io
import sys

import typer

from morph.cli import assess, launch, projects, results
from morph.cli.overwriting import sparing_inputs
from morph.cli.terminal import abandon, note
from morph.cli.wildcards import expanded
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
    results.template,
    results.inflect,
    results.lexemes,
    results.explain,
    assess.compare,
    assess.score,
    assess.sweep,
    results.export,
    results.chart,
    projects.save,
    projects.texts,
    launch.methods,
    launch.samples,
):
    commands.command()(sparing_inputs(command, writes_projects=command is projects.save))


def main(arguments: list[str] | None = None) -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    if arguments is None and sys.platform == "win32":
        arguments = list(expanded(sys.argv[1:]))
    try:
        commands(arguments, prog_name="morph")
    except MorphError as error:
        _fail(" ".join(str(error).splitlines()))
    except MemoryError:
        _fail("The memory ran out. Raise --min-count, or give a smaller corpus.")
    except OSError as error:  # Such as help that is sent to a full disk.
        abandon(sys.stdout)
        _fail(f"Cannot use {error.filename or 'the output'}: {error.strerror or error}. Put that right, and try again.")


def _fail(message: str) -> None:
    note(f"morph: {message}")
    sys.exit(2)
