"""Everything that judges: oracles, instance families, claims, runs and the command."""

# ruff: noqa: F403, F405
from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from checkers.conjectures import *

__all__ = [
    "Existence",
    "Problem",
    "SearchError",
    "SearchResult",
    "Solvability",
    "check_algorithm",
    "check_locality",
    "check_solution",
    "find_algorithm",
    "find_hypergraph",
    "local_problem",
    "search",
    "under_all_ids",
]


def __getattr__(name: str) -> Any:
    # Every command imports this package, and most need neither networkx nor a solver.
    if name in __all__:
        return getattr(import_module("checkers.conjectures"), name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
