"""The exercises: choosing or loading a problem, and handing it out."""

from dataclasses import replace
from functools import partial
from typing import Any
from urllib.parse import urlencode

import streamlit as st

from morph.errors import MorphError
from morph.files.sources import Upload
from morph.teaching.exercises import documents
from morph.teaching.exercises.addresses import FIELDS, ExerciseAddress, address_of, choice_at, problem_at
from morph.teaching.exercises.generated import LEVELS, MOST_PHENOMENA, MOST_SEED, Choice
from morph.teaching.exercises.sheets import MAX_MEGABYTES, read_problem
from morph.teaching.languages.recipe import TITLES
from morph.ui.acts import act
from morph.ui.attempts import Attempt, Attempts
from morph.ui.controls import Bound, Kept, choice, control, several, uploader
from morph.ui.downloads import download
from morph.ui.text import alert, aside
from morph.ui.views import worksheet
from morph.ui.workspace import Workspace

_SIDE_TITLES = {
    "either": "As it comes",
    "before": "Before the stem",
    "after": "After the stem",
    "both": "On both sides",
}
_OPEN: Kept[ExerciseAddress] = Kept("exercise", {})
_CHOICE = Kept("exercise choice", Choice())
"""The last generated problem, to return to from a teacher's."""


def show(space: Workspace) -> None:
    attempts = Attempts(space.work.store)
    address = _address(attempts)
    attempt = Attempt(attempts, problem_at(address))
    with st.container():
        if attempts.store.unsaved:
            alert(f"Your latest answers are not yet saved. {attempts.store.unsaved} Download them before you stop.")
    with st.sidebar:
        if "own" in address:
            st.button("Back to made-up languages", on_click=act(_choose, attempts))
        else:
            _show_choices(attempts)
        _show_handing_out(attempt, address)
        uploader("Set a problem of your own", "problem", partial(_load, attempts), max_upload_size=MAX_MEGABYTES)
        aside(
            "A spreadsheet (xlsx or CSV) with the columns form, translation and analysis: evler, houses, ev-ler. "
            "With a fourth, gloss (house-PL), students choose the meanings from a list."
        )
    worksheet.show(space, attempt)


def _address(attempts: Attempts) -> ExerciseAddress:
    """The link's problem, or else this window's, the last that was open anywhere, or the first of all."""
    linked = {name: st.query_params[name] for name in FIELDS if name in st.query_params}
    with st.container():
        for address in filter(None, (linked, _OPEN.value, attempts.last_address)):
            try:
                _open(attempts, address)
                return _OPEN.value
            except MorphError as error:
                alert(f"{error} Another problem is open instead.", st.error)
    return address_of(Choice())


def _open(attempts: Attempts, address: ExerciseAddress) -> None:
    problem_at(address)  # If it is refused, the open problem stays.
    if "own" not in address:
        _CHOICE.change(choice_at(address))
        address = address_of(_CHOICE.value)
    if address != _OPEN.value:
        attempts.open(address)
        _OPEN.change(address)


def _turn_to(attempts: Attempts, address: ExerciseAddress) -> None:
    _open(attempts, address)
    st.query_params.from_dict({key: st.query_params[key] for key in st.query_params if key not in FIELDS} | {**address})


def _choose(attempts: Attempts, **changes: Any) -> None:
    _turn_to(attempts, address_of(replace(_CHOICE.value, **changes)))


def _load(attempts: Attempts, files: list[Upload]) -> None:
    problem = read_problem(files[0])
    _turn_to(attempts, address_of(problem))
    Attempt(attempts, problem).claim()


def _show_choices(attempts: Attempts) -> None:
    now = _CHOICE.value

    def bound(name: str) -> Bound[Any]:
        return Bound(f"exercise:{name}", getattr(now, name), lambda value: _choose(attempts, **{name: value}))

    choice("Difficulty", {level: level.capitalize() for level in LEVELS}, bound("level"), st.radio, horizontal=True)
    choice("Affixes", _SIDE_TITLES, bound("sides"))
    phenomena = Bound[Any](
        "exercise:phenomena",
        [one for one in TITLES if one in now.phenomena],
        lambda chosen: _choose(attempts, phenomena=frozenset(chosen)),
    )
    several("Phenomena", TITLES, phenomena, max_selections=MOST_PHENOMENA, placeholder="Only plain affixes")
    help = "Each number gives another language."
    control(st.number_input, "Language number", bound("seed"), min_value=0, max_value=MOST_SEED, help=help)


def _show_handing_out(attempt: Attempt, address: ExerciseAddress) -> None:
    problem = attempt.problem
    with st.expander("Hand it out", expanded=attempt.is_author):
        aside("This link opens the same problem, without your answers.")
        st.code(f"{st.context.url or ''}?{urlencode(address, safe=',')}", language=None)
        download("Handout to print", partial(documents.handout, problem, False), "handout.html")
        if attempt.is_author or attempt.saw_key:
            download("Handout with its key", partial(documents.handout, problem, True), "handout-with-key.html")
            download("Spreadsheet to edit", partial(documents.problem_sheet, problem), "problem.xlsx")
        else:
            aside("To print the key too, or to edit the problem as a spreadsheet, first press Show the key.")
