"""Download buttons whose file always arrives.

Whenever any window's run ends, Streamlit withdraws every file, and every recipe for one, that is not on a page at
that moment. That takes in a button that is being drawn anew, and a file that the browser is just about to fetch.
So each is held here for a while after it has left its page.
"""

import time
from collections.abc import Callable
from contextlib import suppress
from typing import Any

import streamlit as st
from streamlit.runtime.media_file_manager import MediaFileManager

# Long enough for a busy browser to follow a click, and short enough not to hoard the results that recipes refer to.
HOLD_SECONDS = 30
_HOLDER = "held by Morph"
_withdraw = MediaFileManager.remove_orphaned_files
_unused_since: dict[str, tuple[object, float]] = {}


def download(label: str, make: Callable[[], bytes | str], name: str, **arguments: Any) -> None:
    """The file is made at the click, which does not run the page again."""
    st.download_button(label, make, name, on_click="ignore", **arguments)


def _hold(manager: Any) -> None:
    """Pose as one more window, which shows all that is in use or was lately."""
    with manager._lock:
        windows, now = manager._files_by_session_and_coord, time.monotonic()
        used = {id for window, files in windows.items() if window != _HOLDER for id in files.values()}
        entries = {**manager._file_metadata, **manager._deferred_callables}
        # A file that is made again has the same id, but a new entry.
        earlier = {id: since for id, (entry, since) in _unused_since.items() if entries.get(id) is entry}
        _unused_since.clear()
        _unused_since.update({id: (entries[id], earlier.get(id, now)) for id in entries.keys() - used})
        lately = [id for id, (_, since) in _unused_since.items() if now - since < HOLD_SECONDS]
        windows[_HOLDER] = {id: id for id in (*used, *lately)}


def _withdraw_later(self: MediaFileManager) -> None:
    with suppress(AttributeError):  # A Streamlit that keeps its files in another way is left to it.
        _hold(self)
    _withdraw(self)


MediaFileManager.remove_orphaned_files = _withdraw_later  # type: ignore[method-assign]
