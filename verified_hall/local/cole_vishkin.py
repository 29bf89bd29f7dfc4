"""Cole and Vishkin's 3-coloring of rooted forests, for many forests at once."""

from collections.abc import Mapping, Sequence

from verified_hall.local.network import Node, Program


def color_forests(
    node: Node, parents: Sequence[int], children: Mapping[int, int], id_bound: int
) -> Program[dict[int, int]]:
    """Return the node's color, 0..2, in each of its forests, in O(log* id_bound) rounds.

    ``parents[f]`` is its parent in forest f, and ``children`` maps a child to its forest.
    """
    color = dict.fromkeys([*range(len(parents)), *children.values()], node.id)
    palette = id_bound
    while palette > 6:
        heard = yield dict.fromkeys(children, color)
        color = {
            f: _first_difference(c, heard[parents[f]][f] if f < len(parents) else c ^ 1)
            for f, c in color.items()
        }
        palette = 2 * (palette - 1).bit_length()
    for surplus in range(3, palette):
        # Shift down. Siblings then agree, so a node sees two colors and can leave the surplus one.
        below = color
        heard = yield dict.fromkeys(children, below)
        color = {
            f: heard[parents[f]][f] if f < len(parents) else int(c == 0) for f, c in below.items()
        }
        heard = yield dict.fromkeys(children, color)
        color = {
            f: min({0, 1, 2} - {heard[parents[f]][f], below[f]}) if c == surplus else c
            for f, c in color.items()
        }
    return color


def _first_difference(mine: int, parents: int) -> int:
    """Encode the lowest bit in which two colors differ, and our value of it."""
    differing = mine ^ parents
    position = (differing & -differing).bit_length() - 1
    return 2 * position + (mine >> position & 1)
