from morph.ui.frame import result_page
from morph.ui.views import alternations

result_page("Alternations", alternations.show)
