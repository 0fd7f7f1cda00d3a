"""The commands that judge results: against gold, across a setting's range, or against each other."""

from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from typer import Argument, Option

from morph.cli.options import GoldFile, Output, on_result, parse_settings
from morph.cli.terminal import emit, note, progress_shown
from morph.errors import MorphError

if TYPE_CHECKING:
    from morph.project.project import Project

_MEASURES = "Such as boundary, words, Challenge, roots, lexeme, mates or top-mates."


def score(
    gold: Annotated[Path, Argument(help="Gold segmentations, labels, lexemes or lemmas, or a corpus that has them.")],
    output: Annotated[Path, Argument(help="What `morph segment` or `morph lexemes` wrote.")],
    corrections: Annotated[Path | None, Option(help="Leave out the words in this file of corrections.")] = None,
    own_analyses: Annotated[
        list[Path] | None, Option(help="Leave out the words that this corpus file analyses.", metavar="FILE")
    ] = None,
    measure: Annotated[list[str] | None, Option(help=f"{_MEASURES} [default: all that the gold allows]")] = None,
) -> None:
    """Score a saved output: precision, recall and F1."""
    from morph.corpus.spelling import Spelling
    from morph.evaluation.gold_files import read_corrections, read_gold, read_output
    from morph.evaluation.scoring import score_saved

    wanted = read_gold(gold)
    if corrections:
        wanted = wanted.without(read_corrections(corrections).normalised(Spelling()), Spelling())
    if own_analyses:
        from morph.core.corrections import Corrections
        from morph.corpus.read import read_corpus
        from morph.evaluation.holding_out import untaught

        before, wanted = wanted, untaught(read_corpus(own_analyses), Corrections(own_analyses=True), wanted)
        note(f"Left out of {before.describe()}: the words that your files analyse.")
    if not wanted.morphemes and not wanted.lexemes:
        remedy = ", or cross-validate with `morph sweep --own-analyses`" * bool(own_analyses)
        raise MorphError(f"Every word of {wanted.name} is among your corrections. Score against other words{remedy}.")
    found = read_output(output, like=wanted)
    with progress_shown():
        scores = score_saved(found, wanted, measure if measure and "all" not in measure else "all")
    note("\n".join([wanted.describe(), *wanted.notes]))
    if found.morphemes and (missing := len(wanted.morphemes.keys() - found.morphemes.keys())):
        note(f"{found.name} lacks {missing:,} of these words, which count as uncut. Segment them with --words.")
    if found.lexemes and (missing := len(set().union(*wanted.lexemes).difference(*found.lexemes))):
        note(f"{found.name} lacks {missing:,} of these forms, which count as ungrouped. Check their case and spelling.")
    if wanted.roots and not found.roots:
        note(f"{found.name} does not say which morphs are stems. To score roots, segment with --format json.")
    rows = (f"{name}\t{p:.1f}\t{r:.1f}\t{f1:.1f}\n" for name, (p, r, f1) in scores.items())
    emit("measure\tprecision\trecall\tf1\n" + "".join(rows), None)


@on_result
def sweep(
    project: "Project",
    setting: Annotated[str, Option(help="The setting to move; see `morph methods`.")],
    values: Annotated[str, Option(help="The values to try, with commas between. [default: across its range]")] = "",
    gold: GoldFile = None,
    measure: Annotated[str, Option(help=f"{_MEASURES} [default: the main one for the gold]")] = "",
    plot: Annotated[Path | None, Option(help="Also draw the result, as SVG or PNG.")] = None,
    output: Output = None,
) -> None:
    """Try a setting across its range.

    Gives paradigms and coverage, and scores if there is gold in --gold, the project or the corpus's own files.
    """
    from morph.evaluation.gold_files import read_gold
    from morph.evaluation.holding_out import describe_holding_out
    from morph.evaluation.sweeps import sweep as run

    if wanted := read_gold(gold) if gold else project.gold_at_hand:
        for sentence in describe_holding_out(project.corpus, project.corrections, wanted):
            note(sentence)
    table = run(
        project.corpus,
        project.method,
        setting.replace("-", "_"),
        values.replace(",", " ").split() or None,
        gold=wanted,
        corrections=project.corrections,
        measure=measure,
        **project.values(project.method),
    )
    emit(table.round(dict.fromkeys(table.columns[1:], 1)).to_csv(sep="\t", index=False, lineterminator="\n"), output)
    if plot:
        from morph.charts.scores import sweep_chart
        from morph.export.catalogue import write_chart

        write_chart(sweep_chart(table), plot)


@on_result
def compare(
    project: "Project",
    other: Annotated[str, Option("--with", help="The second method. [default: the same]")] = "",
    other_set: Annotated[list[str] | None, Option("--with-set", help="A setting of the second.")] = None,
    output: Output = None,
) -> None:
    """List the words that two methods or settings cut differently."""
    from morph.evaluation.comparison import compare as run

    other = other or project.method
    second = replace(project, method=other).with_values(other, parse_settings(other_set))
    found = run(project.induce(), second.induce())
    note(
        f"{found.agreement:.1f}% of the words are cut alike. {len(found.only_first):,} paradigms are only in "
        f"the first, and {len(found.only_second):,} only in the second."
    )
    emit("".join(f"{word}\t{' '.join(a)}\t{' '.join(b)}\n" for word, a, b in found.difference_list), output)
