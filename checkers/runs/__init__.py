"""Running the checks of claims: shards, workers, run directories and reports."""

from checkers.engine.errors import RunError
from checkers.framework.check import Settings
from checkers.runs.directories.rechecking import Recheck, recheck
from checkers.runs.results import CheckResult, ClaimResult, Results
from checkers.runs.verification import verify

__all__ = [
    "CheckResult",
    "ClaimResult",
    "Recheck",
    "Results",
    "RunError",
    "Settings",
    "recheck",
    "verify",
]
