"""The copies that the app keeps on the user's own machine, so that a reload or a crash loses nothing.

A piece of work is a project file, written when its corpus or gold changes, and a small JSON file of
choices, written at every change. The JSON file overrides the choices in the project file.
"""

import json
import os
import threading
import uuid
from datetime import datetime
from pathlib import Path
from typing import Any, NamedTuple

from morph.errors import MorphError
from morph.evaluation.gold import Gold
from morph.files.writing import write_atomically
from morph.project import schema
from morph.project.file import ENDING, VERSION, open_project
from morph.project.project import Project

KEPT_WITHOUT_CORRECTIONS = 12
editing = threading.RLock()
"""Held while a window reads, changes and writes its work, since two windows may show the same."""


class Work(NamedTuple):
    id: str
    name: str
    fingerprint: str
    corrections: int
    sample: str
    saved: datetime


class Autosave:
    def __init__(self, folder: Path | None = None) -> None:
        from platformdirs import user_data_path

        self.folder = folder or Path(os.environ.get("MORPH_HOME") or user_data_path("morph", appauthor=False))

    def add(self, project: Project, sample: str = "", id: str = "") -> str:
        """Keep a whole project, as a new piece of work unless it has an `id`."""
        id = id or uuid.uuid4().hex
        try:
            self.folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        except OSError as error:
            raise MorphError(f"Cannot make {self.folder}: {error.strerror}. Set MORPH_HOME to a folder.") from error
        project.save(self._path(id, ENDING))
        self.update(id, project, sample)
        for stale in [work for work in self.recent() if not work.corrections][KEPT_WITHOUT_CORRECTIONS:]:
            self.remove(stale.id)
        return id

    def update(self, id: str, project: Project, sample: str = "") -> None:
        """Keep the method, settings and corrections."""
        if not self._path(id, ENDING).exists():
            self.add(project, sample, id)
            return
        about = {"version": VERSION, "name": project.corpus.name, "fingerprint": project.corpus.fingerprint}
        choices = about | {"sample": sample} | schema.choices_to_data(project)
        write_atomically(self._path(id, ".json"), json.dumps(choices, ensure_ascii=False).encode())

    def open(self, id: str) -> Project:
        return self.refreshed(id, open_project(self._path(id, ENDING)))

    def refreshed(self, id: str, project: Project) -> Project:
        """`project` with the choices that were last kept; as it is if they cannot be read."""
        try:
            return schema.with_choices(project, self._choices(id))
        except (OSError, ValueError, LookupError, TypeError, AttributeError, MorphError):
            return project

    def gold(self, id: str) -> Gold | None:
        try:
            return open_project(self._path(id, ENDING)).gold
        except MorphError:
            return None

    def recent(self) -> list[Work]:
        """The latest first."""
        found = []
        for path in self.folder.glob(f"{'[0-9a-f]' * 32}.json"):
            try:
                data, saved = self._choices(path.stem), datetime.fromtimestamp(path.stat().st_mtime)
                corrections = len(data["corrections"]) + len(data["rejected"])
                found.append(Work(path.stem, data["name"], data["fingerprint"], corrections, data["sample"], saved))
            except (OSError, ValueError, LookupError, TypeError):
                continue
        return sorted(found, key=lambda work: work.saved, reverse=True)

    def remove(self, id: str) -> None:
        for ending in (".json", ENDING):
            self._path(id, ending).unlink(missing_ok=True)

    def _choices(self, id: str) -> dict[str, Any]:
        return json.loads(self._path(id, ".json").read_bytes())

    def _path(self, id: str, ending: str) -> Path:
        return self.folder / f"{id}{ending}"
