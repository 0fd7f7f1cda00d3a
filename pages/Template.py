from morph.ui.frame import result_page
from morph.ui.views import template

result_page("Template", template.show)
