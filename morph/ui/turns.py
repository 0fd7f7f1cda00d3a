"""Handing the browser's messages to Streamlit one at a time, so that every click is heard.

Streamlit lets a new message replace one whose callbacks have not yet run, and lets a closing window cancel it.
On a busy machine, an answer followed quickly by any other click was lost that way, and no setting prevents it.
So a message waits here until the page has acted on the one before. Drawing and computing still give way at once.
"""

import asyncio
import threading
from collections import deque
from collections.abc import Callable
from functools import partial, wraps
from typing import Any
from weakref import WeakValueDictionary

import streamlit as st
from streamlit.runtime.app_session import AppSession
from streamlit.runtime.scriptrunner import get_script_run_ctx

# Well under what a user can notice.
_POLL_SECONDS = 0.01


class _Turns:
    """One window's messages. Only `finish` is called from outside the server's event loop."""

    def __init__(self, session: AppSession) -> None:
        self._session = session
        self._waiting: deque[Callable[[], None]] = deque()
        self._is_taken = False
        self._lock = threading.Lock()

    def add(self, message: Callable[[], None]) -> None:
        self._waiting.append(message)
        if len(self._waiting) == 1:
            self._advance()

    def finish(self) -> None:
        with self._lock:
            give_way()  # If this raises, the turn belongs to the run that follows.
            self._is_taken = False

    def _advance(self) -> None:
        with self._lock:
            # A run that failed before it could finish its turn leaves no runner.
            if not self._is_taken or getattr(self._session, "_scriptrunner", None) is None:
                self._is_taken = True
                self._waiting.popleft()()
        if self._waiting:
            asyncio.get_running_loop().call_later(_POLL_SECONDS, self._advance)


_turns: WeakValueDictionary[str, _Turns] = WeakValueDictionary()


def finish_turn() -> None:
    """Say that this run has acted on its message, so that the next may interrupt it."""
    if (context := get_script_run_ctx()) and (turns := _turns.get(context.session_id)):
        turns.finish()


def give_way() -> None:
    """Stop this run if a message has come since. Any use of the session's state lets Streamlit do so."""
    st.session_state.get("turn")


def _in_turn(request: Callable[..., None]) -> Callable[..., None]:
    @wraps(request)
    def queued(session: Any, *arguments: Any, **named: Any) -> None:
        if session.id not in _turns:
            session.morph_turns = _turns[session.id] = _Turns(session)
        _turns[session.id].add(partial(request, session, *arguments, **named))

    return queued


for _name in ("request_rerun", "request_script_stop"):
    setattr(AppSession, _name, _in_turn(getattr(AppSession, _name)))
