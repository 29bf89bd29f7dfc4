"""Why a run or a recheck ends without results."""


class RunError(ValueError):
    """A run cannot start or go on as it was requested."""


class Failure(RunError):
    """The request was sound, but this code or the machine failed. Nothing follows from that."""


def describe(error: BaseException) -> str:
    if isinstance(error, MemoryError):
        return "out of memory"
    return f"{type(error).__name__}: {error}".removesuffix(": ")
