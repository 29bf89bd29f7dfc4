"""Cole and Vishkin's 3-coloring of rooted forests, for many forests at once."""

from collections.abc import Mapping, Sequence
from functools import cache, lru_cache, partial

from verified_hall.local.simulator import Node, Program
from verified_hall.local.unison import Relay, Rule


def color_forests(
    node: Node, parents: Sequence[int], children: Mapping[int, int], id_bound: int
) -> Program[dict[int, int]]:
    """Return the node's color, 0..2, in each of its forests, in O(log* id_bound) rounds.

    ``parents[f]`` is its parent in forest f, and ``children`` maps a child to its forest.
    """
    *colors, as_root = yield Relay(node.id, parents, _rules(id_bound))
    color = dict.fromkeys(children.values(), as_root)
    color.update(enumerate(colors))
    return color


@lru_cache
def _rules(palette: int) -> tuple[Rule, ...]:
    """Return the rule of each round: down to six colors, and then one color at a time.

    A rule on few colors is cached, which makes it a table.
    """
    rules: list[Rule] = []
    while palette > 6:
        rules.append(_first_difference if palette > 64 else cache(_first_difference))
        palette = 2 * (palette - 1).bit_length()
    for surplus in range(3, palette):
        rules += [cache(_shift_down), cache(partial(_leave, surplus))]
    return tuple(rules)


def _first_difference(mine: int, parents: int | None) -> int:
    """Encode the lowest bit in which two colors differ, and our value of it."""
    differing = 1 if parents is None else mine ^ parents
    position = (differing & -differing).bit_length() - 1
    return 2 * position + (mine >> position & 1)


def _shift_down(mine: int, parents: int | None) -> tuple[int, int]:
    """Take the parent's color, and remember our own, which all the children take."""
    return int(mine == 0) if parents is None else parents, mine


def _leave(surplus: int, mine: tuple[int, int], parents: tuple[int, int] | None) -> int:
    """After a shift a node sees only two colors, so it can leave the surplus one."""
    color, childrens = mine
    return min({0, 1, 2} - {parents[0], childrens}) if parents and color == surplus else color
