"""What a search returns or raises."""

import json
from dataclasses import dataclass, field
from numbers import Integral, Real
from typing import Any, Literal, Self

import networkx as nx

from checkers.engine.notebook import Shown
from checkers.families.records import describe, edges_in_order, to_json


class SearchError(ValueError):
    """A search cannot be made as asked: its bounds or the user's function are at fault."""


def require_integer(name: str, value: object, least: int, most: int) -> int:
    if not isinstance(value, Integral) or not least <= int(value) <= most:
        raise SearchError(f"{name} must be an integer from {least} to {most}, not {value!r}")
    return int(value)


def require_seconds(name: str, value: object) -> None:
    if value is not None and not (isinstance(value, Real) and float(value) > 0):
        raise SearchError(f"{name} must be a positive number, not {value!r}")


@dataclass(frozen=True)
class SearchResult(Shown):
    """The outcome of a search. It is true only if the verdict is "holds"."""

    verdict: Literal["holds", "refuted", "inconclusive"]
    scope: str  # what was asked for; all of it was exhausted if the verdict is "holds"
    instances: int  # isomorphism classes tested, the counterexample included
    generated: int  # also those that failed a bound or the hypothesis
    counts_confirmed: bool  # each size that was finished had its independent count
    generator: str
    counterexample: Any = None  # a Hypergraph, a networkx graph or a Cluster
    reason: str = ""  # why it is refuted or inconclusive
    labelings: int = 0  # labeled instances tested, over all classes
    input: str | None = None  # the counterexample as a program was given it
    index: int | None = field(default=None, kw_only=True)  # of it among given instances, from 0
    ids: dict[Any, int] | None = field(default=None, kw_only=True)  # under which it fails
    seed: int | None = field(default=None, kw_only=True)  # with which it fails
    counterexample_count: int | None = field(default=None, kw_only=True)  # if all were sought
    counterexamples: tuple[Any, ...] = field(default=(), kw_only=True)  # all, if they were kept

    def __bool__(self) -> bool:
        return self.verdict == "holds"

    def __str__(self) -> str:
        lines = [f"{self.verdict}: {self.reason}" if self.reason else self.verdict]
        if self.counterexample is not None:
            lines.append(f"counterexample: {describe(self.counterexample)}")
        if self.ids is not None:
            lines.append(f"ids: {self.ids}")
        if self.seed is not None:
            lines.append(f"seed: {self.seed}")
        if self.index is not None:
            lines.append(f"found at: instance {self.index + 1:,}, counting from 1")
        if self.counterexample_count:
            lines.append(f"counterexamples: {self.counterexample_count:,}")
        lines.append(f"scope: {self.scope}")
        if self.verdict != "refuted" or self.counterexample_count:
            confirmed = ", counts confirmed by Burnside's lemma" if self.counts_confirmed else ""
            origin = "given" if self.generator == "given" else "generated"
            lines.append(f"tested: {self.instances:,} of {self.generated:,} {origin}{confirmed}")
            if self.labelings > self.instances:
                lines.append(f"labelings: {self.labelings:,} in all")
        return "\n".join(lines)

    def _drawn(self) -> Self | None:
        return None if self.counterexample is None else self

    def to_json(self) -> dict[str, Any]:
        """Return the document that ``verified-hall search --json`` prints."""
        found = None if self.counterexample is None else to_json(self.counterexample)
        if found and isinstance(self.counterexample, nx.Graph):
            found["edges"] = [list(e) for e in edges_in_order(self.counterexample)]
            if self.counterexample.is_directed():
                found["directed"] = True
        found = json.loads(json.dumps(found, default=repr))  # a given label may be anything
        fields = {name: value for name, value in vars(self).items() if name != "counterexamples"}
        if self.ids is not None:
            fields["ids"] = json.loads(json.dumps(list(self.ids.items()), default=repr))
        return {"schema": 1, **fields, "counterexample": found}
