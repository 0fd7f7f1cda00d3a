from morph.ui.frame import result_page
from morph.ui.views import cells

result_page("Cells", cells.show)
