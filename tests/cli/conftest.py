from tests.batch.fixtures import first_run, plain

__all__ = ["first_run", "plain"]
