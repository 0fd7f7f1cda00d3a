"""One word: every method's cuts and reasons, its lexeme and paradigm, and its contexts."""

from html import escape
from typing import Any

import streamlit as st

from morph.charts.catalogue import chart
from morph.core.analysis import Analysis
from morph.core.concordance import concordance
from morph.core.corrections import BY_USER
from morph.core.notation import counted, hyphenate, is_right_to_left, isolate, show_written
from morph.corpus.corpus import Corpus
from morph.methods import METHODS
from morph.ui.alignment import Verdict, alignment_html
from morph.ui.correcting import correction_box, undo_button
from morph.ui.drawing import show_chart
from morph.ui.grid import show_grid
from morph.ui.listing import word_list
from morph.ui.navigation import go_to_affix, go_to_stem, page_link
from morph.ui.rivals import excuse, offer_to_run
from morph.ui.search import word_box
from morph.ui.sidebar import method_title
from morph.ui.text import aside, heading, literal
from morph.ui.workspace import Workspace


def show(space: Workspace, result: Analysis[Any]) -> None:
    left, right = st.columns(2, gap="large")
    with left:
        word = word_box(space, result)
    best, corpus = result.segment(word), result.corpus
    with right:
        correction_box(space, word, best.morphs, "Accept these cuts, or retype them")
    with st.container(horizontal=True, vertical_alignment="center"):
        heading(isolate(word), fill=False)
        seen = f"occurs {counted(corpus.counts[word], 'time')}" if word in corpus else "is not in the corpus"
        aside(f"{seen}{'; its cuts are your correction' * (best.source == BY_USER)}. Stems are blue, affixes orange.")
        for place, (morph, kind) in enumerate(list(zip(best.morphs, best.kinds, strict=True))[:8]):
            written = hyphenate(morph, kind)
            if st.button(
                literal(show_written(written)), key=f"morph {place}", help=f"List the words with this {kind}."
            ):
                go_to_stem(morph) if kind == "stem" else go_to_affix(written)
        undo_button(space)
    table, offers = st.empty(), st.container()
    verdicts = {
        name: Verdict(method_title(name), None, "Working…") for name in dict.fromkeys([result.method, *METHODS])
    }
    verdicts[result.method] = _verdict(result, word)
    table.html(alignment_html(verdicts.values(), corpus.spelling))
    _show_relatives(result, word)
    _show_contexts(corpus, word)
    # The other methods come last, so that the rest of the page does not wait for them.
    with offers:
        offer_to_run(space)
    for name in list(verdicts)[1:]:
        why_not = excuse(space, name)
        verdicts[name] = Verdict(method_title(name), None, why_not) if why_not else _verdict(space.result(name), word)
        table.html(alignment_html(verdicts.values(), corpus.spelling))


def _verdict(result: Analysis[Any], word: str) -> Verdict:
    return Verdict(method_title(result.method), result.segment(word), result.explain(word))


def _show_relatives(result: Analysis[Any], word: str) -> None:
    left, right = st.columns([1, 2], gap="large")
    with left:
        st.subheader("Its lexeme", anchor=False)
        word_list(result.lexeme_of(word), result.corpus.counts, "lexeme", height=6)
    with right:
        if ranks := result.ranks_of(word):
            show_grid(result.paradigm(ranks[0]), result.corpus, "grid", first=word, height=5)
            others = f"all {len(ranks)} paradigms that hold it" if ranks[1:] else "it among the paradigms"
            page_link("Paradigms", f"See {others}", search=word)
        else:
            st.subheader("Its paradigm", anchor=False)
            st.caption(f"{method_title(result.method)} puts it in no paradigm.")
    if result.method == "consensus" and result.corpus.spelling.cut_points(word):
        st.subheader("Confidence in each possible cut", anchor=False)
        show_chart(chart(result, "confidences", word=word), "confidences")


def _show_contexts(corpus: Corpus, word: str) -> None:
    if not (lines := concordance(corpus, word)):
        return
    st.subheader("In context", anchor=False)
    rows = (
        f"<tr><td><div>{escape(left)}</div></td><td style='width:{len(word) + 4}ch'>{escape(word)}</td>"
        f"<td>{escape(right)}{f' <span class=aside>× {times:,}</span>' * (times > 1)}</td></tr>"
        for left, right, times in lines
    )
    direction = "rtl" if is_right_to_left(word) else "ltr"
    st.html(f"<table class='concordance' dir='{direction}'>{''.join(rows)}</table>")
    neighbours = "This corpus keeps only each word's two neighbours. " * (corpus.text is None)
    aside(f"{neighbours}A dot marks the edge of a sentence or clause.")
