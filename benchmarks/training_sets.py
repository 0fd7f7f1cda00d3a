"""The corpora with answers on which the networks of `consensus` are fitted."""

import random
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from itertools import islice
from pathlib import Path

import numpy as np
import simplemma
from simplemma.strategies.dictionaries import DefaultDictionaryFactory

import morph
from benchmarks import invented
from benchmarks.consensus_sets import GoldSet
from morph.corpus.corpus import Corpus
from morph.evaluation.gold import Analyses, Roots
from morph.methods.consensus.evidence.gathering import Evidence, gather

# The codes of wordfreq and simplemma, with those that the benchmark sets go by.
_CODES = """ar:ara bg:bul ca:cat cs:ces da:dan de:deu el:ell en:eng es:spa fa:fas fi:fin fr:fra he:heb hi:hin hu:hun
id:ind it:ita lt:lit lv:lav nl:nld pt:por ro:ron ru:rus sv:swe fil:tgl tr:tur sl:slv is:isl"""
WORDFREQ = dict(pair.split(":") for pair in _CODES.split())
DICTIONARIES = {"sw": "swa", "ka": "kat", "cy": "cym", "gd": "gla", "se": "sme", "et": "est", "sq": "sqi", "hy": "hye"}
TABLES, INVENTED_TEXTS, SMALL = 200, 24, 3000


@dataclass
class TrainingSet:
    kind: str
    language: str
    corpus: Corpus
    lemmas: Mapping[str, object] = field(default_factory=dict)
    segmentations: Analyses = field(default_factory=dict)
    roots: Roots = field(default_factory=dict)

    @cached_property
    def evidence(self) -> Evidence:
        return gather(self.corpus)


def training_sets(folder: Path) -> Iterator[TrainingSet]:
    yield from _with_lemmas(folder)
    yield from _with_morphs(folder)
    for number, (code, language) in enumerate(WORDFREQ.items()):
        corpus = _from_wordfreq(code, number)
        yield TrainingSet("wordfreq", language, corpus, _lemmatised(corpus, code))
    for code, language in DICTIONARIES.items():
        yield TrainingSet("dictionary", language, *_from_dictionary(code))
    for seed in range(TABLES):
        yield _invented("table", seed, invented.table(seed))
    for seed in range(INVENTED_TEXTS):
        yield _invented("invented", seed, invented.text(seed))


def _with_lemmas(folder: Path) -> Iterator[TrainingSet]:
    for path in sorted(folder.glob("*/*/lemmas.tsv")):
        corpus = morph.read_corpus(path.with_name("corpus.txt"))
        yield TrainingSet(path.parts[-3], path.parent.name, corpus, morph.read_gold(path).lemmas)
    codes = {language: code for code, language in WORDFREQ.items()}
    for path in sorted(folder.glob("lexemes/*/corpus.txt")):
        corpus = morph.read_corpus(path)
        yield TrainingSet("lexemes", path.parent.name, corpus, _lemmatised(corpus, codes[path.parent.name]))


def _with_morphs(folder: Path) -> Iterator[TrainingSet]:
    for kind in ("segmentation", "frequent", "roots"):
        for path in sorted(folder.glob(f"{kind}/*/gold.tsv")):
            corpus, gold = morph.read_corpus(path.with_name("corpus.txt")), morph.read_gold(path)
            language, _, variant = path.parent.name.partition("-")
            cuts = {word: analyses for word, analyses in gold.segmentations.items() if word in corpus}
            yield TrainingSet(variant or kind, language, corpus, {}, cuts, gold.roots)
            if kind == "segmentation" and not variant:
                small = GoldSet(language, corpus, gold.segmentations).sample(SMALL)
                yield TrainingSet(
                    "small", language, small.corpus, {}, {w: a for w, a in small.gold.items() if w in small.corpus}
                )


def _from_wordfreq(code: str, number: int) -> Corpus:
    """By turns the words of a short, a middling and a long text, and the top of the list."""
    counts = morph.load_sample(f"wordfreq:{code}", 60_000).counts
    if number % 4 == 3:
        return Corpus.from_words(dict(islice(counts.items(), 20_000 if number % 8 == 7 else 3000)))
    weights = np.array(list(counts.values()), float)
    drawn = np.random.default_rng(number).multinomial((5000, 15_000, 40_000)[number % 4], weights / weights.sum())
    return Corpus.from_words(dict(zip(counts, drawn.tolist(), strict=True)))


def _lemmatised(corpus: Corpus, code: str) -> dict[str, str]:
    code = "tl" if code == "fil" else code
    spellings = ((word, spelled) for word in corpus.words for spelled in (word.capitalize(), word))
    return {word: simplemma.lemmatize(one, code).lower() for word, one in spellings if simplemma.is_known(one, code)}


def _from_dictionary(code: str) -> tuple[Corpus, dict[str, str]]:
    """A language without counts gets likely ones: short lemmas are common, and so are some endings."""
    forms = defaultdict(list)
    for word, lemma in DefaultDictionaryFactory(cache_max_size=1).get_dictionary(code).items():
        if word.isalpha() and word == word.lower():
            forms[lemma.lower()].append(word)
    chance = random.Random(0)
    ranked = sorted(sorted(forms), key=lambda one: len(one) + chance.gauss(0, 2.5) - min(np.log(len(forms[one])), 2))
    cells: defaultdict[tuple[str, str], float] = defaultdict(lambda: chance.lognormvariate(0, 1.2))
    counts: Counter[str] = Counter()
    lemmas: dict[str, str] = {}
    drawn = chance.choices(ranked[:4000], [1 / (rank + 5) for rank in range(len(ranked[:4000]))], k=9000)
    for lemma, times in Counter(drawn).most_common():
        own = sorted(forms[lemma])
        weights = [cells[w[:2] * (w[0] != lemma[0]), w[-2:]] * 0.7 ** len(w) * (3 if w == lemma else 1) for w in own]
        for word in chance.choices(own, weights, k=times):
            counts[word] += 1
            lemmas.setdefault(word, lemma)
    return Corpus.from_words(counts), lemmas


def _invented(kind: str, seed: int, words: Mapping[str, invented.Word]) -> TrainingSet:
    return TrainingSet(
        kind,
        f"{kind} {seed}",
        Corpus.from_words({text: word.times for text, word in words.items()}),
        {text: word.lexeme for text, word in words.items()},
        {text: (tuple(morph for morph, _ in word.morphs),) for text, word in words.items()},
        {text: _root_letters(word.morphs) for text, word in words.items()},
    )


def _root_letters(morphs: invented.Morphs) -> tuple[int, ...]:
    return tuple(np.flatnonzero([is_root for text, is_root in morphs for _ in text]).tolist())
