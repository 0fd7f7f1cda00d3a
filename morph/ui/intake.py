"""Taking in texts: where they go, how they are read, and those that were refused but other options may yet open."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum
from typing import Any

from morph.core.notation import counted, show_list
from morph.files.sources import Upload
from morph.project.opening import holds_project, open_sources
from morph.project.store import finding
from morph.project.store.work import Work
from morph.project.texts import as_texts, unused_name


class Destination(Enum):
    ADD = "Add to this project"
    REPLACE = "Replace its texts"
    NEW = "Start a new project"


@dataclass
class Intake:
    """Its methods return the work to go on with. If they raise, the work in hand is as it was."""

    chosen: Destination | None = None
    draft: dict[str, Any] = field(default_factory=dict)
    """The reading options for a new project, or those under which `refused` was last tried."""
    refused: Sequence[Upload] | None = None
    """What could not be read. Empty if that was the project's own texts, under new options."""

    def destination(self, work: Work) -> Destination:
        return self.chosen or (Destination.NEW if work.sample else Destination.ADD)

    def send_to(self, destination: Destination) -> None:
        self.chosen = destination

    def options(self, work: Work) -> Mapping[str, Any]:
        is_draft = self.refused is not None or self.destination(work) is Destination.NEW
        return self.draft if is_draft else work.project.options_at_hand

    def set_options(self, work: Work, options: Mapping[str, Any]) -> Work:
        if self.refused is None and self.destination(work) is Destination.NEW:
            self.draft = dict(options)
            return work
        return self._read(work, self.refused or (), options)

    def take(self, work: Work, files: Sequence[Upload]) -> Work:
        self.give_up(work)
        if any(map(holds_project, files)):
            return finding.on_file(work.store, open_sources(files, {}), work.window)
        return self._read(work, files, self.options(work))

    def paste(self, work: Work, text: str) -> Work:
        """A pasted text has no name of its own, so it never replaces another."""
        taken = [one.name for one in work.project.texts if self.destination(work) is Destination.ADD]
        return self.take(work, [Upload(unused_name("pasted text", taken), text.encode("utf-8", "replace"))])

    def give_up(self, work: Work) -> None:
        if self.refused is not None and self.destination(work) is not Destination.NEW:
            self.draft = {}
        self.refused = None

    def _read(self, work: Work, files: Sequence[Upload], options: Mapping[str, Any]) -> Work:
        destination = self.destination(work)
        self.refused, self.draft = files, dict(options)  # Until they have been read.
        if destination is Destination.NEW:
            project = finding.with_settings_of(open_sources(files, self.draft), work.project)
            # Unless a new project was asked for, files that are known lead back to their corrections.
            work = (finding.add if self.chosen else finding.on_texts)(work.store, project, work.window)
        else:
            held, texts = [text.name for text in work.project.texts_at_hand], as_texts(files)
            gone = held if destination is Destination.REPLACE and files else []
            work.change_texts(texts, [name for name in gone if name not in [t.name for t in texts]], self.draft)
            if files:
                work.notices.append(_told(work, [text.name for text in texts], held))
        self.refused, self.draft, self.chosen = None, {}, None if files else self.chosen
        return work


def _told(work: Work, given: Sequence[str], held: Sequence[str]) -> str:
    names = {
        "Added": [name for name in given if name not in held],
        "Replaced": [name for name in given if name in held],
    }
    done = " ".join(f"{verb} {show_list(found, 3)}." for verb, found in names.items() if found)
    return f"{done} The project now has {counted(len(work.project.texts), 'text')}, and keeps its corrections."
