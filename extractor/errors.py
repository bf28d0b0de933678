"""Faults that a user can mend. Each carries a plain message and is shown without a traceback."""


class BondtermsError(Exception):
    """The base of every error that bondterms raises on purpose."""


class UsageError(BondtermsError):
    """The call is wrong: a missing path, a bad flag, a faulty rule or correction."""


class ReadError(BondtermsError):
    """A file could not be read."""
