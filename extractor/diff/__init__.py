"""Differences between term files, and the pointers and wording that corrections and review pages share with them."""
