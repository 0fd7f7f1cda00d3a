"""The options that several commands share: which corpus, how to read it, and which method."""

import atexit
import gc
import inspect
from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

from typer import Argument, Option

from morph.cli.terminal import note, progress_shown
from morph.errors import MorphError

if TYPE_CHECKING:
    from morph.project.project import Project

Output = Annotated[Path | None, Option("--output", "-o", help="Write to this file, not to the screen.")]
GoldFile = Annotated[Path | None, Option("--gold", help="A gold file of segmentations or lexemes.")]
SampleName = Annotated[str, Option(help="A sample in place of files; see `morph samples`.", metavar="NAME")]
Size = Annotated[int | None, Option(help="How many of a sample's most frequent words to take.", metavar="N")]
Command = Callable[..., None]
_MAY_BE_FALSE = ("dotless_i", "min_count")


def _method_options(
    method: Annotated[str, Option("--method", "-m", help="See `morph methods`. [default: consensus]")] = "",
    set_: Annotated[list[str] | None, Option("--set", help="Change a setting.", metavar="NAME=VALUE")] = None,
    preset: Annotated[str, Option(help="Start from one of the method's named settings.")] = "",
    corrections: Annotated[Path | None, Option(help="A gold-format file of words that you segmented.")] = None,
    own_analyses: Annotated[
        bool, Option("--own-analyses", help="Take the analyses and lexicons in the corpus files as corrections.")
    ] = False,
) -> None: ...


def _corpus_options(
    files: Annotated[list[Path] | None, Argument(help="Corpus files or folders, or one project.")] = None,
    sample: SampleName = "",
    size: Size = None,
    quiet: Annotated[bool, Option("--quiet", "-q", help="Do not say how the files were read.")] = False,
) -> None: ...


def _reading_options(
    input_format: Annotated[str, Option(help="The files' format, if the guess is wrong.")] = "",
    encoding: Annotated[str, Option(help="The files' encoding, if the guess is wrong.")] = "",
    tier: Annotated[
        str, Option("--tier", "--column", help="The tier or column that holds the words, or type:NAME or speaker:NAME.")
    ] = "",
    file_tier: Annotated[list[str] | None, Option(help="The same, for one file alone.", metavar="FILE=TIER")] = None,
    count_column: Annotated[str, Option(help="The column that holds the counts, or none.")] = "",
    language: Annotated[str, Option(help="The language to take, where a file has several.")] = "",
    keep_case: Annotated[bool, Option("--keep-case", help="Tell capitals from small letters.")] = False,
    dotless_i: Annotated[bool | None, Option(help="Fold I to ı, as Turkish does. [default: detect]")] = None,
    apostrophes: Annotated[str, Option(help="letter or separator.")] = "",
    hyphens: Annotated[str, Option(help="letter or separator.")] = "",
    extra_letters: Annotated[str, Option(help="Signs that are letters in this orthography.")] = "",
    whitespace_only: Annotated[bool, Option("--whitespace-only", help="Split words at white space alone.")] = False,
    min_count: Annotated[int | None, Option(help="Leave out rarer words.", metavar="N")] = None,
    letter_groups: Annotated[str, Option(help="Groups that act as one letter, such as ch,ng.")] = "",
) -> None: ...


def on_corpus(command: Command) -> Command:
    """Give a command the corpus options, and hand it the project they describe as its first argument."""
    return _with_options(command, _project, _corpus_options, _reading_options)


def on_result(command: Command) -> Command:
    """As `on_corpus`, with the method's options too."""
    return _with_options(command, _project, _method_options, _corpus_options, _reading_options)


def with_reading_options(command: Command) -> Command:
    """Give a command the options for reading files, and hand it those that were given as its first argument."""
    return _with_options(command, _given_for_reading, _reading_options)


