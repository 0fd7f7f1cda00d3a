"""Bayesian grammars of two kinds, whose sampled analyses are votes on where words are cut."""
