from morph.ui.frame import plain_page
from morph.ui.views import corpus

plain_page("Corpus", corpus.show)
