"""Morphemes, slots, classes and rules, read off the lexicon.

Everything here is written as for suffixes. For prefixes, stems and affixes are spelled backwards: *outward* spelling
always leads from the stem to the edge of the word.
"""
