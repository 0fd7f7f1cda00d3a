from morph.ui.frame import result_page
from morph.ui.views import paradigms

result_page("Paradigms", paradigms.show)
