"""Running many files: workers, the cache, and the order of the stages."""
