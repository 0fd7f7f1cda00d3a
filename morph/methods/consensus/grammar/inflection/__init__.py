"""Inflection classes, the cells that they share, and the forms that the corpus lacks.

A word class is split where its affixes exclude each other (`rivalry`, `classes`). The affixes of the parts are paired
(`matching`) into cells (`cells`). Each class spells any stem in any of its cells (`generating`), and a word is
inflected in the classes that would best explain it (`recognising`).
"""
