"""Whose store a browser window uses, and what it opens on: its project, a link's view, the last work or a sample."""

import re
import secrets
from collections.abc import Callable, Iterator
from functools import partial

import streamlit as st

from morph.errors import MorphError
from morph.project.project import Project
from morph.project.store import finding, layout
from morph.project.store.classroom import Classroom
from morph.project.store.database import new_id
from morph.project.store.migration import home_store, migrate
from morph.project.store.store import Store
from morph.project.store.work import Work
from morph.ui import links
from morph.ui.launch import is_served, launch
from morph.ui.warming import FIRST_SAMPLE, keep_fits
from morph.ui.workspace import Workspace

COOKIE = "morph-browser"
_SECRET_BYTES = 32
_classroom = Classroom()
_reported: set[str] = set()


def current_workspace() -> Workspace:
    if "workspace" not in st.session_state:
        if not is_served():
            keep_fits()
        st.session_state["workspace"] = _start(_classroom.enter(_secret()) if is_served() else home_store())
    space: Workspace = st.session_state["workspace"]
    if is_served():
        _classroom.enter(_secret(), space.work.store)
    space.work.refresh()
    return space


def mark_browser() -> None:
    """The secret is a cookie and never part of an address, which students pass around."""
    if is_served():
        script = f"<script>document.cookie = '{COOKIE}={_secret()}; path=/; SameSite=Strict'</script>"
        st.html(script, unsafe_allow_javascript=True)


def _secret() -> str:
    if "secret" not in st.session_state:
        given = st.context.cookies.get(COOKIE, "")
        is_ours = re.fullmatch(f"[0-9a-f]{{{2 * _SECRET_BYTES}}}", given)
        st.session_state["secret"] = given if is_ours else secrets.token_hex(_SECRET_BYTES)
    return st.session_state["secret"]


def _start(store: Store) -> Workspace:
    notices, problem, window = migrate(store), "", new_id()
    for way in _ways_in(store, window):
        try:
            work = way()
            break
        except MorphError as error:
            problem = problem or str(error)
    space = Workspace(work)
    if work.id != links.linked_project():
        try:
            links.follow(space)
        except MorphError as error:
            problem = problem or str(error)
    untold = [notice for notice in (*launch.notices, *notices, *store.survey()[1]) if notice not in _reported]
    _reported.update(untold)
    space.problem, work.notices = problem, untold + work.notices
    return space


def _ways_in(store: Store, window: str) -> Iterator[Callable[[], Work]]:
    """The best first. The last cannot fail."""
    if store.has(id := links.linked_project()):
        yield partial(Work, store, id, window)
    if sample := links.linked_sample():
        yield partial(finding.on_sample, store, sample, window)
    if launch.project:
        yield partial(finding.on_launch, store, launch.project, launch.files, window)
    for summary in store.summaries():
        yield partial(Work, store, summary.id, window)
    yield partial(finding.on_sample, store, FIRST_SAMPLE, window)
    yield lambda: Work.create(store, Project(layout.sample_corpus(FIRST_SAMPLE)), window, FIRST_SAMPLE)
