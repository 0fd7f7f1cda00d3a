"""One module for each format, with a function `read(document, tally)`, and the parts that they share."""
