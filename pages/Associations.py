from morph.ui.frame import result_page
from morph.ui.views import associations

result_page("Associations", associations.show)
