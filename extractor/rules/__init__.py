"""Loads the grammars, matches them, and gives statements."""
