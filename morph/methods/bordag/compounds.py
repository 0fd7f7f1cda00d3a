"""Section 3.1: divide a word into frequent words."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from morph.core.cache import stage
from morph.core.contexts import scaled_floor
from morph.core.segmentation import cuts_of
from morph.corpus.corpus import Corpus
from morph.methods.bordag.letters import COMPOUND, Cuts, LetterRow, vocabulary
from morph.methods.bordag.settings import BordagSettings


@dataclass(frozen=True)
class CompoundSplitter:
    corpus: Corpus
    shortest: int
    floor: int
    parts_of: Mapping[str, tuple[str, ...]]
    """The compounds of the corpus."""

    def divide(self, word: str) -> tuple[str, ...]:
        """The paper's testDiv at every position; the parts with the highest sum of frequencies win."""
        counts, best, highest = self.corpus.counts, tuple[str, ...]((word,)), 0
        cut_points = self.corpus.spelling.cut_points(word)
        for cut in cut_points[self.shortest - 1 : max(0, len(cut_points) + 1 - self.shortest)]:
            if counts.get(left := word[:cut], 0) >= self.floor and counts.get(right := word[cut:], 0) >= self.floor:
                parts = self.parts_of.get(left, (left,)) + self.parts_of.get(right, (right,))
                if (total := sum(counts[part] for part in parts)) > highest:
                    best, highest = parts, total
        return best

    def mark(self, row: LetterRow) -> Cuts:
        cuts = row.no_cuts()
        for number, word in enumerate(row.words):
            parts = self.parts_of.get(word, ()) if word in self.corpus.counts else self.divide(word)
            if len(parts) > 1:
                places, offsets = row.places(number), cuts_of(parts)
                cuts[places] = [COMPOUND * (offset in offsets) for offset in row.offsets[places].tolist()]
        return cuts


@stage
def compound_splitter(corpus: Corpus, settings: BordagSettings) -> CompoundSplitter:
    floor = scaled_floor(settings.min_part_count, corpus.tokens, settings.adapt)
    parts_of: dict[str, tuple[str, ...]] = {}
    splitter = CompoundSplitter(corpus, settings.min_part_length, floor, parts_of)
    for word, count, length in _divisions(corpus):
        if count >= floor and length >= splitter.shortest and word not in parts_of:
            parts_of[word] = splitter.divide(word)
    return splitter


@stage
def compound_cuts(corpus: Corpus, settings: BordagSettings) -> Cuts:
    """Those of the vocabulary."""
    return compound_splitter(corpus, settings).mark(vocabulary(corpus))


@stage
def _divisions(corpus: Corpus) -> Sequence[tuple[str, int, int]]:
    """Each way to divide a word into two words, with the count of the rarer and the letters of the shorter.

    Shorter words come first, so that the parts of a word are divided before it.
    """
    counts, found = corpus.counts, []
    for word in sorted(corpus.words, key=len):
        cut_points = corpus.spelling.cut_points(word)
        for letters, cut in enumerate(cut_points, 1):
            if (right := counts.get(word[cut:])) and (left := counts.get(word[:cut])):
                found.append((word, min(left, right), min(letters, len(cut_points) + 1 - letters)))
    return found
