"""The user's acts. A widget's callback notes one, and the frame performs it before anything can interrupt the run.

Work done in a page's body, after `if st.button(...)`, is cancelled by the user's next click. So that is only for
going to another page, or for starting a computation.
"""

from collections.abc import Callable, Iterator
from functools import partial
from typing import ParamSpec

import streamlit as st

P = ParamSpec("P")
_NOTED = "acts"


def act(function: Callable[P, object], *arguments: P.args, **named: P.kwargs) -> Callable[[], None]:
    """The callback for a button's `on_click`. A MorphError from `function` is shown at the top of the page.

    The arguments are those of the last drawing, which a quick user is ahead of. If another control decides one,
    let `function` read that control's `value`.
    """
    return partial(note, partial(function, *arguments, **named))


def note(deed: Callable[[], object]) -> None:
    st.session_state.setdefault(_NOTED, []).append(deed)


def noted() -> Iterator[Callable[[], object]]:
    """Each act that waits, once, in the order of the user's clicks."""
    waiting = st.session_state.get(_NOTED, [])
    while waiting:
        yield waiting.pop(0)
