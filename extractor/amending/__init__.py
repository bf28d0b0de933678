"""A bond's documents as text that amendments edit, and the rules read again."""
