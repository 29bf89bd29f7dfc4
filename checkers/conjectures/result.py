"""What a search returns or raises."""

from dataclasses import dataclass
from typing import Any, Literal

from checkers.families.records import describe, to_json


class SearchError(ValueError):
    """A search cannot be made as asked: its bounds or the user's function are at fault."""


@dataclass(frozen=True)
class SearchResult:
    """The outcome of a search. It is true only if the verdict is "holds"."""

    verdict: Literal["holds", "refuted", "inconclusive"]
    scope: str  # what was asked for; all of it was exhausted if the verdict is "holds"
    instances: int  # those tested, the counterexample included
    generated: int  # also those that failed a bound or the hypothesis
    counts_confirmed: bool  # each size that was finished had its independent count
    generator: str
    counterexample: Any = None  # a Hypergraph, a networkx graph or a Cluster
    reason: str = ""  # why it is refuted or inconclusive

    def __bool__(self) -> bool:
        return self.verdict == "holds"

    def __str__(self) -> str:
        lines = [f"{self.verdict}: {self.reason}" if self.reason else self.verdict]
        if self.counterexample is not None:
            lines.append(f"counterexample: {describe(self.counterexample)}")
        lines.append(f"scope: {self.scope}")
        if self.verdict != "refuted":
            confirmed = ", counts confirmed by Burnside's lemma" if self.counts_confirmed else ""
            lines.append(f"tested: {self.instances:,} of {self.generated:,} generated{confirmed}")
        return "\n".join(lines)

    def to_json(self) -> dict[str, Any]:
        """Return the document that ``verified-hall search --json`` prints."""
        found = None if self.counterexample is None else to_json(self.counterexample)
        return {"schema": 1, **vars(self), "counterexample": found}
