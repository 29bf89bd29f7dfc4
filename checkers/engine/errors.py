"""Why work ends without a result."""


class RunError(ValueError):
    """A run cannot start or go on as it was requested."""


class Failure(RunError):
    """The request was sound, but this code or the machine failed. Nothing follows from that."""


class PoolLost(Exception):
    """A pool can take no more tasks."""


class TaskLost(Exception):
    """A task ended without a result, as when its process died. The message says why."""


def describe(error: BaseException) -> str:
    if isinstance(error, MemoryError):
        return "out of memory"
    return f"{type(error).__name__}: {error}".removesuffix(": ")
