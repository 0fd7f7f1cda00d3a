"""A result as a linguist's documents: interlinear text, a lexicon, and a list of likely slips."""
