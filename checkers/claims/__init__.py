"""The claims: one statement of the paper each, and the only place where algorithm meets oracle."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import partial
from importlib import import_module

from checkers.claims.kinds.check import Claim
from checkers.claims.superseded import superseded

__all__ = ["CLAIMS"]

_SUBJECTS = {  # the folder of each claim; the three key lemmas come first
    "hall-subgraph": "hall",
    "cluster-extension": "coloring",
    "gadget-matching": "hardness",
    "hall-theorem": "hall",
    "hso-exists": "hall",
    "dense-ball": "hall",
    "local-hall": "hall",
    "hso": "orientation",
    "weak-splitting": "orientation",
    "randomized-hso": "orientation",
    "extraction": "coloring",
    "intercluster-paths": "coloring",
    "three-coloring": "coloring",
    "edge-coloring": "coloring",
    "degree-splitting": "coloring",
    "fast-edge-coloring": "coloring",
    "lower-bound": "hardness",
    "locality": "model",
}


class _Claims(Mapping[str, Claim]):
    """Each claim is ``CLAIM`` in the module of its name, imported only when it is used."""

    def __getitem__(self, claim_id: str) -> Claim:
        module = f"{__name__}.{_SUBJECTS[claim_id]}.{claim_id.replace('-', '_')}"
        claim: Claim = import_module(module).CLAIM
        return replace(claim, superseded=partial(superseded, claim_id))

    def __iter__(self) -> Iterator[str]:
        return iter(_SUBJECTS)

    def __len__(self) -> int:
        return len(_SUBJECTS)


CLAIMS: Mapping[str, Claim] = _Claims()
