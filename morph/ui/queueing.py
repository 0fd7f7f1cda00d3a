"""The queue of words to answer, each with what a person needs to judge it."""

from dataclasses import dataclass, field
from html import escape
from itertools import islice
from typing import Any

import streamlit as st

from morph.core.analysis import Analysis
from morph.core.notation import counted, show_list
from morph.methods import DEFAULT_METHOD
from morph.ui.acts import act
from morph.ui.contexts import example_html
from morph.ui.correcting import correction_box
from morph.ui.examples import SHORTEST_STEM
from morph.ui.workspace import Workspace

QUEUE = 5
RELATIVES = 6
"""Enough to see a pattern, in a line or two."""


@dataclass
class Queue:
    """The words on offer stay in their places until all are answered, so that nothing moves under the user's hands."""

    offered: dict[str, str] = field(default_factory=dict)
    """Each with its clues, as HTML."""
    skipped: set[str] = field(default_factory=set)


def show_queue(space: Workspace, result: Analysis[Any]) -> None:
    done, queue = space.project.corrections.words, space.memo.get("queue", None, Queue)
    if all(word in done or word in queue.skipped for word in queue.offered):
        learner = space.result(DEFAULT_METHOD)
        best = [word for word in learner.detail.queue(QUEUE + len(queue.skipped)) if word not in queue.skipped]
        queue.offered = {word: _clues_html(learner, word) for word in best[:QUEUE]}
    # Each answer changes the other words' cuts, and a box whose proposal changed would lose what is being typed in it.
    inputs = queue.offered, result.method, result.settings
    proposed = space.memo.get("proposals", inputs, lambda: {word: result.segment(word) for word in queue.offered})
    for word, clues in queue.offered.items():
        label = f"{word} ({counted(space.corpus.counts.get(word, 0), 'time')}){' ✓ saved' * (word in done)}"
        with st.container(gap="xxsmall"):
            correction_box(space, word, result.segment(word) if word in done else proposed[word], label)
            st.html(clues)
    if queue.offered:
        st.button("Skip these", on_click=act(queue.skipped.update, queue.offered))
    else:
        st.success("No word is left to ask about.")


def relatives(result: Analysis[Any], word: str) -> dict[str, list[str]]:
    """The word's lexeme and family, by their headings; if it has neither, the words that contain its stem."""
    found = {
        "Its lexeme": [form for form in result.lexeme_of(word) if form != word],
        "Its family": [forms[0] for forms in result.family_of(word)],
    }
    if not any(found.values()) and len(stem := result.segment(word).stem) >= SHORTEST_STEM:
        alike = (other for other in result.corpus.words if stem in other and other != word)
        found["Spelt alike"] = list(islice(alike, RELATIVES + 1))
    return {title: words for title, words in found.items() if words}


def _clues_html(result: Analysis[Any], word: str) -> str:
    related = [f"{title}: {show_list(words, RELATIVES)}" for title, words in relatives(result, word).items()]
    lines = [example_html(result.corpus, word), *map(escape, related or ["No relative was found."])]
    return "".join(f"<p class='said aside clue'>{line}</p>" for line in lines if line)
