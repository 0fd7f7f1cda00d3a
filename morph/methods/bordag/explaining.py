"""One sentence on which stage made each cut in a word, or why none did."""

from morph.core.notation import counted, show_affix, show_morphs
from morph.methods.bordag.detail import Match, Place, Profile, Varieties
from morph.methods.bordag.letters import CAUTIOUS_TRIE
from morph.methods.bordag.segmenting import STAGE_NAMES
from morph.methods.bordag.trie import BACKWARD, FORWARD, deepest_node

MOST_CUTS_TOLD = 4


def explain(found: Varieties, word: str) -> str:
    profile = found.profile(word)
    cuts = [(at, place) for at, place in enumerate(profile.places, 1) if place.stage]
    if not profile.places:
        return "Not cut: a word of 1 letter has no place to cut."
    if not cuts:
        return f"Not cut: {profile.unscored or _too_low(found, profile)}, and {_no_match(found, profile)}."
    clauses = [_why_cut(found, profile, at, place) for at, place in cuts[:MOST_CUTS_TOLD]]
    if len(cuts) > MOST_CUTS_TOLD:
        clauses.append(f"and {counted(len(cuts) - MOST_CUTS_TOLD, 'more time')}")
    return f"Cut {'; '.join(clauses)}."


def _why_cut(found: Varieties, profile: Profile, at: int, place: Place) -> str:
    settings, where = found.settings, f"at {show_morphs((place.before, place.after))}"
    if place.round:
        later = f", reached in round {place.round}" if place.round > 1 else ""
        return (
            f"{where} because letter variety among {counted(len(profile.similar), 'similar word')} scores "
            f"{_score(place)} there (threshold {settings.threshold:g}{later})"
        )
    if match := place.match:
        is_suffix = match.kind == "suffix"
        letters = profile.letters[at:] if is_suffix else profile.letters[:at]
        affix = "".join(letters[: match.affix_length] if is_suffix else letters[-match.affix_length :])
        cautious = place.stage == STAGE_NAMES[CAUTIOUS_TRIE]
        needs = f"more than {settings.trie_examples}" if cautious else "only 1"
        return (
            f"{where} by the {place.stage}, which found {show_affix(affix, match.kind)} in {match.votes:,} of "
            f"{_matching(match)} (it needs {needs})"
        )
    splitter = found.segmenter.compounds
    assert splitter
    return (
        f"{where} as a compound, whose parts are words of at least {counted(splitter.shortest, 'letter')} "
        f"and {counted(splitter.floor, 'occurrence')}"
    )


def _score(place: Place) -> str:
    # Rounded down, so that a score just under the threshold does not seem to reach it.
    return f"{int(place.score * 100) / 100:g}"


def _matching(match: Match) -> str:
    edge = "last" if match.kind == "suffix" else "first"
    letters = counted(match.depth, "letter") if match.depth > 1 else "letter"
    return f"{counted(match.total, 'cut word')} with the same {edge} {letters}"


def _too_low(found: Varieties, profile: Profile) -> str:
    settings = found.settings
    best = max(profile.places, key=lambda place: place.score)
    scored = f"the best score, {_score(best)} at {show_morphs((best.before, best.after))},"
    if best.score >= settings.threshold:
        return f"{scored} would leave a stem of under {counted(settings.min_stem_length, 'letter')}"
    return f"{scored} is under the threshold of {settings.threshold:g}"


def _no_match(found: Varieties, profile: Profile) -> str:
    """Why the last classifier did not decide, by its deeper match."""
    if not found.segmenter.classifiers:
        return "the tries are switched off"
    _, tries, conditions = found.segmenter.classifiers[-1]
    codes, length = found.segmenter.trace([profile.word])[0].codes, len(profile.letters)
    matches = [Match.at(tries, root, deepest_node(tries, codes, 0, length, root)) for root in (BACKWARD, FORWARD)]
    match = max(matches, key=lambda match: match.depth)
    if not match.depth:
        return "no cut word begins or ends as it does"
    if match.affix_length > match.depth:
        return f"it lacks the commonest {match.kind} of the {_matching(match)}"
    letters = (
        profile.letters[-match.affix_length :] if match.kind == "suffix" else profile.letters[: match.affix_length]
    )
    affix = show_affix("".join(letters), match.kind)
    if length - match.affix_length < conditions.shortest_stem:
        return f"taking {affix} off would leave under {counted(conditions.shortest_stem, 'letter')}"
    needed = counted(max(match.affix_length + conditions.margin, conditions.depth), "letter")
    return (
        f"for {affix} the cautious trie has {_matching(match)}, where it needs more than {conditions.examples} "
        f"that share {needed}"
    )
