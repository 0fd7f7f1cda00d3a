"""Widgets that show a value kept elsewhere, and report a new one."""

from collections.abc import Callable
from typing import Any

import streamlit as st

from morph.core.settings import Setting, Value, show_value

REFIT_SIGN = "⏳"


def bound(key: str, value: object, on_change: Callable[[Any], object]) -> dict[str, Any]:
    """Arguments that make a widget show `value`, which a reset, a link or a project may have changed."""
    if key not in st.session_state or st.session_state[key] != value:
        st.session_state[key] = value
    return {"key": key, "on_change": lambda: on_change(st.session_state[key]), "persist_state": "session"}


def setting_control(setting: Setting, key: str, value: Value, on_change: Callable[[Value], object]) -> None:
    label = f"{setting.label} {REFIT_SIGN}" if setting.refits else setting.label
    paper = "The paper gives no value." if setting.paper is None else f"The paper has {show_value(setting.paper)}."
    help = f"{setting.help}\n\nThe default is {show_value(setting.default)}. {paper}"
    if setting.refits:
        help += " Changing it fits the model again, which takes a while on a large corpus."
    arguments = {"help": help, **bound(key, value, on_change)}
    if isinstance(setting.default, bool):
        st.toggle(label, **arguments)
    elif isinstance(setting.default, str):
        st.selectbox(label, setting.choices, **arguments)
    else:
        if setting.paper is not None:
            label += f" :gray[(paper:\u00a0{show_value(setting.paper)})]"
        number: Any = type(setting.default)
        low, high, step = map(number, (setting.low, setting.high, setting.step))
        st.slider(label, low, high, step=step, format="%d" if number is int else "%g", **arguments)
