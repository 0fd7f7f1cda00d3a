"""The queue of words worth answering, and the user's corrections so far."""

from dataclasses import dataclass, field
from typing import Any

import streamlit as st

from morph.core.analysis import Analysis
from morph.core.notation import counted, show_morphs, show_written
from morph.errors import MorphError
from morph.evaluation.gold_files import read_corrections
from morph.export.plain import correction_lines
from morph.files.sources import Upload
from morph.methods import DEFAULT_METHOD
from morph.ui.acts import act
from morph.ui.controls import Bound, entry, uploader
from morph.ui.correcting import correction_box, undo_button
from morph.ui.downloads import download
from morph.ui.listing import picked, picker
from morph.ui.navigation import go_to_affix, go_to_word
from morph.ui.rivals import excuse, offer_to_run
from morph.ui.search import cleaned
from morph.ui.text import aside
from morph.ui.workspace import Workspace

QUEUE = 5


@dataclass
class Queue:
    """The words on offer stay in their places until all are answered, so that nothing moves under the user's hands."""

    offered: list[str] = field(default_factory=list)
    skipped: set[str] = field(default_factory=set)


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
    done, queue = space.project.corrections.words, space.memo.get("queue", None, Queue)
    if all(word in done or word in queue.skipped for word in queue.offered):
        best = space.result(DEFAULT_METHOD).detail.queue(QUEUE + len(queue.skipped))
        queue.offered = [word for word in best if word not in queue.skipped][:QUEUE]
    # Each answer changes the other words' cuts, and a box whose proposal changed would lose what is being typed in it.
    inputs = queue.offered, result.method, result.settings
    proposed = space.memo.get("proposals", inputs, lambda: {word: result.segment(word) for word in queue.offered})
    for word in queue.offered:
        label = f"{word} ({counted(space.corpus.counts.get(word, 0), 'time')}){' ✓ saved' * (word in done)}"
        correction_box(space, word, done.get(word, proposed[word].morphs), label)
    if queue.offered:
        st.button("Skip these", on_click=act(queue.skipped.update, queue.offered))
    else:
        st.success("No word is left to ask about.")


def _show_corrections(space: Workspace) -> None:
    corrections = space.project.corrections
    st.subheader("Your corrections", anchor=False)
    entries = {affix: f"{show_written(affix)} is not an affix" for affix in sorted(corrections.rejected)}
    entries |= {word: show_morphs(morphs) for word, morphs in corrections.words.items()}
    chosen = ""
    with st.container():
        if entries:
            chosen = picker(
                list(entries), lambda page: [{"correction": entries[key]} for key in page], "done", str, height=6
            )
        else:
            aside("None yet. A corrected word keeps your cuts under every method, and is left out of the scores.")
    with st.container(horizontal=True):
        undo_button(space)
        remove = act(space.work.correct, lambda now: now.without(picked(list(entries), "done", str, chosen)))
        st.button("Remove", on_click=remove, disabled=not chosen)
        if st.button("Look at it", disabled=not chosen):
            go_to_word(chosen) if chosen in corrections.words else go_to_affix(chosen)


def _show_rejecting(space: Workspace) -> None:
    def reject(typed: str) -> None:
        affix = cleaned(typed, space.corpus)
        if not affix.strip("-") or (affix[0] == "-") == (affix[-1] == "-") or len(affix.split()) > 1:
            raise MorphError(
                "Write one affix, with a hyphen on the side of the stem: -er for a suffix, be- for a prefix."
            )
        space.work.correct(lambda corrections: corrections.with_rejected(affix))

    entry("An affix that is not one", Bound("reject", "", reject), "Reject", clear=True, placeholder="-er or be-")


def _show_files(space: Workspace) -> None:
    def add(files: list[Upload]) -> None:
        given = read_corrections(files[0]).normalised(space.corpus.spelling)
        space.work.correct(lambda corrections: corrections.merged(given))

    def lines() -> str:
        return correction_lines(space.project.corrections)

    uploader("Add corrections from a file", "corrections", add, help="One a line: the word, a tab, morph-morph.")
    download("Download the corrections", lines, "corrections.tsv", disabled=not space.project.corrections)
