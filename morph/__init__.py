"""Morph: a workbench for unsupervised morphology induction."""
