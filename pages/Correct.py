from morph.ui.frame import result_page
from morph.ui.views import correct

result_page("Correct", correct.show)
