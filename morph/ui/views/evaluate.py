"""Scores against gold, errors by affix, and sweeps."""

from functools import partial
from typing import Any

import pandas as pd
import streamlit as st

from morph.charts.scores import score_chart
from morph.core.analysis import Analysis
from morph.core.notation import counted, show_morphs, show_written
from morph.evaluation.affix_errors import Case, errors_by_affix
from morph.evaluation.gold import Gold
from morph.evaluation.gold_files import read_gold
from morph.evaluation.measures import main_measure
from morph.evaluation.metrics import Score
from morph.evaluation.scoring import MEASURES, score_analysis
from morph.methods import METHODS
from morph.project.store.database import Topic
from morph.ui.acts import act
from morph.ui.controls import Kept, choice, uploader
from morph.ui.correcting import undo_button
from morph.ui.drawing import show_chart
from morph.ui.listing import link_list, picker, show_table
from morph.ui.navigation import go_to_word
from morph.ui.rivals import excuse, offer_to_run
from morph.ui.sidebar import method_title
from morph.ui.sweeping import show_sweep
from morph.ui.text import aside, heading, say
from morph.ui.workspace import Workspace

_MEANINGS = {
    "boundary": "Boundary: the share of cuts that are right (precision) and of gold cuts that were found (recall).",
    "BPR": "BPR: as boundary, but averaged over words, so that short words weigh as much as long ones.",
    "CoMMA": "CoMMA: whether pairs of words that share a morpheme in the gold share one here, and the reverse.",
    "EMMA-2": "EMMA-2: how well the morphs found can be mapped to the gold's morphemes.",
    "lexeme": "Lexeme: how well the groups of forms match the gold's, paired one to one.",
}


def show(space: Workspace, result: Analysis[Any]) -> None:
    gold = _choose_gold(space)
    names = ["Scores", "Errors by affix", "Sweep a threshold"]
    scores, errors, sweep = st.tabs(names, key="evaluate tabs", on_change="rerun")
    if sweep.open:
        with sweep:
            show_sweep(space, result, gold)
    elif gold is None:
        with scores if scores.open else errors:
            st.info("Upload gold data above to see scores and errors. A threshold can be swept without it.")
    elif scores.open:
        with scores:
            _show_scores(space, gold)
    else:
        with errors:
            _show_errors(space, result, gold)


def _choose_gold(space: Workspace) -> Gold | None:
    project = space.project
    gold = space.memo.get("gold", project.gold, lambda: project.gold_at_hand)
    left, right = st.columns(2, gap="large", vertical_alignment="center")
    with left:
        uploader("Gold data", "gold", lambda files: space.work.set_gold(read_gold(files[0])))
    with right, st.container(gap="xsmall"):
        if gold is None:
            aside(
                "Each line has a word, a tab and its morphs (walk-ed), or is in Morpho Challenge's form. "
                "For lexemes: one form a line, and a blank line between lexemes."
            )
        else:
            say(f"Scoring against {gold.describe()}.")
            normal = project.corpus.spelling.normalise
            left_out = sum(normal(word) in project.corrections.words for word in gold.morphemes)
            for note in (*gold.notes, *[f"Left out: {counted(left_out, 'word')} that you corrected."] * bool(left_out)):
                aside(note)
        with st.container(horizontal=True):
            if project.gold:
                st.button("Remove this gold", on_click=act(space.work.set_gold, None))
            if space.work.undoable(Topic.GOLD):
                undo_button(space, Topic.GOLD)
    return gold


def _show_scores(space: Workspace, gold: Gold) -> None:
    has = {"boundary": gold.segmentations, "BPR": gold.segmentations, "lexeme": gold.lexemes}
    possible = [measure for measure in MEASURES if has.get(measure, gold.morphemes)]
    measure = choice("Measure", possible, Kept("measure", main_measure(gold), possible), st.radio, horizontal=True)
    aside(f"{_MEANINGS[measure]} F1 balances the two. Each method has the settings that you last gave it.")
    scores: dict[str, Score] = {}
    for name in METHODS:
        if not excuse(space, name):
            result = space.result(name)
            compute = partial(score_analysis, result, gold, [measure])
            found = space.memo.get(("score", name, measure), (result, gold), compute)
            scores |= {method_title(name): one for one in found.values()}
    if not scores:
        st.info("Every word that this measure could score is among your corrections.")
        return
    table = pd.DataFrame(scores.values(), list(scores)).sort_values("f1", ascending=False)
    left, right = st.columns(2, gap="large")
    with left:
        show_table(table.rename(columns={"f1": "F1"}).reset_index(names="method"), "scores")
        for name in METHODS:
            if why_not := excuse(space, name):
                aside(f"{method_title(name)} is left out. {why_not}")
        offer_to_run(space)
    with right:
        show_chart(score_chart(table), "scores")


def _show_errors(space: Workspace, result: Analysis[Any], gold: Gold) -> None:
    errors = space.memo.get("errors", (result, gold), lambda: errors_by_affix(result, gold))
    if not errors:
        st.info("There are no cuts to check. Errors by affix need gold whose morphs spell their words.")
        return
    left, right = st.columns([2, 3], gap="medium")
    with left:
        affix = picker(
            list(errors),
            lambda page: [
                {"affix": show_written(a), "missed": len(e.missed), "wrong": len(e.wrong), "right": e.right}
                for a, e in ((a, errors[a]) for a in page)
            ],
            "errors",
            str,
            height=10,
        )
        aside("Missed: the gold cuts there and the method does not. Wrong: the method cuts and the gold does not.")
    with right:
        heading(show_written(affix))
        cases: list[tuple[str, Case]] = [("missed", case) for case in errors[affix].missed]
        cases += [("wrong", case) for case in errors[affix].wrong]
        link_list(
            cases,
            lambda page: [{"error": e, "gold": show_morphs(c.gold), "found": show_morphs(c.found)} for e, c in page],
            "cases",
            lambda item: go_to_word(item[1].word),
            height=9,
        )
