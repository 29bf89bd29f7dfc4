"""The claims: one statement of the paper each, and the only place where algorithm meets oracle."""

from collections.abc import Iterator, Mapping
from importlib import import_module

from checkers.claims.kinds.check import Claim

__all__ = ["CLAIMS"]

_IDS = (
    "hall-subgraph",
    "cluster-extension",
    "gadget-matching",
    "hall-theorem",
    "hso-exists",
    "dense-ball",
    "local-hall",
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
    "locality",
)


class _Claims(Mapping[str, Claim]):
    """Each claim is ``CLAIM`` in the module of its name, imported only when it is used."""

    def __getitem__(self, claim_id: str) -> Claim:
        if claim_id not in _IDS:
            raise KeyError(claim_id)
        claim: Claim = import_module(f"{__name__}.{claim_id.replace('-', '_')}").CLAIM
        return claim

    def __iter__(self) -> Iterator[str]:
        return iter(_IDS)

    def __len__(self) -> int:
        return len(_IDS)


CLAIMS: Mapping[str, Claim] = _Claims()
