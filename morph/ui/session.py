"""What a new browser window opens on: a link's view, the command line's files, the last work, or a sample."""

from functools import lru_cache

import streamlit as st

from morph.corpus.corpus import Corpus
from morph.corpus.samples import load_sample
from morph.errors import MorphError
from morph.project.autosave import Autosave, Work
from morph.project.opening import holds_project
from morph.project.project import Project
from morph.ui import links
from morph.ui.server import is_served, launch
from morph.ui.workspace import Workspace

FIRST_SAMPLE = "english-bible"


def current_workspace() -> Workspace:
    if "workspace" not in st.session_state:
        st.session_state["workspace"] = _start()
    space: Workspace = st.session_state["workspace"]
    space.catch_up()
    return space


def use_sample(space: Workspace, sample: str) -> None:
    space.load(_sample(sample), sample)


def resume(space: Workspace, work: Work) -> None:
    if space.autosave:
        space.open(space.autosave.open(work.id), work.sample, work.id)


@lru_cache(maxsize=4)
def _sample(sample: str) -> Corpus:
    """Windows share samples, so that a class holds one copy."""
    name, _, size = sample.partition("@")
    if size and not (size.isascii() and size.isdigit() and len(size) < 10):
        raise MorphError(f"A sample's size cannot be {size!r}. Give a number of words.")
    return load_sample(name, int(size) if size else None)


def _start() -> Workspace:
    autosave = None if is_served() else Autosave()
    space = Workspace(Project(_sample(FIRST_SAMPLE)), autosave, sample=FIRST_SAMPLE)
    try:
        if sample := links.linked_sample():
            use_sample(space, sample)
        elif launch.project:
            _open_launched(space, launch.project)
        elif autosave and (recent := autosave.recent()):
            last = recent[0]
            space = Workspace(autosave.open(last.id), autosave, last.id, last.sample)
        links.follow(space)
    except MorphError as error:
        space.problem = str(error)
    return space


def _open_launched(space: Workspace, project: Project) -> None:
    if any(map(holds_project, launch.files)):
        space.open(project)
    else:
        space.load(project.corpus)
        if space.autosave:
            space.sources = launch.files
    if space.autosave and not space.unsaved:
        launch.project = None  # From now on a reload opens the latest work.
