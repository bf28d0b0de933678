"""Russian: sentences, lemmas, and a lexer for numbers, dates, moments and identifiers."""
