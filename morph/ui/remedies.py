"""Why a method found nothing, with a button that sets the value at which it would."""

from typing import Any

import streamlit as st

from morph.core.analysis import Analysis
from morph.core.settings import describe, show_value
from morph.evaluation.remedies import cuts_any, find_remedy, finds_nothing
from morph.ui.acts import act
from morph.ui.text import alert, literal
from morph.ui.workspace import Workspace


def offer_remedy(space: Workspace, result: Analysis[Any], with_paradigms: bool = True) -> None:
    """Shows nothing if the method found something. A page without paradigms asks for them only if nothing is cut."""
    if (not with_paradigms and cuts_any(result, result.corpus.words)) or not finds_nothing(result):
        return
    remedy = space.memo.get(("remedy", result.method), result, lambda: find_remedy(result))
    alert(f"{'No word is cut' if result.paradigm_list else 'No paradigm is left'}. {remedy.reason}")
    if remedy.changes:
        described = describe(type(result.settings))
        moves = " and ".join(f"“{described[name].label}” to {show_value(to)}" for name, to in remedy.changes.items())
        adjust = act(space.work.adjust, result.method, remedy.changes)
        st.button(literal(f"Set {moves}"), key=f"remedy:{result.method}", on_click=adjust)
