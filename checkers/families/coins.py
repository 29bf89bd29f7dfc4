"""Runs of randomized HSO in which the coins are far from what they are likely to show."""

from collections.abc import Callable
from functools import partial
from itertools import product
from random import Random
from typing import Any

from checkers.families.samples import random_regular_hypergraph, thin_hypergraph
from checkers.families.tight import disguised
from checkers.families.towers import tower
from verified_hall import Hypergraph
from verified_hall.orientation.randomized import Coins

SHAPES: dict[str, Callable[..., Hypergraph]] = {
    "random": partial(random_regular_hypergraph, seed=0),
    "thin": thin_hypergraph,
    "tower": lambda height, delta, rank: tower(delta, rank, height),
}


def loaded_coins(zeros: float | None) -> Coins:
    """Return fair coins, or ones that show 0 with this probability and else their last side."""

    def toss(key: tuple[Any, ...], sides: int) -> int:
        random = Random(repr(key))
        if zeros is None:
            return random.randrange(sides)
        return sides - 1 if random.random() > zeros else 0

    return toss


def loaded_runs() -> list[dict[str, Any]]:
    """Ranks are reduced if r > low_rank and δ > 16r: the last shapes lie on both sides of that."""
    runs = [
        *product(["random"], [80], [5], [2], [2], [0, 0.25, None]),
        *product(["random"], [30], [16], [3], [3], [0.1, 0.5, None]),
        *product(["thin"], [40], [7], [3], [3], [0, None]),
        *product(["tower"], [2], [5], [2], [2], [0, 1, None]),
        *product(["random"], [6], [48, 49], [3], [1, 2, 3], [None]),
        *product(["random"], [7], [113], [7], [1, 3], [0.1, 0.25, 0.8, None]),
    ]
    keys = "shape", "size", "delta", "r", "low_rank", "zeros"
    return [dict(zip(keys, run, strict=True)) for run in runs]


def loaded_instance(run: dict[str, Any]) -> Hypergraph:
    return disguised(SHAPES[run["shape"]](run["size"], run["delta"], run["r"]))
