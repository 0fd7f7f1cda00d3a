from morph.ui.frame import result_page
from morph.ui.views import evaluate

result_page("Evaluate", evaluate.show)
