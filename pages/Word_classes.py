from morph.ui.frame import result_page
from morph.ui.views import word_classes

result_page("Word classes", word_classes.show)
