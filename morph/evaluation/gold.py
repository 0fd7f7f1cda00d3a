"""Gold data: what people say the morphs and lexemes are. A system's saved output has the same shape."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from morph.core.corrections import Corrections
from morph.core.notation import counted
from morph.corpus.corpus import Corpus
from morph.corpus.spelling import Spelling

Analyses = Mapping[str, tuple[tuple[str, ...], ...]]
"""Each word with its alternative analyses."""


@dataclass(frozen=True, repr=False)
class Gold:
    name: str = "gold"
    segmentations: Analyses = field(default_factory=dict)
    """Morphs that spell their word."""
    labels: Analyses = field(default_factory=dict)
    """Morpheme labels such as walk_V +PAST, or underlying forms, which need not spell the word."""
    lexemes: tuple[tuple[str, ...], ...] = ()
    notes: tuple[str, ...] = ()

    @classmethod
    def of_author(cls, corpus: Corpus) -> Gold | None:
        """The segmentations and lemmas that came in the corpus's own files, if any."""
        forms = defaultdict(list)
        for word, lemmas in corpus.lemmas.items():
            for lemma in lemmas:
                forms[lemma].append(word)
        gold = cls(f"the analyses in {corpus.name}", corpus.segmentations, lexemes=tuple(map(tuple, forms.values())))
        return gold if gold.segmentations or gold.lexemes else None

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
        known = corrections.words
        regrouped = corrections.regrouped.union(known)

        def others(analyses: Analyses) -> Analyses:
            return {word: found for word, found in analyses.items() if spelling.normalise(word) not in known}

        groups = (tuple(word for word in group if spelling.normalise(word) not in regrouped) for group in self.lexemes)
        segmentations, labels = others(self.segmentations), others(self.labels)
        return replace(self, segmentations=segmentations, labels=labels, lexemes=tuple(filter(None, groups)))

    def describe(self) -> str:
        parts = {"segmented word": self.segmentations, "labelled word": self.labels, "lexeme": self.lexemes}
        return f"{self.name}: {', '.join(counted(len(part), noun) for noun, part in parts.items() if part)}"

    def __repr__(self) -> str:
        return f"<Gold {self.describe()}>"
