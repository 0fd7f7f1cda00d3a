from morph.teaching.lessons.lesson import Lesson, LessonStep
from morph.teaching.lessons.sentences import SENTENCES

LESSON = Lesson(
    "can",
    "Can and Manandhar: endings belong to word classes",
    SENTENCES,
    (
        LessonStep(
            "Sort the words by their neighbours",
            "This method reads sentences. Words that stand between the same kinds of neighbours fall into one class, "
            "with no regard to their spelling. Each class then proposes the endings that many of its words have, "
            "and endings from two classes that share stems make a paradigm. The chart shows those links.",
            {
                "adapt": False,
                "min_count": 1,
                "classes": 20,
                "class_divergence": 0,
                "merge_threshold": 1,
                "dictionary": False,
                "compounds": False,
            },
            chart="class-links",
        ),
        LessonStep(
            "Merge paradigms",
            "A paradigm begins as a pair of endings. Two paradigms now merge if, on average, more than three "
            "quarters of their stems are in both.",
            {"merge_threshold": 0.75},
            chart="class-links",
        ),
        LessonStep(
            "Words outside the paradigms",
            "The endings found so far can be taken off any word, seen or unseen. Is that safe? For now, the method "
            "does not check what remains.",
            {"dictionary": True, "validity_check": False},
            predict="cuts",
            words=("spring", "lampposts", "kicked"),
        ),
        LessonStep(
            "Check what remains",
            "Now an ending comes off only if the rest is a word of the corpus. See which errors that mends, and "
            "which good cuts it costs.",
            {"validity_check": True},
            predict="cuts",
            words=("spring", "lampposts", "kicked"),
        ),
        LessonStep(
            "Compounds",
            "Last, a word that ends in another word of the corpus is cut there.",
            {"compounds": True},
            predict="cuts",
            words=("lampposts",),
        ),
        LessonStep(
            "Too few classes",
            "Everything so far rested on the classes. Now allow only two. Afterwards, move the number to see how "
            "many classes these sentences need.",
            {"classes": 2},
            predict="cuts",
            words=("walking",),
        ),
    ),
)
