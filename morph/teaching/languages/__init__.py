"""Made-up languages with known analyses, for exercises and for testing induction.

>>> from morph.teaching.languages import Phenomenon, Recipe, make_language
>>> language = make_language(Recipe({Phenomenon.HARMONY}, suffixes=2, word_class="noun"), seed=1)
>>> [slot.category for slot in language.slots]
['number', 'possessor']
"""

from morph.teaching.languages.generating import make_language
from morph.teaching.languages.language import Form, Language
from morph.teaching.languages.recipe import Phenomenon, Recipe

__all__ = ["Form", "Language", "Phenomenon", "Recipe", "make_language"]
