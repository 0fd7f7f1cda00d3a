"""Exercises in morphology: a student cuts translated forms into morphs, and says what each morph means."""
