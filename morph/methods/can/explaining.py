"""One sentence on what algorithm 2 did with a word."""

from morph.core.notation import counted, isolate, show_affix, show_list, show_signature
from morph.methods.can.segmenting import CanSegmenter, Known


def explain(segmenter: CanSegmenter, word: str) -> str:
    known, endings, parts, _ = segmenter.steps(word)
    clauses = [_in_paradigm(segmenter, known) if known else _in_no_paradigm(segmenter, word)]
    if endings:
        shown = " and ".join(show_affix(ending, segmenter.side) for ending in endings)
        checked = " and what remains is a word" if segmenter.found.settings.validity_check else ""
        clauses.append(f"the {_dictionary(segmenter)} has {shown}{checked}")
    if parts:
        shortest = counted(segmenter.found.settings.min_part_length, "letter")
        are = "is a word" if len(parts) == 1 else "are words"
        clauses.append(f"{show_list(parts)} {are} of the corpus with at least {shortest}, which makes a compound")
    if endings or parts or (known and known.ending):
        return f"Cut: {'; '.join(clauses)}."
    return f"Not cut: {clauses[0]}; {_no_ending(segmenter, word)}."


def _in_paradigm(segmenter: CanSegmenter, known: Known) -> str:
    found, affix = segmenter.found, show_affix(known.ending, segmenter.side)
    paradigm = f"{show_signature(known.paradigm.endings, 8)} ({counted(len(known.paradigm.stems), 'stem')})"
    if known.capture is None:
        return (
            f"the stem {isolate(known.stem)} inherits {affix} in the paradigm {paradigm}, merged from "
            f"{len(known.paradigm.captures)} that share more than {found.settings.merge_threshold:.0%} of their stems"
        )
    word_class = found.class_of[segmenter.side.attach(known.stem, known.ending)]
    if not known.ending:
        return f"the whole word, of class {word_class.number}, is a stem of the paradigm {paradigm}"
    return (
        f"{isolate(known.stem)} is a stem of the paradigm {paradigm}, and {word_class.shares[known.ending]:.0%} of "
        f"the words in class {word_class.number} have {affix} (threshold {found.settings.ending_threshold:.0%})"
    )


def _in_no_paradigm(segmenter: CanSegmenter, word: str) -> str:
    found = segmenter.found
    if word_class := found.class_of.get(word):
        return (
            f"the word is in class {word_class.number} but in no paradigm, which takes an affix on more than "
            f"{found.settings.ending_threshold:.0%} of a class and {counted(found.settings.min_stems, 'stem')} "
            "shared with another class"
        )
    count = found.corpus.counts.get(word, 0)
    if count >= found.floor:
        return "the word has no class, since its contexts were not counted"
    return f"the word has no class, with {counted(count, 'occurrence')} where a class needs {found.floor}"


def _no_ending(segmenter: CanSegmenter, word: str) -> str:
    settings = segmenter.found.settings
    if not settings.dictionary:
        return "the morpheme dictionary is switched off"
    if not segmenter.dictionary:
        return "no paradigm was found to take affixes from"
    if splits := segmenter.dictionary_splits(word):
        rest, ending = splits[0]
        return f"{show_affix(ending, segmenter.side)} is a known affix, but {isolate(rest)} is not a word of the corpus"
    shortest = counted(settings.min_stem_length, "letter")
    return f"the {_dictionary(segmenter)} has none that fits it and leaves {shortest}"


def _dictionary(segmenter: CanSegmenter) -> str:
    return f"dictionary of {counted(len(segmenter.dictionary), 'affix')}"
