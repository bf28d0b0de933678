"""A decision on issue as it stands after its amendments."""
