from morph.ui.frame import result_page
from morph.ui.views import clusters

result_page("Clusters", clusters.show)
