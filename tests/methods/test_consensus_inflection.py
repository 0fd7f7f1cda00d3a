import os
import random
import subprocess
import sys

import pytest

from morph import progress
from morph.core.cache import clear_cache
from morph.core.corrections import Corrections
from morph.core.side import Side
from morph.corpus.corpus import Corpus
from morph.corpus.spelling import Spelling
from morph.methods.consensus.inflection import InflectionSettings, inflect


def table(stems, endings):
    return [stem + ending.strip("Ø") for stem in stems.split() for ending in endings.split()]


PLAIN = [
    *table("walk talk jump play kick", "Ø s ed ing"),
    *table("cat dog book tree hat", "Ø s"),
    *table("tall small quick", "Ø er est"),
]
ENGLISH = [
    *PLAIN,
    *table("lov bak hop smil", "e es ed ing"),
    *table("tr cr carr", "y ies ied ying"),
    *table("stop", "Ø s ped ping"),
    *table("plan", "Ø s ned ning"),
    *table("beg", "Ø s ged ging"),
    *table("box fox church", "Ø es"),
    *table("cit bab", "y ies"),
]
TURKISH = table("ev el göz kedi gün", "Ø ler de den lerde") + table("kol yol kız masa dal", "Ø lar da dan larda")


def run(words, corrections=None, spelling=None, **settings):
    corpus = Corpus.from_words(words, spelling=spelling)
    return inflect(corpus, InflectionSettings(**settings), corrections or Corrections())


def forms_of(word, found):
    return next(set(forms) for forms in found.lexemes if word in forms)


def by_name(found):
    return {paradigm.name: paradigm for paradigm in found.paradigms}


def rules(found):
    return {alternation.rule: alternation for alternation in found.alternations}


def made_up_stems(chance, number, letters="ptkmnslrbdg"):
    syllables = [consonant + vowel for consonant in letters for vowel in "aiu"]
    return sorted({"".join(chance.choices(syllables, k=3)) + chance.choice(letters) for _ in range(number)})


def test_a_few_tables_give_their_paradigms():
    assert {name: paradigm.stems for name, paradigm in by_name(run(PLAIN)).items()} == {
        "Ø.ed.ing.s": ["jump", "kick", "play", "talk", "walk"],
        "Ø.s": ["book", "cat", "dog", "hat", "tree"],
        "Ø.er.est": ["quick", "small", "tall"],
    }


def test_rhymes_are_not_forms_of_one_word():
    found = run(table("walk talk call fall bump jump pump", "Ø s ed ing"))
    assert forms_of("walk", found) == {"walk", "walks", "walked", "walking"}


def test_classes_that_share_endings_stay_apart():
    verbs = table("habl cant bail mir", "ar o as a amos an") + table("com beb vend", "er o es e emos en")
    found = run(verbs + table("roj blanc alt", "o a os as") + table("mesa libro perro", "Ø s"))
    assert set(by_name(found)) == {"a.amos.an.ar.as.o", "e.emos.en.er.es.o", "a.as.o.os", "Ø.s"}


def test_alternating_stems_join_the_plain_paradigm():
    paradigms = by_name(run(ENGLISH))
    assert set(paradigms) == {"Ø.ed.ing.s", "Ø.s", "Ø.er.est"}
    verbs = paradigms["Ø.ed.ing.s"]
    assert [verbs.form("try", affix) for affix in verbs.affixes] == ["try", "tried", "trying", "tries"]
    assert [verbs.form("love", affix) for affix in verbs.affixes] == ["love", "loved", "loving", "loves"]
    assert (verbs.form("stop", "ing"), paradigms["Ø.s"].form("box", "s")) == ("stopping", "boxes")


def test_missing_forms_are_predicted_with_their_alternation():
    verbs = by_name(run([*ENGLISH, "hurry", "hurried", "hurrying", "drop", "drops", "dropped"]))["Ø.ed.ing.s"]
    assert "s" not in verbs.members["hurry"]
    assert (verbs.form("hurry", "s"), verbs.form("drop", "ing")) == ("hurries", "dropping")


def test_alternations_come_with_context_and_examples():
    found = rules(run(ENGLISH))
    assert (found["y ~ i"].kind, found["y ~ i"].count, found["y ~ i"].context) == ("stem", 5, "before -es, -ed")
    assert ("love", "loved") in found["e ~ Ø"].examples
    assert (found["-s ~ -es"].kind, found["-s ~ -es"].context) == ("affix", "after x, h")
    assert any("p ~ pp" in rule for rule in found)


def test_alternations_can_be_switched_off():
    found = run(ENGLISH, use_alternations=False)
    assert "ied.ies.y.ying" in by_name(found)
    assert not any(paradigm.spellings for paradigm in found.paradigms)


def test_vowel_harmony_names_its_vowels():
    plural = rules(run(TURKISH))["-lar ~ -ler"]
    back, front = (set(part.split(" after ")[1].split(", ")) for part in plural.context.split("; "))
    assert (back, front) == (set("aoı"), set("eiöü"))


def test_a_change_inside_the_stem_joins_two_halves_of_a_lexeme():
    regular = table(" ".join(made_up_stems(random.Random(0), 30)), "ar ó amos aba a an o")
    weak, strong = "cont mostr record prob acost forz", "cuent muestr recuerd prueb acuest fuerz"
    words = regular + table(weak, "ar ó amos aba") + table(strong, "a an o")
    found = run(words)
    assert forms_of("cuenta", found) == {"contar", "contó", "contamos", "contaba", "cuenta", "cuentan", "cuento"}
    assert rules(found)["o ~ ue"].count == 6
    assert "contar" not in forms_of("cuenta", run(words, use_alternations=False))


