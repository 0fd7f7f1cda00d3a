"""Each word's morphs and lexeme, decided together. Corrections enter here."""
