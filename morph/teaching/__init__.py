"""Lessons on the methods, and exercises in morphology."""
