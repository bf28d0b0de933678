"""Bytes to a `Document`. No reader knows a bond."""
