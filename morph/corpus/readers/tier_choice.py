"""Finding the tiers that hold the language's words, in files where the author names the tiers."""

import re
from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import dataclass, field

import regex

_LIKELY = regex.compile(
    r"t|tx|txt|text\w*|trs|transcri\w+|transkri\w+|orth\w*|ort|ortogr\w+|po|utt\w*|words?|wd|w|tokens?|tokeni[sz]\w+"
    r"|mots?|palabras?|wort|wörter|äußerung|sentences?|phrases?|frases?|speech|spch|lx|lex|headword|текст|слова"
).fullmatch
_UNLIKELY = regex.compile(
    r"g|g[elnr]|gls|mgl|glos\w*|f|ft\w?|f[en]|t[fln]|free|lit|transl(?!it)\w*|trad|tradu\w+|übersetzung|перевод|翻译"
    r"|eng|english|p|ps|pos|msa|m|mb|mr|mph|morph\w*|lemmas?|cf|hn|ph|phon|phones?|phonemes?|segments?|mau|syl\w*"
    r"|tones?|pitch|gest\w*|gaze|noises?|pauses?|events?|activity|meta\w*|n[tq]|not[ae]s?|comm?ent\w*|ref|id|segnum"
    r"|punct|title|name|dt|date|d[en]|def|x[en]|elan\w*|participant|sh"
).fullmatch
_SPEAKER = re.compile(r"@.*$|^.* - |^[A-Z]\d?_")
_INITIALS = re.compile(r"(?<=[a-z]{2})[_ -][A-Z]{2}$|^[A-Z]{2}[_ -](?=[A-Z]?[a-z]{2})")
# Between ELAN and FLEx a tier is called speaker_level-item-language, and a language code can look like any label.
_FLEX_NAME = re.compile(r"(?:.*_)?(\w+-(?:txt|gls|lit))-[a-z]{2,3}(?:-[\w-]+)?")
_WORDS = regex.compile(r"\p{L}[\p{L}\p{M}]*").findall


@dataclass(eq=False)
class Tier:
    name: str
    kind: str = ""
    """The type that it shares with the same tier of other speakers."""
    speaker: str = ""
    controlled: bool = False
    """Its values come from a fixed list of labels."""
    dependent: bool = False
    """It annotates another tier, as a translation does, and not the recording."""
    values: list[str] = field(default_factory=list)
    runs_on: list[bool] = field(default_factory=list)
    """For each value, whether it follows the one before without a break."""
    spans: list[tuple[float, float]] = field(default_factory=list)
    """The stretches of the recording that it covers, in order."""


def likely_tier(tiers: Sequence[Tier]) -> Tier:
    """Judged by name where the name says anything, then by its place and by how rich a vocabulary it has."""
    words = {tier: _WORDS(" ".join(tier.values[:3000])) for tier in tiers}
    variety = {tier: len(set(found)) for tier, found in words.items()}
    richest = max((variety[tier] for tier in tiers if not _is_unlikely(tier)), default=0)

    def merit(tier: Tier) -> tuple[bool, ...]:
        named = any(map(_LIKELY, _name_parts(tier.name) or _name_parts(tier.kind))) or _LIKELY(tier.kind.lower())
        varied = variety[tier] >= richest / 5
        return (
            bool(words[tier]),
            not _is_unlikely(tier),
            bool(named) and varied,
            sum(map(len, words[tier])) > 1.7 * len(words[tier]),  # Not phones.
            not named and not tier.dependent and varied,
            variety[tier] >= richest / 2,
        )

    return max(tiers, key=merit)


def with_other_speakers(likely: Tier, tiers: Sequence[Tier]) -> list[Tier]:
    """`likely` and the tiers that do its job for other speakers, in the file's order."""
    peers = [likely]
    for tier in tiers:
        if tier is likely or not tier.values:
            continue
        alike = _role(tier) == _role(likely) and not _is_unlikely(tier)
        if _SPEAKER.sub("", tier.name) == _SPEAKER.sub("", likely.name) or (
            alike and all(_is_another_voice(tier, peer) for peer in peers)
        ):
            peers.append(tier)
    return [tier for tier in tiers if tier in peers]


def _name_parts(name: str) -> list[str]:
    name = flex[1] if (flex := _FLEX_NAME.fullmatch(name)) else _SPEAKER.sub("", name)
    if _LIKELY((rest := _INITIALS.sub("", name)).lower()):  # As in tx_MB, where MB is no line of morphs.
        name = rest
    return [part.lower() for part in regex.findall(r"\p{Lu}?\p{Ll}+|\p{L}+", name)]


def _is_unlikely(tier: Tier) -> bool:
    parts = _name_parts(tier.name)
    # A lone letter is a Toolbox marker, but a speaker's initial when it is a capital or part of a longer name.
    telling = [part for part in parts if len(part) > 1 or _SPEAKER.sub("", tier.name).lstrip("\\") == part]
    telling += [part for part in _name_parts(tier.kind) if len(part) > 1]
    first = {value for value in tier.values[:20] if value.count(" ") < 2}
    numbering = len({value.rstrip("0123456789") for value in first}) == 1 < len(first)  # story.001, story.002
    return tier.controlled or numbering or any(map(_UNLIKELY, telling))


def _role(tier: Tier) -> tuple[str, bool, list[str]]:
    return tier.kind, tier.dependent, [part for part in _name_parts(tier.name) if len(part) > 1 and _LIKELY(part)]


def _is_another_voice(tier: Tier, other: Tier) -> bool:
    """Where no participant is named: speakers take turns, while a translation covers the same time as its text."""
    if tier.speaker and other.speaker:
        return tier.speaker != other.speaker
    return bool(tier.spans and other.spans) and max(_share_within(tier, other), _share_within(other, tier)) < 0.7


def _share_within(tier: Tier, other: Tier) -> float:
    middles = [(start + end) / 2 for start, end in tier.spans[:1000]]
    before = [bisect_right(other.spans, middle, key=lambda span: span[0]) for middle in middles]
    return sum(n > 0 and middle <= other.spans[n - 1][1] for n, middle in zip(before, middles, strict=True)) / len(
        before
    )
