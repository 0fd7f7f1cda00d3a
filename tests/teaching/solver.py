"""A slow and obvious student. It sees each form with its meanings, and knows nothing of the key or the generator.

It learns what each meaning may look like from pairs of forms that differ in that meaning alone. Then it tries every
way of sharing out a word's letters among its meanings such that a stem stays the same, and keeps those with the
fewest positions and allomorphs, and of them those with the fewest cuts.
"""

from collections import defaultdict
from functools import cache
from itertools import combinations, groupby, pairwise, permutations, product

VOWELS = set("aeiouəāīūɛɔɨäöüıɪʊ")
LETTERS, SIDES = 1, 2


def one_difference(word, other):
    """What `word` has between the beginning and the end that the two share, in each way of seeing it."""
    room = min(len(word), len(other))
    shared = [
        (start, end)
        for start in range(room + 1)
        for end in range(room - start + 1)
        if word[:start] == other[:start] and word[len(word) - end :] == other[len(other) - end :]
    ]
    return {word[start : len(word) - end] for start, end in shared if start + end == max(map(sum, shared))} - {""}


@cache
def masks(word, other):
    """`word` with a space for each letter of a longest subsequence that it shares with `other`."""
    if not word or not other:
        return {word}
    found = {word[0] + rest for rest in masks(word[1:], other)} | masks(word, other[1:])
    if word[0] == other[0]:
        found |= {" " + rest for rest in masks(word[1:], other[1:])}
    return {mask for mask in found if mask.count(" ") == max(one.count(" ") for one in found)}


def learn(forms, category):
    """The possible shapes of each affix, the length of each copy (0 for a whole stem), and the changes of sound."""
    pairs = defaultdict(list)
    for (word, meanings), (other, others) in permutations(forms.items(), 2):
        gained, differing = meanings - others, {category[one] for one in meanings ^ others}
        if len(gained) == 1 and len(differing) == 1 and differing != {"stem"}:
            pairs[min(gained)].append((word, other, meanings > others))
    shapes, copies, changes = {}, {}, set()
    for meaning, its in pairs.items():
        added = [(word, other) for word, other, is_added in its if is_added]
        doubled = {min(found) for w, o in added if (found := {x for x in one_difference(w, o) if x[1:] and x + x in w})}
        if added and all(len(word) == len(other) for word, other in added):
            changes.add(meaning)
        elif len(doubled) > 1 and not set.intersection(*(one_difference(*pair) for pair in added)):
            copies[meaning] = 2 if min(map(len, doubled)) == 2 else 0
        else:
            shapes[meaning] = {(one,) for word, other, _ in its for one in one_difference(word, other)}
            # Two pieces may be added at once, or the vowels may change among the consonants.
            for word, other, is_added in its:
                found = (tuple(mask.split()) for mask in masks(word, other))
                shapes[meaning] |= {two for two in found if len(two) == 2 and (is_added or set("".join(two)) <= VOWELS)}
    return shapes, copies, changes


def placings(word, shape, free, start=0):
    """Each list of free places whose letters spell the pieces of `shape`."""
    if not shape:
        yield []
    for at in range(start, len(word)) if shape else ():
        places = list(range(at, at + len(shape[0])))
        if word.startswith(shape[0], at) and set(places) <= set(free):
            yield from (places + rest for rest in placings(word, shape[1:], free, places[-1] + 2))


def copy_placings(word, length, free):
    rest = "".join(word[at] for at in free)
    size = length or len(rest) // 2
    if rest[:size] == rest[size : 2 * size] and (length or len(rest) == 2 * size):
        yield free[:size]
    if rest[-size:] == rest[-2 * size : -size] and (length or len(rest) == 2 * size):
        yield free[-size:]


def parses(word, meanings, shapes, copies):
    """Each way to give letters to the affixes and then the copies. The stem, under None, has what is left.

    A parse is its cuts, each meaning's letters, and the side of the stem that it stands on.
    """
    found = [{None: list(range(len(word)))}]
    for meaning in [*(meanings & shapes.keys()), *sorted(meanings & copies.keys(), key=copies.get, reverse=True)]:
        found = [
            parse | {meaning: places, None: [at for at in parse[None] if at not in places]}
            for parse in found
            for places in (
                copy_placings(word, copies[meaning], parse[None])
                if meaning in copies
                else [one for shape in shapes[meaning] for one in placings(word, shape, parse[None])]
            )
        ]
    for parse in found:
        owners = [next(meaning for meaning in parse if at in parse[meaning]) for at in range(len(word))]
        cuts = tuple(at for at, (before, after) in enumerate(pairwise(owners), 1) if before != after)
        letters = {meaning: "".join(word[at] for at in places) for meaning, places in parse.items()}
        sides = {
            meaning: frozenset(places[0] > at for at in parse[None]) for meaning, places in parse.items() if places
        }
        yield cuts, letters, sides


def solve(forms, category):
    """For each word, all its simplest analyses: the cuts, and the letters of each meaning but the stem's."""
    shapes, copies, changes = learn(forms, category)
    assert {one for meanings in forms.values() for one in meanings if category[one] != "stem"} == {
        *shapes,
        *copies,
        *changes,
    }, "a meaning has no minimal pair"

    def stem_of(word):
        return next(one for one in forms[word] if category[one] == "stem")

    def fits(stem, word, letters):
        differences = [a != b for a, b in zip(stem, letters[None], strict=False)]
        return len(stem) == len(letters[None]) and sum(differences) == len(forms[word] & changes)

    possible = {word: list(parses(word, forms[word], shapes, copies)) for word in forms}

    def keep_one_stem_each():
        for _, words in groupby(sorted(forms, key=stem_of), stem_of):
            words = list(words)
            stems = {letters[None] for word in words for _, letters, _ in possible[word]}
            stems = {s for s in stems if all(any(fits(s, w, one[LETTERS]) for one in possible[w]) for w in words)}
            for word in words:
                possible[word] = [
                    one for one in possible[word] if any(fits(stem, word, one[LETTERS]) for stem in stems)
                ]

    keep_one_stem_each()
    for aspect, meaning in product((SIDES, LETTERS), sorted(shapes)):
        words = [word for word in forms if meaning in forms[word]]
        kept = fewest([{one[aspect][meaning] for one in possible[word]} for word in words])
        possible |= {word: [one for one in possible[word] if one[aspect][meaning] in kept] for word in words}
        keep_one_stem_each()
    return {
        word: {
            (cuts, frozenset(pair for pair in letters.items() if pair[0]))
            for cuts, letters, _ in found
            if len(cuts) == min(len(other) for other, *_ in found)
        }
        for word, found in possible.items()
    }


def fewest(choices):
    """The members of any smallest set that has one of each word's choices."""
    shapes = set().union(*choices)
    for size in range(1, len(shapes) + 1):
        if covers := [some for some in combinations(shapes, size) if all(one.intersection(some) for one in choices)]:
            return set().union(*covers)
    return set()
