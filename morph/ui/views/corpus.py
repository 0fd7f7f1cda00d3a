"""Loading a corpus, and checking how it was read."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import streamlit as st

from morph.charts.frequencies import frequency_chart
from morph.corpus.corpus import Corpus
from morph.corpus.read import Upload
from morph.corpus.samples import SAMPLES, wordfreq_languages
from morph.evaluation.gold import Gold
from morph.project.opening import holds_project, open_sources
from morph.ui.drawing import show_chart
from morph.ui.listing import link_list
from morph.ui.navigation import go, go_to_word
from morph.ui.reading_options import FOR_ONE_FILE, show_reading_options
from morph.ui.search import search_box
from morph.ui.session import use_sample
from morph.ui.text import alert, aside, heading, say
from morph.ui.uploads import attempt, uploader
from morph.ui.workspace import Workspace

SIZES = (1_000, 2_000, 5_000, 10_000, 20_000, 50_000, 100_000, 200_000, 500_000)
MOST_REPORTS = 5


def show(space: Workspace) -> None:
    files, pasted, samples = st.tabs(["Upload files", "Paste text", "Pick a sample"], key="source")
    with files:
        given = uploader(
            "Text, word lists, spreadsheets, Word, FLEx, ELAN, Toolbox, Praat, CoNLL-U, CLDF, archives or a project",
            "corpus files",
            several=True,
        )
        adding = bool(space.sources) and st.checkbox("Add new files to those already loaded", key="adding")
        if given:
            _load(space, given, adding)
    with pasted, st.form("pasted", border=False):
        text = st.text_area("Running text, or one word a line", height=140)
        if st.form_submit_button("Use this text"):
            _load(space, [Upload("pasted text", text.encode("utf-8", "replace"))])
    with samples:
        _show_samples(space)
    with st.sidebar:
        changed = show_reading_options(space)
    if changed and (space.refused or space.sources):
        with attempt(space):
            _read(space, space.refused or space.sources)
    _show_report(space.corpus)
    _show_words(space.corpus)


def _load(space: Workspace, sources: Sequence[Path | Upload], adding: bool = False) -> None:
    with attempt(space):
        if any(map(holds_project, sources)):
            space.open(open_sources(sources, {}))
        elif adding:
            _read(space, [*space.sources, *sources])
        else:
            space.read_options = {key: value for key, value in space.read_options.items() if key not in FOR_ONE_FILE}
            _read(space, sources)


def _read(space: Workspace, sources: Sequence[Path | Upload]) -> None:
    """If the files already loaded are among them, the corrections and the gold come along."""
    carry = bool(space.sources) and space.sources[0] is sources[0]
    space.refused = sources  # Until they have been read.
    space.load(open_sources(sources, space.read_options).corpus, options=dict(space.read_options), carry=carry)
    space.sources = sources


def _show_samples(space: Workspace) -> None:
    titles = {name: sample.title for name, sample in SAMPLES.items()}
    titles |= {f"wordfreq:{code}": f"{language} (frequency list)" for code, language in wordfreq_languages().items()}
    with st.container(horizontal=True, vertical_alignment="bottom"):
        name = st.selectbox("Sample", list(titles), format_func=titles.__getitem__, key="sample name")
        if name not in SAMPLES:
            size = st.selectbox("Most frequent words", SIZES, SIZES.index(20_000), format_func="{:,}".format, width=170)
            name = f"{name}@{size}"
        if st.button("Load the sample", type="primary"):
            with attempt(space):
                use_sample(space, name)
    if sample := SAMPLES.get(name):
        aside(f"{sample.description} Source: {sample.source}. Licence: {sample.licence}.")
    else:
        aside("Words and their frequencies from the wordfreq package, without contexts. Its data is CC BY-SA 4.0.")


def _show_report(corpus: Corpus) -> None:
    with st.container(border=True, key="report"):
        heading(corpus.name)
        with st.container(horizontal=True, vertical_alignment="center"):
            st.metric("Types", f"{len(corpus):,}", help="Different words.")
            st.metric("Tokens", f"{corpus.tokens:,}", help="Words, counting every occurrence.")
            st.metric("Contexts", "yes" if corpus.has_contexts else "no", help="Two methods need a word's neighbours.")
            if st.button("Show the paradigms", type="primary"):
                go("Paradigms")
        with st.container(height=260 if len(corpus.readings) > MOST_REPORTS else "content", border=False, gap="xsmall"):
            for reading in corpus.readings[:100]:
                first, *rest = replace(reading, warnings=()).describe()
                say(first)
                for line in rest:
                    aside(line)
        if len(corpus.readings) > 100:
            aside(f"{len(corpus.readings) - 100:,} more files were read.")
        for warning in list(dict.fromkeys(w for reading in corpus.readings for w in reading.warnings))[:MOST_REPORTS]:
            alert(warning)
        if (corpus.segmentations or corpus.lemmas) and (gold := Gold.of_author(corpus)):
            alert(f"The Evaluate page can score the methods against {gold.describe()}.", st.info)


def _show_words(corpus: Corpus) -> None:
    left, right = st.columns(2, gap="large")
    with left:
        wanted = search_box(corpus, "Search the words", "word search")
        words = [word for word in corpus.words if wanted in word] if wanted else corpus.words
        link_list(
            words,
            lambda page: [{"rank": corpus.ids[w] + 1, "word": w, "count": corpus.counts[w]} for w in page],
            "words",
            go_to_word,
            height=9,
        )
    with right:
        st.markdown("**Rank and frequency.** In natural text the points fall near a straight line.")
        show_chart(frequency_chart(corpus), "frequencies")
