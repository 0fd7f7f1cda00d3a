from morph.ui.frame import plain_page
from morph.ui.views import start

plain_page("Start", start.show)
