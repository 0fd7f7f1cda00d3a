from morph.teaching.lessons.lesson import Lesson, LessonStep
from morph.teaching.lessons.sentences import SENTENCES

LESSON = Lesson(
    "bordag",
    "Bordag: where similar words vary",
    SENTENCES,
    (
        LessonStep(
            "Count the letters that vary",
            "Words with the same neighbours tend to have the same affixes. So the method gathers a word's similar "
            "words, and counts at each place how many different letters they have before the same ending, or after "
            "the same beginning. Inside a morph there is little choice; at a boundary there is much.",
            {"min_count": 1, "iterations": 1, "compounds": False, "cautious_trie": False, "plain_trie": False},
            words=("shouting",),
            chart="successor-variety",
        ),
        LessonStep(
            "Lower the threshold",
            "The paper cuts at a score of 6, but it compares 150 words, and these sentences offer only a handful. "
            "Try a threshold of 3.",
            {"threshold": 3},
            predict="cuts",
            words=("shouting", "spring"),
            chart="successor-variety",
        ),
        LessonStep(
            "Generalise cautiously",
            "Rare words have too few contexts to be scored well. They can still be cut like the cut words that end "
            "as they do. The cautious classifier does so only if the match reaches two letters into the stem. The "
            "paper also wants more than five such words; here one will do.",
            {"cautious_trie": True, "trie_examples": 0},
            words=("talking", "kicking", "spring"),
        ),
        LessonStep(
            "Generalise boldly",
            "The plain classifier follows the nearest cut words, however few and however short the match. Weigh what "
            "it gains against what it gets wrong.",
            {"plain_trie": True},
            predict="cuts",
            words=("spring", "kicking"),
        ),
        LessonStep(
            "Compounds",
            "Before all this, the method can split the words that consist of other words. In a real corpus each part "
            "must be frequent; here once is enough.",
            {"compounds": True, "min_part_count": 1},
            words=("lampposts",),
            chart="funnel",
        ),
    ),
)
