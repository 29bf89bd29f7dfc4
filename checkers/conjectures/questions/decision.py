"""What the answers to all questions of existence have in common."""

from typing import Literal

from checkers.conjectures.result import SearchError
from checkers.engine.notebook import Shown


class Decision(Shown):
    """An answer that is true for "found" and false for "none". Otherwise it is neither."""

    verdict: Literal["found", "none", "inconclusive"]
    reason: str  # why it is inconclusive

    def __bool__(self) -> bool:
        if self.verdict == "inconclusive":  # `assert not find_algorithm(...)` must not pass
            raise SearchError(f"the answer is neither yes nor no: {self.reason}")
        return self.verdict == "found"
