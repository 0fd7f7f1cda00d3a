import pandas as pd

from morph.core.notation import show_signature
from morph.ui.listing import aligned


def test_only_columns_of_right_to_left_words_or_numbers_have_their_headers_on_the_right():
    table = pd.DataFrame({"0": ["*ספר", "", "בית (2)"], "affixes": [show_signature(["", "ים"])] * 3, "count": 1})
    columns = aligned(table, {"0": {"label": "Ø", "pinned": True}})
    count = {"count": {"label": "\u061c\u2068count\u2069", "alignment": "right"}}
    assert columns == {"0": {"label": "\u061c\u2068Ø\u2069", "pinned": True, "alignment": "right"}} | count
