from morph.ui.frame import result_page
from morph.ui.views import lexicon

result_page("Lexicon", lexicon.show)
