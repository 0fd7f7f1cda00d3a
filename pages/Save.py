from morph.ui.frame import plain_page
from morph.ui.views import save

plain_page("Save", save.show)
