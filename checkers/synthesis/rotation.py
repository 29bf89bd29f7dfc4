"""The gadget under ids that move from each chain to the next, one node at a time."""

from itertools import product

from checkers.synthesis.encoding import Encoding
from checkers.synthesis.problems import LOCAL_PROBLEMS
from checkers.synthesis.views import Views
from verified_hall import Gadget, Hypergraph, gadget
from verified_hall.local.knowledge import starting_nodes

SPARE = 0  # the one id that the first instance does not use


def rotation(delta: int, blocks: int) -> list[Hypergraph]:
    """Return 2δk(δ + 1) + 1 copies of the gadget with k blocks, named by their ids.

    Each differs from the one before in the id of one node. In the last, every chain has the ids
    that the next had in the first, so the two are the same hypergraph. The ids of a and b are the
    largest and never move, so that all copies tell their nodes the same bound on the ids.

    >>> copies = rotation(3, 1)
    >>> len(copies), len(set(copies)), copies[0] == copies[-1]
    (25, 24, True)
    """
    graph = gadget(delta, blocks).hypergraph
    places = [
        [f"{side}{chain}.{block}.{i}" for chain in range(1, delta + 1)]
        for block, side, i in product(range(1, blocks + 1), "ev", range(delta))
    ]
    names = [*(name for twins in places for name in twins), Gadget.a, Gadget.b]
    ids = {name: number for number, name in enumerate(names, SPARE + 1)}

    def named() -> Hypergraph:
        edges = {ids[e]: [ids[v] for v in members] for e, members in graph.members.items()}
        return Hypergraph(edges, [ids[v] for v in graph.vertices])

    copies = [named()]
    for twins in places:
        free = SPARE
        for name in [twins[0], *reversed(twins)]:
            ids[name], free = free, ids[name]
            copies.append(named())
    return copies


def on_the_rotation(problem: str, delta: int, blocks: int, rounds: int) -> Encoding:
    """Ask for an algorithm for "hso" or "matching" that is right on all these copies."""
    posed, views = LOCAL_PROBLEMS[problem](), Views(rounds)
    for copy in rotation(delta, blocks)[:-1]:
        views.add(starting_nodes(copy).values())
    encoding = Encoding(views, posed.outputs, posed.conditions)
    for view_of in views.instances:
        encoding.add_instance(view_of)
    return encoding
