"""The processes of a corpus, each with its evidence and its words."""

from collections import defaultdict
from collections.abc import Callable, Sequence

from morph.core.leipzig import show
from morph.core.processes import Example, FoundProcess
from morph.core.segmentation import Segmentation
from morph.corpus.corpus import Corpus
from morph.methods.consensus.evidence.processes.process import Process
from morph.methods.consensus.lexicon.deciding import Lexicon


def describe_processes(
    corpus: Corpus, lexicon: Lexicon, segment: Callable[[Sequence[str]], Sequence[Segmentation]]
) -> list[FoundProcess]:
    """Those with most stems first."""
    processed, head = lexicon.processed, lexicon.head.tolist()
    words, having = sorted({*processed.derivations, *processed.circumfixes}), defaultdict[Process, list[int]](list)
    for word in words:
        for process in processed.of(word):
            having[process].append(word)
    written = dict(zip(words, map(show, segment([corpus.words[word] for word in words])), strict=True))

    def obscurity(word: int) -> tuple[bool, int, bool]:
        """The clearest example has its very base beside it, nothing else, and a copy of more than one letter."""
        derivation, signs = processed.derivations.get(word), "-~<"
        is_guess = bool(derivation and not derivation.is_exact)
        return is_guess, sum(map(written[word].count, signs)), written[word].find("~") == 1

    found = []
    for process, own in having.items():
        own.sort(key=obscurity)
        examples = [Example(corpus.words[word], written[word], corpus.words[base_of(lexicon, word)]) for word in own]
        finding, stems = processed.accepted[process], len({head[word] for word in own})
        evidence = finding.strength if finding else None
        found.append(FoundProcess(process.name, process.type.value, process.description, stems, evidence, examples))
    return sorted(found, key=lambda one: -one.stem_count)


def base_of(lexicon: Lexicon, word: int) -> int:
    """The word with which a word that has a process is best compared."""
    if word in lexicon.processed.derivations:
        return lexicon.processed.derivations[word].base
    mates = (lexicon.head == lexicon.head[word]).nonzero()[0].tolist()
    return next((mate for mate in mates if not lexicon.processed.of(mate)), mates[mates[0] == word])
