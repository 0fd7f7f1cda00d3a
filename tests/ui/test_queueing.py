import morph
from morph.files.sources import Upload
from morph.ui.contexts import example_html
from morph.ui.queueing import relatives


def test_a_word_is_shown_in_its_fullest_sentence_and_no_further():
    corpus = morph.read_corpus([Upload("story.txt", b"Dogs walked. Then the old cat walked home. It rained. Alone.")])
    assert example_html(corpus, "walked") == "<span dir='ltr'>then the old cat <mark>walked</mark> home</span>"
    assert example_html(corpus, "alone") == example_html(morph.Corpus.from_words("walked home"), "walked") == ""


def test_a_word_is_shown_beside_its_lexeme_or_else_words_with_its_stem(english):
    result = morph.induce(morph.Corpus.from_words([*english.words, "sky", "skylark"]), "uml")
    assert relatives(result, "walked") == {"Its lexeme": ["walk", "walking", "walks"]}
    assert relatives(result, "sky") == {"Spelt alike": ["skylark"]}
