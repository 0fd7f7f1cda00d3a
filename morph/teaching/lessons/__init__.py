"""A short guided lesson on each published method, and on Morph's own."""

from morph.teaching.lessons import bordag, can, consensus, paramor, uml, zeman

LESSONS = {module.LESSON.method: module.LESSON for module in (zeman, uml, paramor, can, bordag, consensus)}
