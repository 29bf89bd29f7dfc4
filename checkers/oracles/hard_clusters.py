"""One formula for all hard clusters of bounded depth.

In a hard cluster degrees alternate between 2 and 3, so it is a subtree of the one alternating
tree with its center's degree. An edge of that tree is named by the branches that lead to it.
"""

from collections.abc import Iterator, Sequence
from itertools import combinations, permutations, zip_longest

from checkers.oracles.cnf import FALSE, GOAL, TRUE, Formula
from checkers.oracles.procedure import COLORS, TURNS, procedure

Path = tuple[int, ...]
SPLIT_NEEDS = 9  # three copies of degree 3: below this a cluster may be left without three edges
CHOOSES = "an expanding cluster chooses three edges"


class AlternatingTree:
    """The edges that a cluster of depth at most ``power`` can contain or touch."""

    def __init__(self, center_degree: int, power: int) -> None:
        self.center_degree, self.power = center_degree, power
        self.edges: list[Path] = self.children(())
        for e in self.edges:
            self.edges += self.children(e)

    def head_degree(self, e: Path) -> int:
        return self.center_degree if len(e) % 2 else 5 - self.center_degree

    def children(self, e: Path) -> list[Path]:
        """Return the edges at the tail of ``e``; for (), those at the center."""
        if len(e) > self.power:
            return []
        degree = self.head_degree((*e, 0))
        branches = degree - 1 if e else degree  # all edges at the tail but e itself
        return [(*e, i) for i in range(branches)]

    def ball(self) -> tuple[list[Path], list[Path]]:
        """Return the edges of the ball that every cluster contains, and those that leave it."""
        radius = self.power // 2
        inner = [e for e in self.edges if len(e) <= radius]
        return inner, [e for e in self.edges if len(e) == radius + 1]


def small_boundary(tree: AlternatingTree, least: int) -> Formula:
    """Satisfiable exactly when fewer than ``least`` edges leave some hard cluster."""
    f = Formula()
    _shape(f, tree)
    _count_boundary(f, tree, least)
    f.constraint(GOAL)(-f.var("boundary", least))
    return f


def stuck_cluster(tree: AlternatingTree, threshold: int) -> Formula:
    """Satisfiable exactly when Step 2 can give some hard cluster colors that do not extend.

    ("inner", e): e lies in the cluster. ("leaves", e): e is a boundary edge. ("color", e, c): its
    color, if so. ("can", e, c): holds if e can take c in a proper coloring of all below it.
    ("boundary", k): at least k edges leave.
    """
    f = Formula()
    _shape(f, tree)
    _does_not_extend(f, tree)
    enough = max(threshold, SPLIT_NEEDS)
    _count_boundary(f, tree, enough)
    _chosen_edges(f, tree, f.var("boundary", enough))
    return f


def _shape(f: Formula, tree: AlternatingTree) -> None:
    for e in tree.edges:
        inner, leaves = f.var("inner", e), f.var("leaves", e)
        present = f.var("inner", e[:-1]) if e[:-1] else TRUE
        add = f.constraint("an edge at a cluster's vertex is inner or leaves")
        add(-present, inner, leaves)
        add(-inner, -leaves)
        add(-inner, present)
        add(-leaves, present)
        if len(e) <= tree.power // 2:
            f.constraint("the cluster contains its ball")(inner)
        if len(e) > tree.power:
            f.constraint("the depth is bounded")(-inner)
        f.exactly_one("an edge has one color", [f.var("color", e, c) for c in COLORS])
    for e in [(), *tree.edges]:
        for g, h in combinations(tree.children(e), 2):
            for c in COLORS:
                f.constraint("the boundary colors are proper")(
                    -f.var("leaves", g),
                    -f.var("leaves", h),
                    -f.var("color", g, c),
                    -f.var("color", h, c),
                )


def _does_not_extend(f: Formula, tree: AlternatingTree) -> None:
    def fails(edges: Sequence[Path], colors: Sequence[int]) -> Iterator[int]:
        return (-f.var("can", g, c) for g, c in zip(edges, colors, strict=True))

    add = f.constraint("feasible colors follow from the children's")
    for e in tree.edges:
        children = tree.children(e)
        for c in COLORS:
            add(-f.var("leaves", e), -f.var("color", e, c), f.var("can", e, c))
            for below in permutations([d for d in COLORS if d != c], len(children)):
                add(-f.var("inner", e), *fails(children, below), f.var("can", e, c))
    for colors in permutations(COLORS, tree.center_degree):
        f.constraint(GOAL)(*fails(tree.children(()), colors))


def _count_boundary(f: Formula, tree: AlternatingTree, up_to: int) -> None:
    """Force ("boundary", k) when k edges leave, adding up along the tree."""
    add = f.constraint("boundary edges are counted")
    at_least: dict[Path, list[int]] = {}
    for e in [*reversed(tree.edges), ()]:
        total = [TRUE, f.var("leaves", e)] if e and not tree.children(e) else [TRUE]
        for child in tree.children(e):
            left, right = total, at_least[child]
            total = [TRUE, *(f.fresh() for _ in range(min(up_to, len(left) + len(right) - 2)))]
            for i, x in enumerate(left):
                for j, y in enumerate(right):
                    add(-x, -y, total[min(i + j, up_to)])
        if e:
            add(-f.var("leaves", e), total[1])
        at_least[e] = total
    for k, reached in zip_longest(range(1, up_to + 1), at_least[()][1:], fillvalue=FALSE):
        add(-reached, f.var("boundary", k))


def _chosen_edges(f: Formula, tree: AlternatingTree, expanding: int) -> None:
    """("chosen", j, e): e is the j-th chosen edge, so that it is colored by the procedure."""
    procedure(f)
    add = f.constraint("chosen edges are boundary edges, colored by the procedure")
    for j in TURNS:
        f.constraint(CHOOSES)(-expanding, *(f.var("chosen", j, e) for e in tree.edges))
        for e in tree.edges:
            chosen, light = f.var("chosen", j, e), tree.head_degree(e) == 2
            add(-chosen, f.var("leaves", e))
            add(-chosen, f.var("light", j) if light else -f.var("light", j))
            for c in COLORS:
                add(-chosen, -f.var("gets", j, c), f.var("color", e, c))
                if not light:  # its tail has degree at most 2, so only its sibling can block it
                    sibling = (*e[:-1], 1 if e[-1] == 0 else 0)
                    add(-chosen, -f.var("blocked", j, c), f.var("leaves", sibling))
                    add(-chosen, -f.var("blocked", j, c), f.var("color", sibling, c))
    for e in tree.edges:
        f.at_most_one("the chosen edges differ", [f.var("chosen", j, e) for j in TURNS])
