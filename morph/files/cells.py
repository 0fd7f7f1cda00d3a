"""Cells of CSV and TSV that a spreadsheet would take for formulas, such as -s and =ka."""

import re

FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")
# Apostrophes that the text itself begins with count too, or '=ka and =ka could not be told apart when read back.
_needs_guard = re.compile(f"'*[{re.escape(''.join(FORMULA_STARTS))}]").match


def guarded(text: str) -> str:
    """With an apostrophe in front if it needs one to stay text."""
    return "'" + text if _needs_guard(text) else text


def unguarded(cell: str) -> str:
    """The reverse of `guarded`.

    >>> [unguarded(guarded(text)) for text in ("-s", "'-s", "'a")]
    ['-s', "'-s", "'a"]
    """
    return cell.removeprefix("'") if _needs_guard(cell) else cell
