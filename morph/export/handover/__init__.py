"""The text and the lexicon in the formats of linguists' own tools."""
