"""From bytes to a Corpus: decoding, tokenising, and one reader per format."""
