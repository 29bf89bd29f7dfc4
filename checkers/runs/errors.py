"""Why a run or a recheck ends without results."""

from checkers.engine.errors import Failure, RunError, describe

__all__ = ["Failure", "RunError", "describe"]
