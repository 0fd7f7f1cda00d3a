"""The commands that make and change a project file."""

from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

from typer import Argument, Option

from morph.cli.options import GoldFile, on_result, with_reading_options
from morph.cli.terminal import emit, note
from morph.errors import MorphError

if TYPE_CHECKING:
    from morph.project.project import Project


@on_result
def save(
    project: "Project",
    output: Annotated[Path, Option("--output", "-o", help="The file to write.")],
    gold: GoldFile = None,
    overwrite: Annotated[bool, Option("--overwrite", help="Even if its corrections or gold are lost.")] = False,
) -> None:
    """Save texts, settings, corrections and gold as a project."""
    from morph.evaluation.gold_files import read_gold
    from morph.project.file import is_project

    project = replace(project, gold=read_gold(gold)) if gold else project
    if not overwrite and output.is_file() and is_project(output):
        _refuse_loss(output, project)
    project.save(output)


@with_reading_options
def texts(
    options: dict[str, Any],
    project: Annotated[Path, Argument(help="The project file, which is changed in place.")],
    files: Annotated[list[Path] | None, Argument(help="Texts to add. Each replaces one of the same name.")] = None,
    remove: Annotated[list[str] | None, Option(help="Remove the text of this name.", metavar="NAME")] = None,
    reset_options: Annotated[bool, Option("--reset-options", help="Forget the earlier reading options.")] = False,
    name: Annotated[str, Option(help="Give the project this name.")] = "",
) -> None:
    """List, add, replace or remove a project's texts, or read them with other options. Corrections stay."""
    from morph.project.opening import holds_project
    from morph.project.project import open_project
    from morph.project.records import describe_aside
    from morph.project.texts import as_texts, rereadable

    if not holds_project(project):
        raise MorphError(f"{project} is not a project. Name the project first, or make one with `morph save`.")
    if other := next(filter(holds_project, files or []), None):
        raise MorphError(f"{other} is a project, not a text. Give the files that it was made from.")
    changed = opened = open_project(project)
    for sentence in describe_aside(opened.unread):
        note(sentence)
    if files or remove or options or reset_options:
        options = options if reset_options else opened.options_at_hand | options
        changed = opened.with_texts(as_texts(list(map(rereadable, files or []))), remove or [], options)
        for reading in changed.corpus.readings:
            note("\n".join(reading.describe()))
    if name.strip():
        changed = replace(changed, name=name.strip())
    if changed is not opened:
        changed.save(project)
    note(f"{changed.title}: {len(changed.corpus):,} types, {changed.corpus.tokens:,} tokens")
    emit("".join(f"{text.name}\n" for text in changed.texts_at_hand), None)


def _refuse_loss(path: Path, new: "Project") -> None:
    from morph.core.notation import counted
    from morph.project.project import open_project
    from morph.project.records import ASIDE, correction_records, count_corrections

    try:
        old = open_project(path)
    except MorphError as error:
        if not path.stat().st_size:  # Such as a file that a script made to have a name.
            return
        raise MorphError(f"{error} It is left as it is: save under another name, or give --overwrite.") from error
    held, kept = (
        {*correction_records(one.corrections.normalised(new.corpus.spelling)), *one.unread} for one in (old, new)
    )
    number, aside = count_corrections(held - kept), any(address[0] == ASIDE for address in held - kept)
    losses = {
        counted(number, "correction"): number,
        "what it keeps aside": aside,
        "its gold": old.gold and not new.gold,
    }
    lost = [what for what, is_lost in losses.items() if is_lost]
    if lost:
        raise MorphError(
            f"{path} would lose {' and '.join(lost)}. To add or replace its texts, use `morph texts {path} FILE...`. "
            "Otherwise save under another name, or give --overwrite."
        )
