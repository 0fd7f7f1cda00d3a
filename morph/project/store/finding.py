"""Which stored project is meant when the user picks a sample, brings files, or names them on the command line."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

from morph.core.notation import counted
from morph.errors import MorphError
from morph.project.archive import INVALID
from morph.project.project import Project
from morph.project.records import Address, Records, choices_of, describe_aside, difference
from morph.project.store import layout
from morph.project.store.database import Topic
from morph.project.store.layout import GOLD, ORIGIN, Blobs
from morph.project.store.store import Store, is_id
from morph.project.store.work import Work
from morph.project.texts import digest_of, unused_name

_TEXT, _OPTION = "text", "option"


def resume(store: Store, id: str, window: str) -> Work:
    work = Work(store, id, window)
    work.touch()
    return work


def on_sample(store: Store, sample: str, window: str, like: Project | None = None) -> Work:
    """The earlier work on a sample, or a new project with the method and settings of `like`."""
    for summary in store.summaries():
        if summary.sample == sample:
            return resume(store, summary.id, window)
    project = with_settings_of(Project(layout.sample_corpus(sample)), like)
    # Two processes that start on the same sample at once must come to the same project.
    id = digest_of(f"sample {sample}".encode())
    return Work.create(store, project, window, sample, "" if store.has(id) else id)


def on_texts(store: Store, project: Project, window: str) -> Work:
    """The earlier work on the very files that `project` was just read from, or else a new project."""
    given = {digest_of(text.read()) for text in project.texts}
    for summary in store.summaries():
        if given <= set(summary.texts.values()):
            work = resume(store, summary.id, window)
            if project.read_options:
                work.change_texts(options={**work.project.read_options, **project.read_options})
        elif not summary.texts and not summary.sample and summary.fingerprint == project.corpus.fingerprint:
            work = resume(store, summary.id, window)
            work.change_texts(project.texts, [work.project.corpus.name], project.read_options)
        else:
            continue
        return work
    return add(store, project, window)


def on_file(store: Store, project: Project, window: str) -> Work:
    """A project file opens as it is: never merged, since a class's files all come from the same handout."""
    for summary in store.summaries():
        if summary.fingerprint == project.corpus.fingerprint:
            with suppress(MorphError):
                if _as_seen(Work(store, summary.id).whole(), {}) == _as_seen(project, {}):
                    return resume(store, summary.id, window)
    return add(store, project, window)


def on_launch(store: Store, project: Project, paths: Sequence[Path], window: str = "") -> Work:
    """The work that was begun from these files, with whatever has changed in them since."""
    places, is_file = [str(path.resolve()) for path in paths], bool(project.id)
    blobs: Blobs = {}
    seen = {a: value for a, value in _as_seen(project, blobs).items() if is_file or a[0] == _TEXT}
    origin: dict[Address, Any] = {
        (ORIGIN, project.id, *places): [[list(address), value] for address, value in seen.items()]
    }
    for summary in store.summaries():
        for address, before in summary.origins.items():
            if address[1:2] == (project.id,) and set(address[2:]) & set(places):
                work = resume(store, summary.id, window)
                if changes := difference(_seen_before(before, seen), seen):
                    _take_in(work, project, changes, blobs, paths[0].name)
                work.record({address: None} | origin)
                return work
    work = (on_file if is_file else on_texts)(store, project, window)
    work.record(origin)
    return work


def add(store: Store, project: Project, window: str) -> Work:
    """A new project, with a notice if the user may have expected the corrections of an earlier one."""
    earlier = store.summaries()
    names = {text.name for text in project.texts_at_hand}
    project = replace(project, name=unused_name(project.title, [summary.name for summary in earlier]))
    work = Work.create(store, project, window, id=project.id if is_id(project.id) and not store.has(project.id) else "")
    work.notices += describe_aside(project.unread)
    for other in earlier:
        alike = other.id == project.id or other.fingerprint == project.corpus.fingerprint
        if other.corrections and (alike or names & {other.name, *other.texts}):
            corrections = counted(other.corrections, "correction")
            work.notices.append(
                f"This is a new project. Your earlier one, {other.name}, has {corrections}. "
                "The Start page opens it, or copies its corrections here."
            )
            break
    return work


def with_settings_of(project: Project, other: Project | None) -> Project:
    return replace(project, method=other.method, settings=other.settings) if other else project


def _as_seen(project: Project, blobs: Blobs) -> dict[Address, Any]:
    """All that a file holds, as records that can be compared one by one."""
    records = choices_of(project) | {(_OPTION, name): value for name, value in layout.options_record(project).items()}
    records |= {(_TEXT, text.name): text.digest or digest_of(text.read()) for text in project.texts_at_hand}
    return records | {GOLD: layout.gold_record(project.gold, blobs)}


def _seen_before(origin: Any, otherwise: Records) -> Records:
    with suppress(*INVALID):
        return {tuple(address): value for address, value in origin}
    return otherwise


def _take_in(work: Work, project: Project, changes: dict[Address, Any], blobs: Blobs, name: str) -> None:
    """Only what changed in the files is applied, so that what was done in the app stands."""
    texts = {address[1]: changes.pop(address) for address in list(changes) if address[0] == _TEXT}
    options = {address[1]: changes.pop(address) for address in list(changes) if address[0] == _OPTION}
    if texts or options:
        added = [text for text in project.texts_at_hand if texts.get(text.name)]
        merged = {key: value for key, value in (work.project.options_at_hand | options).items() if value is not None}
        work.change_texts(added, [name for name, digest in texts.items() if digest is None], merged)
    work.record(changes, blobs, Topic.CORRECTIONS, f"the changes from {name}")
    work.notices.append(f"{name} has changed since you last opened it. Its changes are now part of your work here.")
