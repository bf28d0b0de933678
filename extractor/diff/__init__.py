"""Differences between term files."""
