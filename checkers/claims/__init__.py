"""The claims, one a file: a statement, a judge that mirrors it, and the checks that apply it.

The numbered comments in a judge name the lines of the statement. docs/definitions.md has the terms.
"""

from collections.abc import Iterator, Mapping
from importlib import import_module
from typing import TYPE_CHECKING, Any

from checkers.framework.check import Claim

if TYPE_CHECKING:
    from checkers.framework.refutation import Obligation, Refutation
    from checkers.framework.scopes import all_graphs, all_hypergraphs, sampled
    from checkers.framework.sweep import OUTSIDE, require
    from checkers.oracles.cnf import GOAL, Formula

__all__ = [
    "CLAIMS",
    "GOAL",
    "OUTSIDE",
    "Claim",
    "Formula",
    "Obligation",
    "Refutation",
    "all_graphs",
    "all_hypergraphs",
    "require",
    "sampled",
]
_HOMES = ("oracles.cnf", "framework.sweep", "framework.scopes", "framework.refutation")

IDS = (  # the three key lemmas come first
    "hall-subgraph",
    "cluster-extension",
    "gadget-matching",
    "hall-theorem",
    "hso-exists",
    "dense-ball",
    "local-hall",
    "sharp-radius",
    "hso",
    "weak-splitting",
    "randomized-hso",
    "extraction",
    "intercluster-paths",
    "three-coloring",
    "edge-coloring",
    "degree-splitting",
    "fast-edge-coloring",
    "lower-bound",
    "optimality",
    "locality",
    "shannon",
    "halving",
    "parity-splitting",
)


class _Claims(Mapping[str, Claim]):
    """Each claim is ``CLAIM`` in the module of its name, imported only when it is used.

    It has the checks of a plain run, evidence and guards. The catalog of a run adds the rest.
    """

    def __getitem__(self, claim_id: str) -> Claim:
        if claim_id not in IDS:
            raise KeyError(claim_id)
        claim: Claim = import_module(f"{__name__}.{claim_id.replace('-', '_')}").CLAIM
        return claim

    def __contains__(self, claim_id: object) -> bool:
        return claim_id in IDS

    def __iter__(self) -> Iterator[str]:
        return iter(IDS)

    def __len__(self) -> int:
        return len(IDS)


CLAIMS: Mapping[str, Claim] = _Claims()


def __getattr__(name: str) -> Any:
    # What claims are written with needs networkx and a solver, which a run may never load.
    if name in __all__:
        for home in _HOMES:
            module = import_module(f"checkers.{home}")
            if hasattr(module, name):
                return getattr(module, name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
