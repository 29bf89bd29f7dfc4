"""The claims, one a file: a statement, a judge that mirrors it, and the checks that apply it.

The numbered comments in a judge name the lines of the statement. docs/definitions.md has the terms.
A judge returns the cases of the proof that its instance reached, or ``OUTSIDE`` if that does not
meet the hypothesis. ``numbering(graph, "own")`` gives every vertex its own label as its id.

``checks(settings)`` lists the checks of a claim. In that list:

- ``settings.by_profile(a, b, c)`` is a in the profile quick, b in standard and c in deep. So are
  ``settings.vertices`` and ``settings.edges``, unless the user has set that bound, and
  ``settings.few_vertices``, which the user can only lower.
- ``sampled`` takes functions that build its instances, which is why they are written as partials.
- ``cases`` are the cases of the proof that the instances must reach. If the profile's own bounds
  miss one, the check is inconclusive.
- ``cost`` guesses the seconds for one instance. It serves only to estimate the time of a run.
- ``erratum`` is the number of the erratum that the check bears on.
- ``all_sizes`` marks a scope without a bound, and ``step`` a check of one step of the proof.
- ``revision`` is raised whenever a check changes, so that stored runs can name its old form.
- ``guards.controls(...)`` names the tests of the validators, oracles and solvers that are trusted.

Some kinds of instances recur. A *thin* hypergraph has intervals of a line as its edges, so its
diameter is linear in n. ``shapes`` gives one random regular hypergraph and one thin one. In a
*tower*, every Hall graph with the root has the whole height. ``regular`` builds the check of
that name, on all connected hypergraphs with all degrees δ and rank at most r. Its ``Sizes`` table
maps (δ, r) to the largest n in each of the three profiles.

In ``CLAIM``, ``strongest`` is the check that the summary cites, and ``coq`` the theorem for all
sizes. ``coq_proves`` says whether that theorem is this "statement", this "algorithm" with simpler
subroutines, this "bound" by another algorithm or argument, or the claim only "in part".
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
