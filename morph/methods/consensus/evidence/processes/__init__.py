"""Morphology that is more than concatenation, found from the words alone and tested against chance.

Everything here is written as for the start of a stem. For its end, words are spelled backwards: *inward* spelling
always leads from the edge at which a process works into the stem.
"""
