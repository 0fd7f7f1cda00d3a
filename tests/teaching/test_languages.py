import re
from itertools import combinations

import pytest

from morph.core import leipzig
from morph.errors import MorphError
from morph.teaching.languages import Phenomenon, Recipe, make_language
from morph.teaching.languages.recipe import PROCESSES
from morph.teaching.languages.sounds import VOICELESS

SEEDS = range(6)


def pairs(language, process):
    """Each form that the process marks, after the same form without it."""
    (slot,) = language.slots_marked_by(process)
    for form in language.forms:
        if slot.category in form.cell:
            cell = {name: meaning for name, meaning in form.cell.items() if name != slot.category}
            yield language.inflect(form.stem, cell).word, form.word


def test_any_two_phenomena_give_distinct_forms_that_their_analyses_spell():
    for seed, both in enumerate(combinations(Phenomenon, 2)):
        if Phenomenon.PATTERNS in both and set(both) <= {*PROCESSES, Phenomenon.HARMONY} - {Phenomenon.CIRCUMFIX}:
            with pytest.raises(MorphError, match="Leave out one"):
                Recipe(both)
            continue
        recipe = Recipe(both, 1, 1, 4, word_class=("noun", "verb")[seed % 2], mirrored=seed % 3 == 0, hyphenated=True)
        forms = make_language(recipe, seed).forms
        assert len({form.word for form in forms}) == len({form.translation for form in forms}) == len(forms)
        for form in forms:
            assert all(form.analysis.morphs) and "".join(form.analysis.morphs) == form.word
            read = leipzig.parse(leipzig.show(form.analysis), form.word)
            assert (read.morphs, leipzig.show(read)) == (form.analysis.morphs, leipzig.show(form.analysis))


def test_a_seed_fixes_the_language_and_seeds_differ_in_their_sounds():
    recipe = Recipe(prefixes=2, suffixes=1)
    assert make_language(recipe, 3).forms == make_language(recipe, 3).forms
    assert len({make_language(recipe, seed).sounds for seed in SEEDS}) == len(SEEDS)


@pytest.mark.parametrize("seed", SEEDS)
def test_slots_and_allomorphs_describe_exactly_the_forms(seed):
    language = make_language(Recipe({Phenomenon.HARMONY}, prefixes=2, suffixes=2, stems=4), seed)

    def any_of(meanings):
        return "(" + "|".join(shape for meaning in meanings for shape in language.allomorphs[meaning]) + ")"

    parts = [any_of(one.meaning for one in slot.morphemes) + "?" * slot.optional for slot in language.slots]
    parts.insert(2, any_of(stem.meaning for stem in language.stems))
    assert [slot.marking for slot in language.slots] == ["prefix", "prefix", "suffix", "suffix"]
    for form in language.forms:
        assert re.fullmatch("".join(parts), form.word)
        assert sum(not set(vowels).isdisjoint(form.word) for vowels in language.sounds.vowel_sets) == 1
    assert {len(language.allomorphs[one.meaning]) for slot in language.slots for one in slot.morphemes} == {2}


@pytest.mark.parametrize("mirrored", [False, True])
@pytest.mark.parametrize(
    ("process", "relation"),
    [
        (Phenomenon.INFIX, r"(C)(.+) \1VC\2"),
        (Phenomenon.REDUPLICATION, r"(CV)(.+) \1\1\2"),
        (Phenomenon.FULL_REDUPLICATION, r"(.+) \1\1"),
        (Phenomenon.CIRCUMFIX, r"(.+) .+\1.+"),
        (Phenomenon.MUTATION, r"(C)(.+) (?!\1)C\2"),
        (Phenomenon.VOWEL_CHANGE, r"(C)(V)(.+) \1(?!\2)V\3"),
    ],
)
def test_each_process_does_what_its_name_says(process, relation, mirrored):
    for seed in SEEDS:
        language = make_language(Recipe({process}, mirrored=mirrored), seed)
        vowels, step = language.sounds.vowels, -1 if mirrored else 1
        wanted = relation.replace("C", f"[^{vowels}]").replace("V", f"[{vowels}]")
        found = [f"{plain[::step]} {marked[::step]}" for plain, marked in pairs(language, process)]
        assert len(found) == 12 and all(re.fullmatch(wanted, pair) for pair in found)


@pytest.mark.parametrize("seed", SEEDS)
def test_patterns_classes_assimilation_and_homophony(seed):
    language = make_language(Recipe({Phenomenon.PATTERNS}, morphemes=4), seed)
    patterns = {one.meaning: one.shapes[0] for one in language.slots[0].morphemes}
    assert len(set(patterns.values())) == 4
    for form in language.forms:
        assert form.word == patterns[form.cell["tense"]].replace("…", "{}").format(*form.stem.shape)

    language = make_language(Recipe({Phenomenon.CLASSES}, suffixes=1, classes=3), seed)
    assert {len(language.allomorphs[one.meaning]) for one in language.slots[0].morphemes} == {3}
    assert len({(form.stem.inflection_class, form.analysis.morphs[1]) for form in language.forms}) == 9

    language = make_language(Recipe({Phenomenon.ASSIMILATION}, suffixes=1), seed)
    joints = {(f.analysis.morphs[0][-1], f.analysis.morphs[1][0]) for f in language.forms if f.cell["subject"] == "I"}
    assert {(end in VOICELESS, start in VOICELESS) for end, start in joints} == {(True, True), (False, False)}

    first, second = make_language(Recipe({Phenomenon.HOMOPHONY}, prefixes=2), seed).slots
    assert {one.shapes for one in first.morphemes} & {one.shapes for one in second.morphemes}
