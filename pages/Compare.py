from morph.ui.frame import result_page
from morph.ui.views import compare

result_page("Compare", compare.show)
