"""The commands to start from: the app, and the lists of methods and samples."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from morph.cli.terminal import emit, progress_shown


def app(
    files: Annotated[list[Path] | None, Argument(help="A corpus or a project to open.")] = None,
    port: Annotated[int | None, Option(min=1, max=65535, help="[default: the first free one from 8501]")] = None,
    browser: Annotated[bool, Option(help="Open the app in a browser.")] = True,
    host: Annotated[
        str, Option(help="Serve a class on this address, such as 0.0.0.0. Work is then kept in memory only.")
    ] = "",
) -> None:
    """Start the workbench in a browser."""
    from morph.ui.server import prepare, serve

    with progress_shown():
        options = prepare(files or [], host, port, browser)
    serve(options)


def methods(name: Annotated[str, Argument(help="A method whose settings to list.")] = "") -> None:
    """List the methods, or one method's settings."""
    from morph.core.settings import describe, show_value
    from morph.methods import METHODS, get_method

    if not name:
        emit("".join(f"{method.name:<10} {method.summary}\n" for method in map(get_method, METHODS)), None)
        return
    method = get_method(name)
    lines = [f"{method.title}: {method.reference}", method.summary, ""]
    for setting in describe(method.settings).values():
        facts = "; ".join(filter(None, [setting.allowed, setting.provenance]))
        lines += [f"{setting.name}={show_value(setting.default)}  ({facts})", f"    {setting.help}"]
    for preset, values in method.presets.items():
        changes = [f"{key}={show_value(value)}" for key, value in method.settings.of(values).changed().items()]
        lines.append(f"--preset {preset!r}: {' '.join(changes) or 'the defaults'}")
    emit("\n".join([*lines, ""]), None)


def samples() -> None:
    """List the samples, with their sources and licences."""
    from morph.corpus.samples import SAMPLES, wordfreq_languages

    lines = [f"{name}\n    {s.description}\n    {s.source}\n    {s.licence}" for name, s in SAMPLES.items()]
    lines += [f"wordfreq:{code}\t{language}" for code, language in wordfreq_languages().items()]
    emit("\n".join([*lines, ""]), None)
