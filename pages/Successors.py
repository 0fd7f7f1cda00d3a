from morph.ui.frame import result_page
from morph.ui.views import successors

result_page("Successors", successors.show)
