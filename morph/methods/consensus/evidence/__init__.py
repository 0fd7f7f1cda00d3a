"""What the grammars, the contrasts, the counts and the contexts say. Nothing is decided here."""
