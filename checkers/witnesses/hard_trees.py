"""Hard trees that have given states: the meaning of the closure behind ``any-depth``."""

from collections.abc import Sequence
from functools import cache
from itertools import combinations_with_replacement, count, permutations
from typing import Any

import networkx as nx

from checkers.framework.check import Json
from checkers.oracles.brute_force import extends_into_tree
from checkers.oracles.closure import State
from checkers.oracles.procedure import COLORS
from checkers.witnesses.clusters import tree_and_colors

Tree = int | tuple[Any, ...]  # the color of a boundary edge, or the trees below an inner edge


def colorings(states: Sequence[State]) -> list[tuple[int, ...]]:
    """Return the ways to give edges with a common head different feasible colors."""
    picks = permutations(COLORS, len(states))
    return [p for p in picks if all(c in s.feasible for c, s in zip(p, states, strict=True))]


def above(children: Sequence[State]) -> State:
    """Return the state of the inner edge that has these children."""
    feasible = {c for pick in colorings(children) for c in COLORS if c not in pick}
    signature = {mark for child in children for mark in child.signature}
    return State(5 - children[0].degree, tuple(sorted(feasible)), tuple(sorted(signature)))


@cache
def examples() -> dict[State, Tree]:
    """Return a shallow tree for each state that an edge of a hard tree can have."""
    found: dict[State, Tree] = {State(d, (c,), ((d, c),)): c for d in (2, 3) for c in COLORS}
    done: set[State] = set()
    while len(done) < len(found):
        known = list(found)
        for degree in 2, 3:
            alike = [state for state in known if state.degree == degree]
            for children in combinations_with_replacement(alike, degree - 1):
                if done.issuperset(children):
                    continue
                state = above(children)
                if state.feasible:
                    found.setdefault(state, tuple(found[child] for child in children))
        done.update(known)
    return found


def drawn(states: Sequence[State]) -> Json:
    """Return the record of the examples of these states, hung from vertex 0."""
    record: Json = {"centers": [0], "edges": [], "boundary": []}
    waiting = [(0, examples()[state]) for state in states]
    for tail, (head, tree) in zip(count(1), waiting):
        if isinstance(tree, int):
            record["boundary"].append({"u": head, "v": tail, "color": tree})
        else:
            record["edges"].append([head, tail])
            waiting += [(tail, child) for child in tree]
    return record


def measured(state: State) -> State:
    """Return the state that the graph of an example has, from the definition of a state."""
    tree, colors = tree_and_colors(drawn([state]))
    whole = nx.Graph([*tree.edges(), *colors])
    marks = {(len(whole[u]) if u else state.degree, c) for (u, _), c in colors.items()}

    def can_take(c: int) -> bool:  # two more edges at vertex 0 leave it no other color
        return extends_into_tree(tree, 0, colors | {(0, -d): d for d in COLORS if d != c})

    return State(state.degree, tuple(filter(can_take, COLORS)), tuple(sorted(marks)))
