"""The main line of CHAT, TalkBank's transcription format, whose codes are also used in ELAN tiers."""

import re
from collections.abc import Sequence

from morph.corpus.tally import Tally

_TOKEN = re.compile(
    r"""(?P<time>\x15[^\x15]*\x15?|•\d+_\d+•)
    |(?P<code>\[[^\[\]]*\])              # Says something of the words before it: [/], [: going to], [=! cries].
    |(?P<pause>\([\d:.]*\.\d*\))
    |(?P<end>\+[^\s\w\[\x15]+|[„‡])      # Ends or links utterances: +..., +/., +<.
    |(?P<word>[^\s<>\[\]\x15]+)""",
    re.VERBOSE,
)
# Events, fillers and fragments; omitted words; and speech that was not transcribed.
_IS_NO_WORD = re.compile(r"[“\"‹⌈⌊]*(?:&|0|(?:xxx?|yyy?|www)(?!\w))").match
# The stuttered start of a word, and what follows a word to give its language, kind or class: @s:eng, @c, $n.
_ANNOTATION = re.compile(r"↫[^↫]*↫|[@$][\w:&+$-]*")
# Lengthening, pauses, stress, compounds, clitics, unspoken sounds, overlap, underlining, pitch and voice quality.
_MARKS = ":^ˈˌ≠+~#()⌈⌉⌊⌋‹›〔〕\x01\x02↑↓⇗↗→↘⇘∞≈≋∙∆∇⁎⁇°◉▁▔☺♋∬∮§∾↻⤇⤆↫"
_ONLY_IN_CHAT = re.compile(r"(?<!\S)&[=+~-]\w|\[(?:/+|!|=!? [^\]]*|[:+*-] [^\]]*)\]|\w@s:[a-z]{3}\b")
_SPECIAL_FORM = re.compile(r"\w@(?:[bcdfilnos]|wp)(?![\w@])")


def spoken_words(line: str, tally: Tally) -> str:
    """An utterance as plain text: what was said, with its repetitions, and each shortened word in full."""
    letters = tally.options.extra_letters + "".join(tally.options.letter_groups)
    marks = dict.fromkeys(ord(mark) for mark in _MARKS if mark not in letters)
    words = []
    for token in _TOKEN.finditer(line):
        if token.lastgroup == "end":
            words.append(",")
        elif token.lastgroup == "word" and not _IS_NO_WORD(token[0]):
            words.append(_ANNOTATION.sub("", token[0]).translate(marks))
        elif token.lastgroup != "time":
            tally.log.skip("CHAT codes, fillers and omitted words", token[0])
    return " ".join(words)


def uses_chat_codes(values: Sequence[str]) -> bool:
    """An @ alone is no sign of them, as it is also typed for a schwa."""
    text = "\n".join(values)
    return bool(_ONLY_IN_CHAT.search(text)) or 0 < text.count("@") == len(_SPECIAL_FORM.findall(text)) < len(values) / 2
