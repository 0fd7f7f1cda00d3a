"""The words as seen from one side, as written or with their alternations undone."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from morph.methods.consensus.inflection.classes import Member, classify
from morph.methods.consensus.inflection.edits import Edit
from morph.methods.consensus.inflection.links import Links, link_words
from morph.methods.consensus.inflection.vocabulary import Ints, Splits, Vocabulary, split_words


@dataclass(frozen=True)
class View:
    vocabulary: Vocabulary
    edits: Mapping[int, Edit]
    links: Links
    spellings: Sequence[str]
    """Each word in its regular spelling, and then the edited ones again as they are written."""
    word_of: Ints
    """For each of `spellings`."""
    splits: Splits
    """Of `spellings`. An edit counts only if it lies within the stem: loved is love + ed or lo + ved, not lo + veed."""

    @classmethod
    def of(cls, coded: Vocabulary, edits: Mapping[int, Edit], echo: float) -> "View":
        regular = [edits[id_].regular if id_ in edits else word for id_, word in enumerate(coded.words)]
        taken = set(regular)  # Hopped is now spelled hoped, so that hoped can only be hope + ed.
        twice = [id_ for id_ in edits if coded.words[id_] not in taken]
        spellings = [*regular, *(coded.words[id_] for id_ in twice)]
        splits = split_words(spellings)
        links = link_words(regular, splits.take(splits.word < len(regular)), echo)
        shortest, longest = np.zeros(len(spellings), int), np.full(len(spellings), np.iinfo(int).max)
        shortest[list(edits)] = [len(edit.stem) for edit in edits.values()]
        longest[len(regular) :] = [min(edits[id_].at, len(edits[id_].stem) - 1) for id_ in twice]
        usable = (shortest[splits.word] <= splits.cut) & (splits.cut <= longest[splits.word])
        return cls(coded, edits, links, spellings, np.array([*range(len(regular)), *twice]), splits.take(usable))

    def with_long_stems(self) -> "View":
        """For the weaker side, where roots would else pass for the affixes of the other side's affixes."""
        lengths = np.fromiter(map(len, self.spellings), np.int32, len(self.spellings))
        return replace(self, splits=self.splits.take(2 * self.splits.cut > lengths[self.splits.word]))

    def classify(
        self, lexeme_of: Ints, rejected: frozenset[str] = frozenset(), whole: Sequence[int] = (), short: bool = True
    ) -> list[list[Member]]:
        """The classes, without any `rejected` ending and without cutting a word that is to stay `whole`."""
        splits = self.splits
        if rejected or whole:
            barred = np.isin(self.word_of, whole)[splits.word] & (splits.ending > 0)
            for ending in rejected:
                cut = np.array([len(word) - len(ending) if word.endswith(ending) else -1 for word in self.spellings])
                barred |= cut[splits.word] == splits.cut
            splits = splits.take(~barred)
        return classify(self.spellings, self.word_of, splits, lexeme_of, short)

    def edits_of(self, member: Member) -> dict[str, Edit]:
        """By ending, the edits that the member's reading makes use of."""
        edits = self.edits
        return {
            ending: edits[word]
            for ending, word in member.words.items()
            if word in edits and edits[word].stem == member.stem
        }
