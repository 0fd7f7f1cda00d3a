"""A file's columns or tiers side by side, with their first entries. One click reads the words from another."""

from collections.abc import Sequence
from html import escape

import streamlit as st

from morph.core.notation import show_list
from morph.corpus.options import TABLE_FORMATS, ReadOptions
from morph.corpus.report import Preview, Reading
from morph.ui.acts import act
from morph.ui.text import aside, say
from morph.ui.workspace import Workspace

_MOST_GROUPS = 5
_CARD_WIDTH = 168


def show_tier_chooser(space: Workspace) -> None:
    """Open where the reader is unsure, and folded away elsewhere."""
    groups = _alike(space)
    # In the order of the files, so that a chooser stays in its place once it is settled.
    shown = sorted(groups, key=lambda group: not any(reading.unsure for reading in group))[:_MOST_GROUPS]
    for number, group in enumerate(groups):
        if group not in shown:
            continue
        noun = "column" if group[0].format in TABLE_FORMATS else "tier"
        unsure = any(reading.unsure for reading in group)
        with st.container(border=True) if unsure else st.expander(f"Read the words from another {noun}"):
            files = show_list([reading.source for reading in group], 3)
            say(f"Which {noun} of {files} holds the words?")
            with st.container(horizontal=True, key=f"previews-{number}"):
                for place, preview in enumerate(group[0].previews):
                    _show_card(space, group, preview, f"{number}-{place}", unsure)


def _alike(space: Workspace) -> list[list[Reading]]:
    """The readings that offer a choice and can be done again. Files with the same tiers share one choice."""
    kept = [text.name for text in space.project.texts if not text.parsed]
    groups: dict[object, list[Reading]] = {}
    for reading in space.corpus.readings:
        is_kept = any(reading.source == name or reading.source.startswith(f"{name}/") for name in kept)
        if is_kept and len(reading.previews) > (not reading.unsure):
            # Columns without names are alike only by chance.
            unnamed = reading.source if "column 1" in reading.tiers else ""
            groups.setdefault((reading.format, reading.tiers, reading.tier, unnamed), []).append(reading)
    return list(groups.values())


def _show_card(space: Workspace, group: Sequence[Reading], preview: Preview, key: str, unsure: bool) -> None:
    is_read = preview.name == group[0].tier
    with st.container(border=True, width=_CARD_WIDTH, height="stretch", gap="xsmall", key=f"preview-{key}"):
        entries = "".join(f"<div dir='auto'>{escape(entry)}</div>" for entry in preview.entries)
        st.html(f"<div class='said'><strong>{escape(preview.name)}</strong>{entries}</div>")
        if preview.remark:
            aside(preview.remark)
        st.space("stretch")
        st.button(
            "Read this one" if not is_read else "Keep this one" if unsure else "In use",
            f"choose-{key}",
            on_click=act(_choose, space, [reading.source for reading in group], preview.name),
            type="primary" if is_read else "secondary",
            disabled=is_read and not unsure,
            width="stretch",
        )


def _choose(space: Workspace, sources: Sequence[str], tier: str) -> None:
    """The choice is for these files alone, as the project's others may have no such tier."""
    options = space.project.options_at_hand
    tiers = dict(ReadOptions.from_mapping(options).file_tiers) | dict.fromkeys(sources, tier)
    space.work.change_texts(options={**options, "file_tiers": tuple(tiers.items())})
