"""A partly analysed text in an invented language, as FLEx exports it."""

from xml.sax.saxutils import escape

import morph
from morph.core.interlinear.text import Interlinear
from morph.corpus.read import Upload
from morph.corpus.sentences import places_in, texts_of

OWN = morph.Corrections().with_own_analyses()
NOUNS = {"kalu": "house", "temi": "dog", "sopa": "river", "wiru": "child", "panda": "stone"}
PERSONS = {"ni": "1", "mu": "2"}
UNANALYSED = ["Nibolutak", "bolu", "mubolu", "bolutak"]


def item(type, text, lang="en"):
    return f'<item type="{type}" lang="{lang}">{escape(text)}</item>'


def word(text, *morphs, status=""):
    """Each morph is its form with its signs, its gloss, and perhaps its entry."""
    written = []
    for form, gloss, *entry in morphs:
        type = {"-": "suffix", "=": "enclitic"}.get(form[0], "prefix" if form[-1] == "-" else "stem")
        lines = item("txt", form, "xyz") + item("cf", (*entry, form)[0], "xyz") + item("gls", gloss)
        written.append(f'<morph type="{"infix" if form[0] == form[-1] == "-" else type}">{lines}</morph>')
    attribute = f' analysisStatus="{status}"' * bool(status)
    return f"<word>{item('txt', text, 'xyz')}{f'<morphemes{attribute}>' + ''.join(written) + '</morphemes>' if morphs else ''}</word>"  # noqa: E501


def phrase(words, translation="", end="."):
    marks = f"<word>{item('punct', end, 'xyz')}</word>"
    return f"<phrase><words>{''.join(words)}{marks}</words>{item('gls', translation)}</phrase>"


def flextext(**texts):
    body = "".join(
        f"<interlinear-text>{item('title', title)}<paragraphs><paragraph><phrases>{''.join(phrases)}</phrases>"
        "</paragraph></paragraphs></interlinear-text>"
        for title, phrases in texts.items()
    )
    return f'<?xml version="1.0" encoding="utf-8"?>\n<document version="2">{body}</document>'


def _forms(stem, gloss):
    root = (stem, gloss)
    return [
        word(stem.title(), root),
        word(f"{stem}tak", root, ("-tak", "PL")),
        *(word(f"{prefix}{stem}", (f"{prefix}-", person), root) for prefix, person in PERSONS.items()),
        word(f"ni{stem}takse", ("ni-", "1"), root, ("-tak", "PL"), ("-se", "LOC")),
    ]


STORY = flextext(
    Things=[phrase(_forms(stem, gloss), f"The {gloss} & its kin.") for stem, gloss in NOUNS.items()],
    Talk=[
        phrase(map(word, UNANALYSED), "My fish!", "!"),
        phrase(
            [
                word("Kalũpo", ("kalu", "house"), ("-Ṽpo", "PST")),
                word("temidak", ("temi", "dog"), ("-dak", "PL", "-tak")),
                word("sopake", ("sopa", "river"), ("=ke", "INS")),
                word("humabi", ("-um-", "AV"), ("habi", "weave")),
                word("yo", ("wen", "go"), ("-ri", "PST")),
            ]
        ),
    ],
)


def read(*files, **options):
    return morph.read_corpus(
        [Upload(name, text.encode()) for name, text in files or [("story.flextext", STORY)]], **options
    )


def sentences(result, doubts=False):
    places = [place for text in texts_of(result.corpus) for place in places_in(text)]
    return list(Interlinear(result, doubts).sentences(places))
