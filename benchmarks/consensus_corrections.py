"""How much corrections raise boundary F1 on other words, when chosen at random and by the queue.

    python -m benchmarks.consensus_corrections FOLDER [--fits DIR]

Corrections come from one half of the gold words, and the other half is scored.
"""

import random
from collections.abc import Sequence
from statistics import mean

import numpy as np

from benchmarks.consensus_sets import GoldSet, publish, read_sets, row
from morph.methods.consensus.confidence import logistic
from morph.methods.consensus.learning import Lesson, learn_lesson
from morph.methods.consensus.questions import most_telling

SIZES = (1, 10, 50, 200)
DRAWS = 5


def askable(one: GoldSet) -> list[str]:
    words = sorted(word for word in one.gold if word in one.fit.rows and one.corpus.spelling.length(word) > 1)
    return random.Random(0).sample(words, len(words) // 2)


def lesson_of(one: GoldSet, words: Sequence[str]) -> Lesson:
    return learn_lesson({word: one.gold[word][0] for word in words}, one.fit.evidence_on(words))


def gain(one: GoldSet, words: Sequence[str]) -> float:
    left_out = askable(one)
    return one.score(lesson_of(one, words).odds(one.evidence), without=left_out).f1 - one.score(without=left_out).f1


def queued(one: GoldSet) -> list[str]:
    """The queue's choice, asked anew at each of SIZES, and after 100."""
    fit, asked, words = one.fit, list[str](), askable(one)
    for size in sorted({*SIZES, 100}):
        odds = lesson_of(one, asked).odds(fit.evidence) if asked else fit.evidence.odds
        rows = np.array([fit.rows[word] for word in words if word not in asked])
        chosen = most_telling(fit.evidence, logistic(odds), rows, fit.evidence_on(asked), size - len(asked))
        asked += [fit.words[at] for at in chosen]
    return asked


def main() -> None:
    sets, rows = read_sets(__doc__), []
    queues = list(map(queued, sets))
    for size in SIZES:
        draws = [[random.Random(draw).sample(askable(one), size) for draw in range(DRAWS)] for one in sets]
        by_chance = (mean(gain(one, words) for words in drawn) for one, drawn in zip(sets, draws, strict=True))
        rows.append(row(f"{size} at random", by_chance))
        rows.append(row(f"{size} from the queue", map(gain, sets, (queue[:size] for queue in queues))))
    publish("corrections", ["corrections", *(one.name for one in sets), "mean"], rows)


if __name__ == "__main__":
    main()