def parse_settings(pairs: Sequence[str] | None) -> dict[str, str]:
    for pair in pairs or ():
        if "=" not in pair:
            raise MorphError(f"The setting {pair!r} has no value. Write it as name=value.")
    return {name.strip().replace("-", "_"): value for name, _, value in (p.partition("=") for p in pairs or ())}


def _with_options(command: Command, first: Callable[..., object], *groups: Command) -> Command:
    own = list(inspect.signature(command).parameters.values())[1:]
    shared = [parameter for group in groups for parameter in inspect.signature(group).parameters.values()]

    def run(**given: Any) -> None:
        arguments = {parameter.name: given.pop(parameter.name) for parameter in own}
        from morph.core.cache import collector_paused

        # The process ends with the command, so looking for garbage, now or at exit, is time lost.
        atexit.register(gc.freeze)
        with progress_shown(), collector_paused():
            command(first(**given), **arguments)

    parameters = [parameter.replace(kind=inspect.Parameter.KEYWORD_ONLY) for parameter in own + shared]
    run.__signature__ = inspect.Signature(parameters)  # type: ignore[attr-defined]
    run.__annotations__ = {parameter.name: parameter.annotation for parameter in parameters}
    run.__name__, run.__doc__ = command.__name__, command.__doc__
    return run


def _project(
    method: str = "",
    set_: list[str] | None = None,
    preset: str = "",
    corrections: Path | None = None,
    own_analyses: bool = False,
    **corpus: Any,
) -> "Project":
    from morph.evaluation.gold_files import read_corrections
    from morph.methods import get_method, preset_values

    values = parse_settings(set_)
    if method:
        get_method(method).settings.of(values)  # Refuse a slip before a long read.
    project = _read(**corpus)
    project = replace(project, method=method or project.method)
    if values or preset:
        project = project.with_values(project.method, {**preset_values(project.method, preset), **values})
    if corrections:
        given = read_corrections(corrections).normalised(project.corpus.spelling)
        project = replace(project, corrections=project.corrections.merged(given))
    return _building_on_files(project, corpus["quiet"]) if own_analyses else project


def _building_on_files(project: "Project", quiet: bool) -> "Project":
    from morph.core.glossing.own_analyses import own_analyses

    if not (own := own_analyses(project.corpus)):
        note(f"{project.corpus.name} holds no analyses, lemmas or lexicon, so --own-analyses changes nothing.")
    elif not quiet:
        note(f"{own.describe()} They count as corrections.")
    return replace(project, corrections=project.corrections.with_own_analyses())


def _given_for_reading(**reading: Any) -> dict[str, Any]:
    reading["format"] = reading.pop("input_format")
    reading["file_tiers"] = [list(pair.partition("=")[::2]) for pair in reading.pop("file_tier") or ()]
    if not all(map(all, reading["file_tiers"])):
        raise MorphError("--file-tier needs a file's name and a tier. Write it as story.eaf=tx.")
    reading["letter_groups"] = reading["letter_groups"].replace(",", " ").split()
    return {name: value for name, value in reading.items() if value or (name in _MAY_BE_FALSE and value is not None)}


def _read(files: list[Path] | None, sample: str, size: int | None, quiet: bool, **reading: Any) -> "Project":
    from morph.project.opening import open_sample, open_sources
    from morph.project.records import describe_aside

    options = _given_for_reading(**reading)
    if bool(files) == bool(sample):
        raise MorphError("Give either corpus files or --sample NAME. `morph samples` lists the samples.")
    if sample and options:
        raise MorphError("A sample is already split into words. Leave out the options for reading files.")
    if files and size is not None:
        raise MorphError("--size applies to samples. To shorten a corpus, use --min-count.")
    project = open_sources(files, options) if files else open_sample(sample, size)
    for sentence in describe_aside(project.unread):
        note(sentence)
    if not quiet:
        corpus = project.corpus
        for reading_report in corpus.readings:
            note("\n".join(reading_report.describe()))
        note(f"{len(corpus):,} types, {corpus.tokens:,} tokens")
    return project
