"""A check that functions refuse what lies just outside their hypothesis."""

from collections.abc import Callable, Mapping
from typing import TypeAlias

from checkers.claims.kinds.check import Json
from checkers.claims.kinds.scopes import parameters
from checkers.claims.kinds.sweep import Refuted, Sweep, require
from verified_hall import HypothesisError

BadCalls: TypeAlias = Mapping[str, Callable[[], object]]  # by what the refusal must say


def refusals(calls: Mapping[str, BadCalls]) -> Sweep:
    """Each function refuses each of its bad calls, with a message that names the cause."""

    def judge(given: Json) -> list[str]:
        try:
            calls[given["function"]][given["message"]]()
        except HypothesisError as error:
            require(given["message"] in str(error), f"the refusal says: {error}")
            return []
        raise Refuted(f"{given['function']} accepts an input that breaks its hypothesis")

    return Sweep(
        name="refusals",
        method="sampling",
        scope=f"inputs just outside the hypothesis of {' and '.join(calls)}",
        families=parameters({"function": f, "message": text} for f in calls for text in calls[f]),
        judge=judge,
        cost=1e-3,
    )
