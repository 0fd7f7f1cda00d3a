from morph.ui.frame import result_page
from morph.ui.views import text

result_page("Text", text.show)
