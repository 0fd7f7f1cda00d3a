"""The queue of words worth answering, and the user's corrections so far."""

from functools import partial
from typing import Any

import streamlit as st

from morph.core.analysis import Analysis
from morph.core.corrections import Corrections
from morph.core.notation import counted, show_morphs, show_written
from morph.evaluation.gold_files import read_corrections
from morph.export.plain import correction_lines
from morph.methods import DEFAULT_METHOD
from morph.ui.correcting import correction_box, undo_button
from morph.ui.listing import picker
from morph.ui.navigation import go_to_affix, go_to_word
from morph.ui.rivals import excuse, offer_to_run
from morph.ui.search import cleaned
from morph.ui.text import aside
from morph.ui.uploads import attempt, uploader
from morph.ui.workspace import Workspace

QUEUE = 5


def show(space: Workspace, result: Analysis[Any]) -> None:
    left, right = st.columns(2, gap="large")
    with right:
        _show_corrections(space)
        _show_rejecting(space)
        _show_files(space)
    with left:
        st.subheader("Words that would teach most", anchor=False)
        aside("Put a hyphen at each cut, or none to keep a word whole. For any other word, use the Word page.")
        if excuse(space, DEFAULT_METHOD):
            st.info("The queue comes from Consensus, which has not yet run on this corpus.")
            offer_to_run(space, (DEFAULT_METHOD,))
        else:
            _show_queue(space, result)


def _show_queue(space: Workspace, result: Analysis[Any]) -> None:
    learner, done = space.result(DEFAULT_METHOD), space.project.corrections.words
    skipped: set[str] = space.remember("skipped", space.corpus, set)
    # The words on offer stay until all are answered, so that what is typed in one box is not lost to another.
    offered: list[str] = space.remember("offered", space.corpus, list)
    if all(word in done or word in skipped for word in offered):
        offered[:] = [word for word in learner.detail.queue(QUEUE + len(skipped)) if word not in skipped][:QUEUE]
    waiting = [word for word in offered if word not in done]
    for word in offered:
        with st.container():
            if word in waiting:
                count = counted(space.corpus.counts.get(word, 0), "time")
                correction_box(space, word, result.segment(word), f"{word} ({count})")
    if waiting:
        st.button("Skip these", on_click=skipped.update, args=(waiting,))
    else:
        st.success("No word is left to ask about.")


def _show_corrections(space: Workspace) -> None:
    corrections = space.project.corrections
    st.subheader("Your corrections", anchor=False)
    entries = {affix: f"{show_written(affix)} is not an affix" for affix in sorted(corrections.rejected)}
    entries |= {word: show_morphs(morphs) for word, morphs in corrections.words.items()}
    chosen = ""
    if entries:
        chosen = picker(
            list(entries), lambda page: [{"correction": entries[key]} for key in page], "done", str, height=6
        )
    else:
        aside("None yet. A corrected word keeps your cuts under every method, and is left out of the scores.")
    with st.container(horizontal=True):
        undo_button(space)
        st.button("Remove", on_click=space.correct, args=(lambda c: c.without(chosen),), disabled=not chosen)
        if st.button("Look at it", disabled=not chosen):
            go_to_word(chosen) if chosen in corrections.words else go_to_affix(chosen)


def _show_rejecting(space: Workspace) -> None:
    with st.form("reject", border=False), st.container(horizontal=True, vertical_alignment="bottom"):
        affix = cleaned(st.text_input("An affix that is not one", placeholder="-er or be-"), space.corpus)
        rejected = st.form_submit_button("Reject")
    if rejected and affix.strip("-") and (affix[0] == "-") != (affix[-1] == "-") and len(affix.split()) == 1:
        space.correct(lambda corrections: corrections.with_rejected(affix))
        st.rerun()
    elif rejected:
        st.error("Write one affix, with a hyphen on the side of the stem: -er for a suffix, be- for a prefix.")


def _show_files(space: Workspace) -> None:
    corrections = space.project.corrections
    for file in uploader(
        "Add corrections from a file", "corrections", help="One a line: the word, a tab, morph-morph."
    ):
        with attempt(space):
            space.correct(partial(Corrections.merged, later=read_corrections(file).normalised(space.corpus.spelling)))
    st.download_button(
        "Download the corrections", correction_lines(corrections), "corrections.tsv", disabled=not corrections
    )
