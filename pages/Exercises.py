from morph.ui.frame import plain_page
from morph.ui.views import exercises

plain_page("Exercises", exercises.show)
