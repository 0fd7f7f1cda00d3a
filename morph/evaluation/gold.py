"""Gold data: what people say the morphs and lexemes are. A system's saved output has the same shape."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping, Sequence, Set
from dataclasses import dataclass, field, replace
from typing import TypeVar

from morph.core.corrections import Corrections
from morph.core.notation import counted
from morph.corpus.corpus import Corpus
from morph.corpus.spelling import Spelling

Analyses = Mapping[str, tuple[tuple[str, ...], ...]]
"""Each word with its alternative analyses."""
Roots = Mapping[str, tuple[int, ...]]
"""Each word with the offsets of the letters that lie in its roots."""
T = TypeVar("T")


@dataclass(frozen=True, repr=False)
class Gold:
    name: str = "gold"
    segmentations: Analyses = field(default_factory=dict)
    """Morphs that spell their word."""
    labels: Analyses = field(default_factory=dict)
    """Morpheme labels such as walk_V +PAST, or underlying forms, which need not spell the word."""
    lexemes: tuple[tuple[str, ...], ...] = ()
    notes: tuple[str, ...] = ()
    lemmas: Mapping[str, str] = field(default_factory=dict)
    """Each word with its commonest lemma, the commonest words first."""
    roots: Roots = field(default_factory=dict)
    in_corpus: bool = False
    """It came with the corpus, and the user did not choose it."""

    @classmethod
    def of_lemmas(cls, name: str, lemmas: Mapping[str, Sequence[str]]) -> Gold:
        """From each word's lemmas, the commonest first. A word is in the lexemes of all of them."""
        forms = defaultdict(list)
        for word, its_lemmas in lemmas.items():
            for lemma in its_lemmas:
                forms[lemma].append(word)
        commonest = {word: its_lemmas[0] for word, its_lemmas in lemmas.items() if its_lemmas}
        return cls(name, lexemes=tuple(map(tuple, forms.values())), lemmas=commonest)

    @classmethod
    def of_author(cls, corpus: Corpus) -> Gold | None:
        """The segmentations and lemmas that came in the corpus's own files, if any."""
        lemmas = {word: corpus.lemmas[word] for word in corpus.words if word in corpus.lemmas} if corpus.lemmas else {}
        gold = cls.of_lemmas(f"the analyses in {corpus.name}", lemmas)
        return (
            replace(gold, segmentations=corpus.segmentations, in_corpus=True)
            if lemmas or corpus.segmentations
            else None
        )

    @property
    def morphemes(self) -> Analyses:
        """What the word-pair measures compare: labels where there are any, and otherwise morphs."""
        return {**self.segmentations, **self.labels}

    def without(self, corrections: Corrections, spelling: Spelling) -> Gold:
        """Leave out the words that the user corrected, since a method gets those for free.

        A word whose lexeme was corrected, and not its cuts, is left out of the lexemes only.
        """
        if not corrections:
            return self
        return self.without_words(corrections.checked, corrections.regrouped, spelling)

    def without_words(self, cut: Set[str], regrouped: Set[str], spelling: Spelling) -> Gold:
        either = cut | regrouped

        def others(by_word: Mapping[str, T], known: Set[str]) -> Mapping[str, T]:
            return {word: found for word, found in by_word.items() if spelling.normalise(word) not in known}

        groups = (tuple(word for word in group if spelling.normalise(word) not in either) for group in self.lexemes)
        return replace(
            self,
            segmentations=others(self.segmentations, cut),
            labels=others(self.labels, cut),
            roots=others(self.roots, cut),
            lemmas=others(self.lemmas, either),
            lexemes=tuple(filter(None, groups)),
        )

    def describe(self) -> str:
        parts = {"segmented word": self.segmentations, "labelled word": self.labels, "lexeme": self.lexemes}
        described = ", ".join(counted(len(part), noun) for noun, part in parts.items() if part)
        return f"{self.name}: {described}{', with roots marked' * bool(self.roots)}"

    def __repr__(self) -> str:
        return f"<Gold {self.describe()}>"
