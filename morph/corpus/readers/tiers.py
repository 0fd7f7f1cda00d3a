"""Choosing the tier that holds the language's words, in files where the author names the tiers."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

import regex

from morph.corpus.readers.text import warn_of_text
from morph.corpus.tally import Tally

_LIKELY = regex.compile(
    r"t|tx|txt|text\w*|trs|transcri\w+|transkri\w+|orth\w*|ort|utt\w*|words?|wd|w|mots?|palabras?|wort|wörter"
    r"|sentences?|phrases?|speech|spch|lx|lex|headword|текст|слова"
).fullmatch
_UNLIKELY = regex.compile(
    r"g|g[elnr]|gls|glos\w*|f|ft\w?|free|lit|transl(?!it)\w*|tradu\w+|übersetzung|перевод|eng|english|p|ps|pos|msa"
    r"|m|mb|mr|morph\w*|cf|hn|phones?|phonemes?|segments?|mau|syl\w*|tones?|pitch|gest\w*|gaze|n[tq]|notes?"
    r"|comments?|ref|id|segnum|title|name|dt|date|d[en]|x[en]|elan\w*|participant|sh"
).fullmatch
_SPEAKER = re.compile(r"@.*$|^.* - |^[A-Z]\d?_")
_WORDS = regex.compile(r"\p{L}[\p{L}\p{M}]*").findall
_IS_EVENT = re.compile(r"<[^<>]*>|\[[^\[\]]*\]|\{[^{}]*\}|sil|sp|spn|#|xxx").fullmatch


@dataclass
class Tier:
    name: str
    kind: str = ""
    """The type that it shares with the same tier of other speakers."""
    speaker: str = ""
    controlled: bool = False
    """Its values come from a fixed list of labels."""
    values: list[str] = field(default_factory=list)
    runs_on: list[bool] = field(default_factory=list)
    """For each value, whether it follows the one before without a break."""


def likely_tier(tiers: Sequence[Tier]) -> Tier:
    """Judged by name where the name says anything, and then by how rich a vocabulary it has."""
    words = {tier.name: _WORDS(" ".join(tier.values[:3000])) for tier in tiers}
    variety = {name: len(set(found)) for name, found in words.items()}
    suspect = {tier.name: _is_unlikely(tier) for tier in tiers}
    richest = max((variety[name] for name in words if not suspect[name]), default=0)

    def merit(tier: Tier) -> tuple[bool, ...]:
        found = words[tier.name]
        named = any(map(_LIKELY, _name_parts(tier.name) or _name_parts(tier.kind))) or _LIKELY(tier.kind.lower())
        return (
            bool(found),
            not suspect[tier.name],
            bool(named) and variety[tier.name] >= richest / 5,
            sum(map(len, found)) > 1.7 * len(found),  # Not phones.
            variety[tier.name] >= richest / 2,
        )

    return max(tiers, key=merit)


def read_tiers(tiers: Sequence[Tier], tally: Tally) -> None:
    """Read the tier that the user chose or else the likely one, together with its like for other speakers."""
    if not tiers:
        return
    seen: set[str] = set()
    for number, tier in enumerate(tiers, 1):
        tier.name = " ".join(tier.name.split())
        if not tier.name or tier.name in seen:
            tier.name = f"{tier.name} (tier {number})".strip()
        seen.add(tier.name)
    choices: dict[str, Sequence[Tier]] = {tier.name: [tier] for tier in tiers}
    likely = likely_tier(tiers)
    peers = [tier for tier in tiers if tier is likely or (tier.values and _are_peers(tier, likely))]
    choices[default := " + ".join(tier.name for tier in peers)] = peers
    wanted = tally.options.tier
    if wanted not in choices and all(name in choices for name in wanted.split(" + ")):
        choices[wanted] = [tier for name in wanted.split(" + ") for tier in choices[name]]
    for tier in choices[tally.log.choose_tier(list(choices), wanted, default)]:
        _add_tier(tier, tally)


def add_headword(text: str, tally: Tally, bound: bool = False) -> None:
    """A dictionary entry, which is a word unless it is an affix or a clitic."""
    if bound or text.startswith(("-", "=")) or text.endswith(("-", "=")):
        tally.log.skip("affixes, clitics and bound stems", text)
    elif text:
        tally.add_entry(text)


def _name_parts(name: str) -> list[str]:
    return regex.findall(r"\p{L}+", _SPEAKER.sub("", name).lower())


def _is_unlikely(tier: Tier) -> bool:
    parts = _name_parts(tier.name)
    # A lone letter is a Toolbox marker, but a speaker's initial when it is a capital or part of a longer name.
    telling = [part for part in parts if len(part) > 1 or _SPEAKER.sub("", tier.name).lstrip("\\") == part]
    return tier.controlled or any(map(_UNLIKELY, telling + [part for part in _name_parts(tier.kind) if len(part) > 1]))


def _are_peers(tier: Tier, likely: Tier) -> bool:
    if _SPEAKER.sub("", tier.name) == _SPEAKER.sub("", likely.name):
        return True
    other_speaker = bool(tier.speaker and likely.speaker) and tier.speaker != likely.speaker
    return other_speaker and tier.kind == likely.kind and not _is_unlikely(tier)


def _add_tier(tier: Tier, tally: Tally) -> None:
    word_by_word = 5 * sum(" " in value for value in tier.values) < len(tier.values)
    for value, runs_on in zip(tier.values, tier.runs_on, strict=True):
        if _IS_EVENT(value) and not tally.options.whitespace_only:
            tally.log.skip("labels of pauses and noises", value)
            value = "\n"
        tally.add_text((" " if word_by_word and runs_on else "\n") + value)
    tally.add_text("\n")
    warn_of_text(" ".join(tier.values[:1000]), tally.log)
