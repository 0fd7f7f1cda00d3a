"""What a first placing of all the stems says about each: which affixes are common, and which vowels drop."""

import numpy as np

from morph.methods.consensus.evidence.gathering import Evidence
from morph.methods.consensus.evidence.lattice import Array
from morph.methods.consensus.evidence.strings import EMPTY, LEFT, RIGHT, Strings
from morph.methods.consensus.lexicon.stems import Priors, Stems, place_stems

AFFIX_WEIGHT, RARE_AFFIX = 0.65, -4.0
"""Chosen on the sets with gold cuts: how much the log of an affix's share counts, and its floor."""
SURE_FORMS = 10
"""A lexeme counts by the square of its forms, up to so many. Hablar and hablado alone would speak for -r and -do."""
# Reasoned: an elided vowel must explain most of its lexemes' forms, and be seen both kept and dropped.
FEWEST_LEXEMES = 3
COMMON_AFFIX, EXPLAINED, EACH_WAY = 0.01, 0.75, 0.1


def stem_priors(evidence: Evidence, odds: Array, head: Array, centrality: Array) -> Priors:
    strings = evidence.strings
    affix = strings.affix.copy()
    affix[:, strings.starts] = EMPTY
    flat = Priors(np.zeros(affix.shape), np.zeros((2, len(strings.is_vowel)), bool))
    rigid = place_stems(evidence, odds, head, centrality, flat, alternating=False)
    elided = np.array([_elided(strings, affix[side], rigid, head, side) for side in (LEFT, RIGHT)])
    priors = Priors(_shares(affix, rigid, head), elided)
    stems = place_stems(evidence, odds, head, centrality, priors, alternating=True)
    return Priors(_shares(affix, stems, head), elided)


def _shares(affix: Array, stems: Stems, head: Array) -> Array:
    """For each side and gap, the weighted log of how common the letters beyond it are as an affix."""
    rows, weight = [], np.minimum(np.bincount(head)[head[stems.is_regular]], SURE_FORMS) ** 2
    for own, edge in zip(affix, stems.span, strict=True):
        uses = np.bincount(own[edge[stems.is_regular]], weight * len(weight) / max(weight.sum(), 1), own.max() + 1) + 1
        rows.append(AFFIX_WEIGHT * np.maximum(np.log(uses / uses.max()), RARE_AFFIX)[own])
    return np.array(rows)


def _elided(strings: Strings, affix: Array, stems: Stems, head: Array, side: int) -> Array:
    """For each letter, whether it is a stem's vowel that only looks like an affix, as the e of e.ed.es.ing does.

    Such a vowel stays before the consonantal affixes of the plain lexemes (love-s), and drops before their
    vocalic ones (lov-ing).
    """
    words, step = np.flatnonzero(stems.is_regular), 2 * side - 1
    edge, lexeme = stems.span[side, words], head[words]
    length = np.abs(strings.starts[words + side] - edge)
    whole, rest = affix[edge], affix.take(edge + step, mode="clip")
    first, second = (strings.letters.take(edge + step * steps - side, mode="clip") for steps in (1, 2))
    is_plain = np.isin(lexeme, lexeme[length == 0])
    uses = np.bincount(whole[is_plain & (length > 0)], minlength=len(strings.words_with))
    is_common = uses > COMMON_AFFIX * uses.sum()
    is_lone, elided = ~is_plain & (length == 1) & strings.is_vowel[first], np.zeros(len(strings.is_vowel), bool)
    for vowel in np.flatnonzero(np.bincount(first[is_lone]) >= FEWEST_LEXEMES):
        others = np.isin(lexeme, lexeme[is_lone & (first == vowel)]) & ~(is_lone & (first == vowel))
        kept = ((first == vowel) & (length > 1) & is_common[rest] & ~strings.is_vowel[second])[others]
        dropped = (strings.is_vowel[first] & is_common[whole])[others]
        if others.any() and (kept | dropped).mean() >= EXPLAINED:
            elided[vowel] = min(kept.mean(), (dropped & (first != vowel)[others]).mean()) >= EACH_WAY
    return elided