def test_look_alikes_that_take_the_same_endings_are_no_alternation():
    found = run(table("pant pint bank bink land lind mast mist tack tick", "Ø s ed ing"))
    assert len(found.lexemes) == 10 and not found.alternations


def test_a_prefixing_language_is_the_mirror_image():
    forwards, backwards = run(ENGLISH), run([word[::-1] for word in ENGLISH])
    assert {frozenset(word[::-1] for word in forms) for forms in backwards.lexemes} == set(
        map(frozenset, forwards.lexemes)
    )
    verbs = by_name(backwards)["Ø.de.gni.s"]
    assert (verbs.side, verbs.form("yrt", "s")) == (Side.PREFIX, "seirt")
    assert rules(backwards)["y ~ i"].context == "after se-, de-"


def test_a_language_may_inflect_at_both_ends():
    stems = made_up_stems(random.Random(1), 60)
    found = run([prefix + stem + suffix for stem in stems for prefix in ("ye", "wo") for suffix in ("e", "oh")])
    exact = [forms for forms in found.lexemes if len(forms) == 4 and len({form[2:9] for form in forms}) == 1]
    assert len(exact) > 0.8 * len(stems)  # A few stems share two syllables, and merge.
    assert {(p.name, p.side) for p in found.paradigms} == {("e.oh", Side.SUFFIX), ("wo.ye", Side.PREFIX)}


def test_one_prefix_does_not_make_prefixes_of_the_stems():
    stems = made_up_stems(random.Random(2), 40)
    words = table(" ".join(stems), "Ø em il ava ot ur urem uril urava urot")
    found = run(words + ["ye" + word for word in words[:150]])
    assert sorted(map(len, found.lexemes)) == [10] * 25 + [20] * 15


def test_letters_are_never_cut():
    words = table("tama kulu pisi loko", "n ng") + table("bɛ̀r sɔ̀l kɛ̀m", "ɛ́ ɛ̀")
    assert {p.affixes for p in run(words, spelling=Spelling(letter_groups=("ng",))).paradigms} == {
        ("n", "ng"),
        ("ɛ̀", "ɛ́"),
    }


def test_a_rejected_affix_joins_no_words():
    words = PLAIN + table("walk talk jump play kick", "er")
    assert "walker" in forms_of("walk", run(words))
    found = run(words, Corrections(rejected=frozenset({"-er"})))
    assert forms_of("walk", found) == {"walk", "walks", "walked", "walking"}
    assert not any("er" in paradigm.affixes for paradigm in found.paradigms)


def test_a_word_left_whole_is_no_form_of_another_but_keeps_its_own():
    words = [*ENGLISH, "new", "news"]
    assert forms_of("news", run(words)) == {"new", "news"}
    found = run(words, Corrections.of([["news"], ["love"], ["tried"]]))
    assert (forms_of("news", found), forms_of("tried", found)) == ({"news"}, {"tried"})
    assert forms_of("love", found) == {"love", "loves", "loved", "loving"}


def test_small_paradigms_are_discarded_with_a_reason():
    found = run(PLAIN, min_stems=4)
    assert [(paradigm.name, reason) for paradigm, reason in found.discarded] == [("Ø.er.est", "too few stems")]
    assert [step.kept for step in found.funnel] == [13, 13, 3, 2]


def test_a_moved_threshold_redoes_no_costly_stage():
    clear_cache()
    assert run(ENGLISH).paradigms
    tasks = []
    with progress.listening(lambda task, _: tasks.append(task)):
        assert run(ENGLISH, link_strength=0.3).paradigms
    assert tasks == ["Sorting the lexemes into paradigms"]


@pytest.mark.parametrize("words", [["a"], ["word"], ["a", "b"], ["cat", "cats"], ["ab" * 3000, "ab" * 3000 + "s"]])
def test_too_few_words_give_no_paradigm(words):
    found = run(words)
    assert sorted(found.lexemes) == [[word] for word in words]
    assert not found.paradigms and not found.alternations


@pytest.mark.parametrize("seed", range(12))
def test_any_vocabulary_is_partitioned_and_spelled_by_its_paradigms(seed):
    chance = random.Random(seed)
    noise = ["".join(chance.choices("abeinst", k=chance.randint(1, 6))) for _ in range(seed * 40)]
    words = sorted({*noise, *chance.sample(ENGLISH + TURKISH, 10 * seed + 3)})
    loose, strict = run(words, link_strength=0.05), run(words, link_strength=0.5)
    assert sorted(word for forms in loose.lexemes for word in forms) == words
    assert all(set(forms) <= forms_of(forms[0], loose) for forms in strict.lexemes)
    assert {word for paradigm in loose.paradigms for word in paradigm.words()} <= set(words)
    assert {word for one in loose.alternations for pair in one.examples for word in pair} <= set(words)


def test_the_hash_seed_changes_nothing():
    summary = "ascii([x.lexemes, [(p.affixes, p.members, p.spellings) for p in x.paradigms], x.alternations])"
    script = (
        "import sys, morph.methods.consensus.inflection as i;"
        f"x = i.inflect(i.Corpus.from_words(sys.argv[1:]), i.InflectionSettings(), i.Corrections()); print({summary})"
    )
    command = [sys.executable, "-c", script, *ENGLISH, *TURKISH]
    elsewhere = subprocess.check_output(command, env={**os.environ, "PYTHONHASHSEED": "7"}, text=True)
    assert elsewhere.strip() == eval(summary, {"x": run(ENGLISH + TURKISH)})
