"""A short guided lesson on each published method."""

from morph.teaching.lessons import bordag, can, paramor, uml, zeman

LESSONS = {module.LESSON.method: module.LESSON for module in (zeman, uml, paramor, can, bordag)}
