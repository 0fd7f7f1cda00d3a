"""UML's suffix association matrix."""

import streamlit as st

from morph.charts.associations import SELECTION, association_chart
from morph.core.analysis import Analysis
from morph.core.notation import counted, show_affix, show_list, show_morph
from morph.methods.uml.pruning import Pruning
from morph.ui.controls import Kept, control
from morph.ui.drawing import show_chart
from morph.ui.listing import link_list
from morph.ui.navigation import go_to_stem
from morph.ui.text import aside, heading
from morph.ui.workspace import Workspace


def show(space: Workspace, result: Analysis[Pruning]) -> None:
    found = result.detail
    if not found.matrix.suffixes:
        st.info("No two affixes share a stem here, so the matrix is empty. Loosen the thresholds, or load more words.")
        return
    left, right = st.columns([16, 9], gap="medium")
    with right:
        most = control(
            st.slider,
            "Affixes shown",
            Kept("affixes shown", 24),
            min_value=5,
            max_value=50,
            help="Those with the most stems.",
        )
    suffixes = found.matrix.suffixes[:most]
    with left:
        chart = association_chart(found, suffixes)
        clicked = show_chart(chart, "associations", SELECTION, key=str(hash(tuple(suffixes))), fill=False)
        aside(
            f"A cross marks a pair under the threshold of {found.threshold}; a blank pair shares no stem. "
            "The diagonal counts each affix's own stems."
        )
    with right:
        if clicked:
            _show_cell(found, suffixes[int(clicked["row"])], suffixes[int(clicked["column"])])
        else:
            st.info("Click a cell to list the stems that take both affixes.")


def _show_cell(found: Pruning, first: str, second: str) -> None:
    side, stems = found.matrix.pairs.side, found.matrix.shared_stems(first, second)
    affixes = list(dict.fromkeys([first, second]))
    heading(" with ".join(show_affix(affix, side) for affix in affixes))
    verdict = "under" if len(stems) < found.threshold else "which meets"
    aside(f"{counted(len(stems), 'shared stem')}, {verdict} the threshold of {found.threshold}.")
    link_list(
        stems,
        lambda page: [{"stem": show_morph(s), "forms": show_list([side.attach(s, a) for a in affixes])} for s in page],
        "shared stems",
        go_to_stem,
    )
