"""What leaves the app: the handout and its key to print, the problem as a spreadsheet, and a student's answers."""

from html import escape

from morph.core.notation import show_list
from morph.export.records import Table
from morph.export.spreadsheets import as_xlsx
from morph.markup import html_table
from morph.teaching.exercises.marking import Answers, Marks
from morph.teaching.exercises.problem import Problem, ProblemRow
from morph.version import program

NOTATION = (
    ("ev-ler", "a prefix or a suffix"),
    ("s<um>ulat", "an infix"),
    ("su~sulat", "a copy of the stem, or of a part of it"),
    ("ge>sag<t", "a circumfix: two parts with one meaning"),
    ("k<a>t<a>b", "a pattern of vowels in a root"),
    ("feet", "a morph that changes a sound stays whole, and has both meanings"),
)
"""Every problem shows all of it, so that it gives away nothing."""
_EXAMPLES = 4
_STYLE = """
body { font: 12pt/1.4 'Charis SIL', 'Noto Serif', serif; max-width: 46em; margin: 2em auto; }
h1 { font-size: 1.4em; } h2 { font-size: 1.1em; break-after: avoid; }
table { border-collapse: collapse; width: 100%; } tr { break-inside: avoid; }
th, td { text-align: left; padding: 0.3em 0.6em; border-bottom: 1px solid #bbb; }
td:empty { width: 35%; height: 1.5em; } .key { break-before: page; }
"""


def handout(problem: Problem, with_key: bool) -> str:
    """A page for the browser to print. The key starts on a sheet of its own."""
    numbered = list(enumerate(problem.rows, 1))
    parts = [
        f"<h1>{escape(problem.title)}</h1><p>Cut each form into its morphs. Then list the morphs, and say what each "
        "means. Start from two forms that differ in one meaning.</p>",
        html_table(
            ("", "form", "translation", "analysis"), ((n, row.form, row.translation, "") for n, row in numbered)
        ),
        "<h2>Notation</h2>" + "; ".join(f"<i>{escape(sample)}</i>: {what}" for sample, what in NOTATION) + ".",
    ]
    if with_key:
        width = len(ProblemRow._fields) - (not problem.meanings)
        parts += [
            f"<h1 class='key'>Key to {escape(problem.title)}</h1>",
            html_table(("", *ProblemRow._fields[:width]), ((number, *row[:width]) for number, row in numbered)),
            "<h2>Morphs</h2>" + html_table(*morph_table(problem)),
        ]
    head = f"<meta charset='utf-8'><title>{escape(problem.title)}</title><style>{_STYLE}</style>"
    return f"<!doctype html>\n<html lang='en'><head>{head}</head><body>\n" + "\n".join(parts) + "\n</body></html>\n"


def morph_table(problem: Problem) -> Table:
    """The key's morphs. Without glosses, translations stand in for each meaning."""
    if problem.meanings:
        return Table(("morph", "meaning"), [(morph, ", ".join(its)) for morph, its in problem.lexicon.items()])
    uses = {morph: [f"‘{item.translation}’" for item in problem.having(morph)] for morph in problem.lexicon}
    return Table(("morph", "found in"), [(morph, show_list(its, _EXAMPLES)) for morph, its in uses.items()])


def problem_sheet(problem: Problem) -> bytes:
    """It can be edited and loaded again."""
    return as_xlsx(Table(ProblemRow._fields, list(problem.rows)), "problem", [("program", program())])


def answer_sheet(problem: Problem, answers: Answers, marks: Marks, checks: int, saw_key: bool) -> bytes:
    """The forms and then the morphs, each with the student's answer and its mark."""
    rows: list[tuple[str | int, ...]] = [
        ("form", item.form, item.translation, answers.typed(problem, at), str(marks.analyses[at].verdict))
        for at, item in enumerate(problem.items)
    ]
    for morph, mark in marks.meanings.items():
        rows.append(("morph", morph, "", ", ".join(answers.meanings.get(morph, ())), str(mark.verdict)))
    facts = [("problem", problem.title), ("checks", checks), ("asked for the key", "yes" if saw_key else "no")]
    return as_xlsx(Table(("part", "item", "translation", "answer", "mark"), rows), "answers", facts)
