from morph.ui.frame import result_page
from morph.ui.views import merge_graph

result_page("Merge graph", merge_graph.show)
