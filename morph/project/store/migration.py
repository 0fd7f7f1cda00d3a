"""The user's own folder, and bringing in what version 1 saved there.

Version 1 kept each piece of work as `ID.morph` and `ID.json`; the choices in the second overrode those in the first.
Both files are moved to a subfolder once the store has the project, and are never changed.
"""

import atexit
import json
import os
import re
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

from morph.errors import MorphError
from morph.methods import DEFAULT_METHOD
from morph.project.archive import INVALID
from morph.project.file import choices_in, upgrade
from morph.project.project import Project, open_project
from morph.project.records import choices_of, describe_aside, set_aside, with_choices
from morph.project.store import layout
from morph.project.store.database import Act
from morph.project.store.store import Store, is_id

OLD_FOLDER = "version-1"
_ENDINGS = (".json", ".morph")


def home_store() -> Store:
    """One for the whole process, so that acts waiting for the disk outlive their window."""
    from platformdirs import user_data_path

    return _store_at(Path(os.environ.get("MORPH_HOME") or user_data_path("morph", appauthor=False)))


@cache
def _store_at(folder: Path) -> Store:
    store = Store(folder)
    atexit.register(store.flush)
    return store


def migrate(store: Store) -> list[str]:
    """Returns what the user should be told."""
    if not (folder := store.folder):
        return []
    notices = []
    for id in sorted({path.stem for ending in _ENDINGS for path in folder.glob(f"*{ending}") if is_id(path.stem)}):
        paths = [folder / f"{id}{ending}" for ending in _ENDINGS]
        with suppress(OSError, MorphError):  # They stay for the next start, unless another process has just moved them.
            if not store.records(id):
                notices += _bring_in(store, id, *paths)
            if not store.unsaved:
                (folder / OLD_FOLDER).mkdir(exist_ok=True)
                for path in filter(Path.exists, paths):
                    path.rename(folder / OLD_FOLDER / path.name)
    return notices


def _bring_in(store: Store, id: str, choices_path: Path, project_path: Path) -> list[str]:
    used = (choices_path if choices_path.exists() else project_path).stat().st_mtime
    text = choices_path.read_bytes().decode("utf-8", "replace") if choices_path.exists() else ""
    kept = f"The file is kept in {project_path.parent / OLD_FOLDER}."
    try:
        project = open_project(project_path)
    except MorphError:
        project = None
    try:
        about = json.loads(text)
        records = choices_in(upgrade(about, choices_path.name))
    except (MorphError, *INVALID):
        about = _salvaged(text)
        records = choices_of(project) if project else {}
        records |= choices_in(upgrade({"method": project.method if project else DEFAULT_METHOD} | about, ""))
        records |= set_aside((choices_path.name,), text, f"The latest corrections may be missing. {kept}")
    if project is None:
        project = Project(layout.stand_in(str(about.get("name", "Damaged work")), records))
        records |= set_aside((project_path.name,), "", f"Upload its texts again on the Corpus page. {kept}")
        about["sample"] = ""
    project = with_choices(project, records)
    blobs: layout.Blobs = {}
    stored = layout.project_records(project, str(about.get("sample", "")), blobs)
    store.record(id, Act(stored | {layout.USED: used}, blobs, creates=True))
    return [f"{project.title}: {sentence}" for sentence in describe_aside(records)]


def _salvaged(text: str) -> dict[str, Any]:
    """The fields, and the items of the two lists, that stand whole in a file of choices that was cut short."""
    found: dict[str, Any] = {"version": 1, "settings": {}, "corrections": [], "rejected": []}
    decode = json.JSONDecoder().raw_decode
    for field in re.finditer(r'"(name|sample|method|settings|corrections|rejected)": ', text):
        name, at = field[1], field.end()
        with suppress(*INVALID):
            if name in ("corrections", "rejected"):
                at += len("[")
                while True:
                    item, end = decode(text, at)
                    found[name].append(item)
                    if not text.startswith(", ", end):
                        break
                    at = end + len(", ")
            else:
                found[name] = decode(text, at)[0]
    found["rejected"] = [affix for affix in found["rejected"] if isinstance(affix, str)]
    settings = found["settings"] if isinstance(found["settings"], dict) else {}
    return found | {"settings": {method: values for method, values in settings.items() if isinstance(values, dict)}}
