from morph.ui.frame import result_page
from morph.ui.views import word

result_page("Word", word.show)
