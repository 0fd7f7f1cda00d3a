"""The grammar's forms, lexeme by lexeme, with what tells how each is used."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from morph.corpus.corpus import Corpus
from morph.lazy import lazy
from morph.methods.consensus.evidence.gathering import gather
from morph.methods.consensus.evidence.lattice import Array
from morph.methods.consensus.evidence.strings import LEFT, RIGHT
from morph.methods.consensus.grammar.building import Grammar
from morph.methods.consensus.grammar.inflection.matching import STEM, Profiles
from morph.methods.consensus.grammar.rows import names_of
from morph.methods.consensus.grammar.stem_changes import Names


@dataclass(frozen=True)
class Lexemes:
    """Lexemes and forms go by their numbers in the grammar's `forms`. Pairs are for LEFT and RIGHT."""

    corpus: Corpus
    grammar: Grammar

    @lazy
    def forms(self) -> Sequence[range]:
        starts = np.searchsorted(self.grammar.forms.lexeme, np.arange(self.grammar.forms.lexemes + 1))
        return [range(*span) for span in pairwise(starts.tolist())]

    @lazy
    def lexeme(self) -> Sequence[int]:
        """Of each form."""
        return self.grammar.forms.lexeme.tolist()

    @lazy
    def words(self) -> Sequence[str]:
        return [self.corpus.words[word] for word in self.grammar.forms.word.tolist()]

    @lazy
    def names(self) -> Sequence[Sequence[Names]]:
        return [names_of(self.grammar, side) for side in (LEFT, RIGHT)]

    @lazy
    def numbered(self) -> Sequence[tuple[Mapping[Names, int], Array]]:
        """A number for each of the distinct `names`, and that of each form."""
        found = []
        for names in self.names:
            numbers = {one: number for number, one in enumerate(dict.fromkeys(names))}
            found.append((numbers, np.fromiter(map(numbers.__getitem__, names), int, len(names))))
        return found

    @lazy
    def stems(self) -> Sequence[str]:
        """Of each lexeme, in the script's letters."""
        return [self.grammar.script.code(stem) for stem in self.grammar.stems]

    @lazy
    def counts(self) -> Array:
        return np.exp(gather(self.corpus).usage.log_count[self.grammar.forms.word].astype(float))

    @lazy
    def shares(self) -> Array:
        """Each form's share of its lexeme's tokens."""
        lexeme = self.grammar.forms.lexeme
        return self.counts / np.bincount(lexeme, self.counts)[lexeme]

    def shape(self, form: int) -> tuple[str, str]:
        """Its prefixes and its suffixes, spelled outward and without their harmony."""
        endings, phonology = self.grammar.forms.endings, self.grammar.phonology
        return phonology[LEFT].harmony.level(endings[LEFT][form]), phonology[RIGHT].harmony.level(endings[RIGHT][form])

    def profiles(self, groups: Sequence[Sequence[int]], lexemes: Sequence[int], side: int | None = None) -> Profiles:
        """Of `groups` of forms, each with one affix, among these `lexemes`. With `side`, the other is ignored."""
        texts = []
        for forms in groups:
            shape = Counter(map(self.shape, forms[:25])).most_common(1)[0][0]
            texts.append(STEM.join(shape) if side is None else STEM + shape[side])
        shares = np.array([self.shares[forms].sum() for forms in groups]) / len(lexemes)
        contexts, word = gather(self.corpus).usage.syntax, self.grammar.forms.word
        if contexts is not None:
            centre = contexts[word[np.isin(self.grammar.forms.lexeme, lexemes)]].mean(axis=0)
            contexts = np.array([contexts[word[forms]].mean(axis=0) - centre for forms in groups])
        return Profiles(texts, np.array([len(forms) for forms in groups]), shares, contexts)
