"""Colours that colour-blind readers can tell apart (Okabe and Ito's), on light and dark grounds alike."""

import altair as alt

BLUE = "#0072B2"
SKY = "#56B4E9"
ORANGE = "#E69F00"
VERMILION = "#D55E00"
GREEN = "#009E73"
PURPLE = "#CC79A7"
GREY = "#808080"
"""For text and rules, which must show without knowing the theme."""

KEPT = BLUE
DROPPED = ORANGE
THRESHOLD = VERMILION
SERIES = (BLUE, ORANGE, GREEN, PURPLE, SKY, VERMILION, GREY)

KEEP_HEIGHT = alt.AutoSizeParams(type="fit-x", contains="padding")
"""Streamlit would otherwise squeeze the axes and the legend into the height meant for the plot."""

AnyChart = alt.Chart | alt.LayerChart | alt.HConcatChart | alt.VConcatChart | alt.FacetChart
