"""Corpora that work offline: those in sample_corpora/, and the word lists of the wordfreq package."""

from dataclasses import dataclass, replace

from morph.bundled import bundled
from morph.corpus.assembly import assemble, most_frequent
from morph.corpus.corpus import Corpus
from morph.corpus.log import Log
from morph.corpus.options import ReadOptions
from morph.corpus.read import read_corpus
from morph.corpus.report import Reading
from morph.corpus.tally import Tally
from morph.errors import MorphError

WORDFREQ_SIZE = 20_000


@dataclass(frozen=True)
class Sample:
    title: str
    description: str
    source: str
    licence: str
    has_contexts: bool
    file: str = ""


SAMPLES = {
    "english-bible": Sample(
        "English Bible",
        "Modern English words with their neighbours, as trigram counts.",
        "The World English Bible with Deuterocanon (eBible.org), from Debian's sword-text-web",
        "Public domain",
        True,
        "english-bible.trigrams.tsv.xz",
    ),
    "spanish-bible": Sample(
        "Spanish Bible",
        "Spanish words in the spelling of 1909, rich in verb forms, with their neighbours as trigram counts.",
        "The Reina-Valera Bible of 1909, from Debian's sword-text-sparv",
        "Public domain",
        True,
        "spanish-bible.trigrams.tsv.xz",
    ),
    "wordnet": Sample(
        "English WordNet lemmas",
        "Dictionary headwords without counts: much derivation and little inflection.",
        "The one-word lemmas of WordNet 3.0, from Debian's wordnet-base",
        "WordNet 3.0 licence, in sample_corpora/wordnet-licence.txt; copyright 2006 by Princeton University",
        False,
        "wordnet.txt.xz",
    ),
    "constructed": Sample(
        "Keluma (a constructed language)",
        "Generated sentences of an invented language with two noun classes, five cases, tense and person suffixes, "
        "a negative prefix and one alternation. Its exact segmentations and lemmas come with it.",
        "Constructed, not a natural language: generated from the grammar in sample_corpora/constructed.py",
        "Part of Morph, on the same terms",
        True,
        "constructed.txt",
    ),
}

_WORDFREQ = Sample(
    "wordfreq",
    "Counts are estimates per 100 million words, and case is folded (so ß is ss and ς is σ).",
    "The wordfreq package by Robyn Speer, from Wikipedia, OpenSubtitles, SUBTLEX, Google Books and other text",
    "CC BY-SA 4.0",
    False,
)
_WORDFREQ_LANGUAGES = """ar Arabic, bn Bengali, bg Bulgarian, ca Catalan, zh Chinese, cs Czech, da Danish, nl Dutch,
en English, fil Filipino, fi Finnish, fr French, de German, el Greek, he Hebrew, hi Hindi, hu Hungarian, is Icelandic,
id Indonesian, it Italian, ja Japanese, ko Korean, lv Latvian, lt Lithuanian, mk Macedonian, ms Malay, nb Norwegian,
fa Persian, pl Polish, pt Portuguese, ro Romanian, ru Russian, sh Serbo-Croatian, sk Slovak, sl Slovenian, es Spanish,
sv Swedish, ta Tamil, tr Turkish, uk Ukrainian, ur Urdu, vi Vietnamese"""


def wordfreq_languages() -> dict[str, str]:
    """The English name for each language code of wordfreq, in order of name."""
    return dict(entry.split() for entry in _WORDFREQ_LANGUAGES.split(","))


def load_sample(name: str, size: int | None = None) -> Corpus:
    """A key of SAMPLES, or "wordfreq:" and a language code. `size` keeps that many of the most frequent words.

    >>> load_sample("wordfreq:es", 3).words
    ('de', 'la', 'que')
    """
    if size is not None and (isinstance(size, bool) or not isinstance(size, int) or size < 1):
        raise MorphError(f"The size of a sample must be a whole number of words from 1 up, not {size!r}.")
    if name.startswith("wordfreq:"):
        return _wordfreq(name.removeprefix("wordfreq:"), size or WORDFREQ_SIZE)
    if name not in SAMPLES:
        raise MorphError(f"There is no sample called {name!r}. Choose {', '.join(SAMPLES)}, or one like wordfreq:es.")
    sample = SAMPLES[name]
    corpus = read_corpus(bundled("sample_corpora") / sample.file, encoding="utf-8")
    reading = Reading(sample.title, corpus.readings[0].format, notes=_credits(sample))
    corpus = replace(corpus, name=sample.title, readings=(reading,))
    if name == "constructed":
        segmentations = {word: (tuple(cut.split()),) for word, cut in _pairs("constructed-gold.tsv")}
        lemmas = {word: (lemma,) for word, lemma in _pairs("constructed-lemmas.tsv")}
        corpus = replace(corpus, segmentations=segmentations, lemmas=lemmas)
    return most_frequent(corpus, size) if size and size < len(corpus) else corpus


def _credits(sample: Sample) -> tuple[str, ...]:
    return sample.description, f"Source: {sample.source}.", f"Licence: {sample.licence}."


def _pairs(file: str) -> list[list[str]]:
    return [line.split("\t") for line in (bundled("sample_corpora") / file).read_text("utf-8").splitlines()]


def _wordfreq(code: str, size: int) -> Corpus:
    languages = wordfreq_languages()
    if code not in languages:
        raise MorphError(f"wordfreq has no language with the code {code!r}. Choose one of: {', '.join(languages)}.")
    import wordfreq

    log = Log(f"{languages[code]} (wordfreq)", "counts", notes=list(_credits(_WORDFREQ)))
    tally = Tally(ReadOptions())
    tally.begin(log)
    # Straight from the file, because wordfreq's own lists stay in its cache for good.
    for centibels, words in enumerate(wordfreq.read_cBpack(wordfreq.available_languages()[code])):
        count = max(round(1e8 * wordfreq.cB_to_freq(-centibels)), 1)
        for word in words:
            if word.isalpha() or not any(map(str.isdigit, word)):  # It writes every number as a pattern of zeros.
                tally.add_entry(word, count)
            if len(tally.entries) == size:
                return assemble(tally, [log], log.source)
    log.notes.append(f"This is all that wordfreq has for {languages[code]}.")
    return assemble(tally, [log], log.source)
