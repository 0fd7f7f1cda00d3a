from morph.ui.frame import plain_page
from morph.ui.views import lessons

plain_page("Lessons", lessons.show)
