"""Addresses that reproduce a view: ?sample=…&size=…&method=…&set.NAME=VALUE."""

from urllib.parse import urlencode

import streamlit as st

from morph.core.settings import show_value
from morph.methods import get_method
from morph.ui.navigation import PROJECT
from morph.ui.workspace import Workspace

_OWN = ("sample", "size", "method")
_SETTING = "set."


def linked_project() -> str:
    return st.query_params.get(PROJECT, "")


def linked_sample() -> str:
    sample, size = st.query_params.get("sample", ""), st.query_params.get("size", "")
    return f"{sample}@{size}" if sample and size else sample


def follow(space: Workspace) -> None:
    """Take on the address's method and settings. Those it does not name have their defaults."""
    values = {key.removeprefix(_SETTING): st.query_params[key] for key in st.query_params if key.startswith(_SETTING)}
    if "method" in st.query_params or values:
        method = get_method(st.query_params.get("method", space.project.method))
        space.work.adjust(method.name, method.settings.of(values).as_dict())
        space.work.choose(method.name)


def link(space: Workspace, method: str) -> str:
    """The address of this view, with whatever the page itself keeps there, such as its word."""
    name, _, size = space.work.sample.partition("@")
    changed = get_method(method).settings.of(space.project.values(method)).changed()
    query = {"sample": name, "size": size, "method": method}
    query |= {_SETTING + key: show_value(value) for key, value in changed.items()}
    query |= {key: st.query_params[key] for key in st.query_params if key != PROJECT and not _is_ours(key)}
    return f"{st.context.url or ''}?{urlencode({key: value for key, value in query.items() if value})}"


def keep_address(space: Workspace, page: str) -> None:
    """Name the project, so that a reload returns to it. Drop a link's view once the user has moved on from it."""
    view = space.corpus.fingerprint, space.project.method, space.project.settings
    if st.session_state.setdefault("linked view", view) != view:
        for key in [key for key in st.query_params if _is_ours(key)]:
            del st.query_params[key]
    # Every change of address is a step in the browser's history, so Back must not be answered with another.
    if st.session_state.get("addressed") != (page, space.work.id) and linked_project() != space.work.id:
        st.query_params[PROJECT] = space.work.id
    st.session_state["addressed"] = page, space.work.id


def _is_ours(key: str) -> bool:
    return key in _OWN or key.startswith(_SETTING)
