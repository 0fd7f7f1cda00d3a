"""The measures that the papers report."""

import random
from statistics import mean

import pytest

import morph
from morph.evaluation import metrics
from morph.evaluation.gold_files import read_output
from morph.files.sources import Upload


def analyses(**written):
    return {word: tuple(tuple(one.split()) for one in text.split(", ")) for word, text in written.items()}


def test_challenge_worked_by_hand():
    gold = analyses(cats="cat +PL", dogs="dog +PL", feet="foot +PL", cat="cat", walks="walk +3SG")
    output = analyses(cats="cat s", dogs="dog s", feet="feet", cat="cat", walks="walk s")
    # Precision. cats: cat gives cat (right), s gives dogs (right) or walks (wrong), so (1 + 1/2) / 2 = 3/4.
    # dogs: s gives cats or walks, 1/2. cat: 1. walks: 0. feet has no partner. The mean of four is 9/16.
    # Recall. cats: cat gives cat (found), +PL gives dogs (found) or feet (missed), 3/4. dogs: 1/2. feet: 0.
    # cat: 1. walks has no partner. The mean of four is 9/16 too; cutting feet as fee s finds every pair.
    assert metrics.challenge(gold, output) == pytest.approx((56.25, 56.25, 56.25))
    # Now precision is 5/6 for cats, 2/3 for dogs and for feet, 1 for cat and 0 for walks: 19/30.
    assert metrics.challenge(gold, output | analyses(feet="fee s"))[:2] == pytest.approx((100 * 19 / 30, 100))


def test_challenge_gives_half_for_one_of_two_morphemes_and_averages_alternatives():
    gold = analyses(walkers="walk +ER +PL", talkers="talk +ER +PL")
    assert metrics.challenge(gold, analyses(walkers="walk ers", talkers="talk ers"))[:2] == (100, 50)
    gold = analyses(ab="a b", ac="a c", db="d B")
    # ab has a right analysis and a wrong one, so 1/2; ac has 1; db has 0.
    assert metrics.challenge(gold, analyses(ab="a x, y b", ac="a c", db="d b"))[:2] == (50, 100)
    assert metrics.challenge(gold, analyses(ab="ab")) == (0, 0, 0)


def plain_share(claims, judge):
    def earned(word, analysis, other):
        confirmed = max(len(set(one) & set(two)) for one in judge[word] for two in judge[other])
        return min(1, confirmed / len(set(analysis) & set().union(*claims[other])))

    def of_analysis(word, analysis):
        partners = [[o for o in claims if o != word and any(m in one for one in claims[o])] for m in set(analysis)]
        return [mean(earned(word, analysis, other) for other in others) for others in partners if others]

    by_word = [[mean(pairs) for one in claims[word] if (pairs := of_analysis(word, one))] for word in claims]
    return 100 * mean(mean(scores) for scores in by_word if scores)


@pytest.mark.parametrize("seed", range(10))
def test_challenge_equals_listing_every_pair(seed, monkeypatch):
    monkeypatch.setattr("morph.evaluation.challenge._CELLS", 150)
    chance = random.Random(seed)

    def analysis():
        return tuple(chance.choices("aaabbcdefghijklmnopqrstuvwxyz", k=chance.randint(1, 3)))

    gold, output = ({f"w{n}": tuple(analysis() for _ in range(chance.randint(1, 2))) for n in range(20)} for _ in "ab")
    assert metrics.challenge(gold, output)[:2] == pytest.approx((plain_share(output, gold), plain_share(gold, output)))


def test_desai_worked_by_hand():
    gold = analyses(farmer="farm er", owner="own er", walkers="walk er s", bother="bother", boxer="box er, boxer")
    output = analyses(farmer="farm er", owner="owner", walkers="walker s", bother="both er", boxer="boxer")
    assert metrics.cut_words(gold, output)[:2] == pytest.approx((100 / 3, 100 / 3))
    assert metrics.cut_words(gold, output | analyses(boxer="box er", bother="bother"))[:2] == pytest.approx(
        (200 / 3, 50)
    )


def test_the_challenge_format_is_written_and_scored(run, words_file, gold_file, tmp_path):
    (listed := tmp_path / "list.txt").write_text("walked\na,b\n")
    out = run("segment", words_file, "-m", "uml", "--words", listed, "--format", "challenge")[1]
    assert out == "walked\twalk -ed\na,b\ta_b\n"
    run("segment", words_file, "-m", "uml", "--format", "challenge", "-o", saved := tmp_path / "out.txt")
    rows = run("score", gold_file, saved, "--measure", "challenge", "--measure", "desai")[1].splitlines()
    direct = morph.score(morph.induce(morph.read_corpus(words_file), "uml"), gold_file, measures=["Challenge", "Desai"])
    assert [(row.split()[0], float(row.split()[3])) for row in rows[1:]] == list(direct.f1.round(1).items())


def test_an_affix_has_one_name_whether_or_not_the_line_spells_its_word(gold_file):
    output = read_output(Upload("out", b"cats\tcat -s\nladies\tladie.lady -s\n"), morph.read_gold(gold_file))
    assert output.morphemes == analyses(cats="cat -s", ladies="ladie.lady -s")
