"""Reading the tiers of a transcription, and the headwords of a lexicon."""

import re
from collections.abc import Sequence

from morph.corpus.readers.text import warn_of_text
from morph.corpus.readers.tier_choice import Tier, likely_tier, with_other_speakers
from morph.corpus.tally import Tally

# Labels of aligners, of DoReCo (<<fp>um>), of SayMore (%ignore%) and of conversation analysis.
_EVENTS = r"\A(?:sil|SIL|sp|spn|#)\Z|<<\w+>[^<>]*>|(?<!\S)(?:<[^<>]*>|\{[^{}]*\}|\(\([^()]*\)\)|%ignore%|xxx+)(?!\w)"
_BRACKETED = r"|(?<!\S)\[[^\[\]]*\](?!\w)"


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
    peers = with_other_speakers(likely_tier(tiers), tiers)
    choices[default := " + ".join(tier.name for tier in peers)] = peers
    for name in tally.log.choose_tiers(list(choices), tally.options.tier, default):
        for tier in choices[name]:
            _add_tier(tier, tally)


def add_headword(text: str, tally: Tally, bound: bool = False) -> None:
    """A dictionary entry, which is a word unless it is an affix or a clitic."""
    for form in filter(None, re.split(r"[,;] +| [~/] ", text)):  # Variants may share a field.
        form = re.sub(r"_\d$", "", form.strip())  # The number of a homograph.
        if bound or form.startswith(("-", "=")) or form.endswith(("-", "=")):
            tally.log.skip("affixes, clitics and bound stems", form)
        else:
            tally.add_entry(form)


def is_label(value: str) -> bool:
    """Whether an annotation marks a pause or a noise, and no speech."""
    return bool(re.fullmatch(_EVENTS, value))


def _add_tier(tier: Tier, tally: Tally) -> None:
    word_by_word = 5 * sum(" " in value for value in tier.values) < len(tier.values)
    phonetic = 2 * sum(value.startswith("[") for value in tier.values) > len(tier.values)
    events = re.compile(_EVENTS if phonetic else _EVENTS + _BRACKETED)
    for value, runs_on in zip(tier.values, tier.runs_on, strict=True):
        if not tally.options.whitespace_only:
            for label in events.findall(value):
                tally.log.skip("labels of pauses and noises", label)
            value = events.sub("\n", value)
        tally.add_text((" " if word_by_word and runs_on else "\n") + value)
    tally.add_text("\n")
    warn_of_text(events.sub("", " ".join(tier.values[:1000])), tally)
