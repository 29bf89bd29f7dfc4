"""Textbook algorithms as node programs. Each is right for any distinct ids and any seed.

``ZOO`` lists each with its problem, and the bounds and hypothesis for ``check_algorithm``.
"""

from itertools import count
from math import isqrt

from verified_hall import Hypergraph, saturate
from verified_hall.local import Sleep, run_program


def tell(neighbors, message):
    return dict.fromkeys(neighbors, message)


def least_free(taken):
    return next(color for color in count() if color not in taken)


def remove_classes(node, color, palette):
    """Turn a coloring with ``palette`` colors into one with Δ + 1, one color class a round."""
    around = yield tell(node.neighbors, color)
    if node.max_degree < color < palette:
        turn = node.round + palette - 1 - color
        while node.round < turn:
            around |= yield Sleep(until=turn)
        color = least_free(around.values())
        yield tell(node.neighbors, color)
    return color


# Cole and Vishkin


def shorter_color(color, parents_color):
    """Return the lowest position at which two colors differ, followed by the own bit there."""
    difference = color ^ parents_color
    position = (difference & -difference).bit_length() - 1
    return 2 * position + (color >> position & 1)


def steps_to_six_colors(palette):
    steps = 0
    while palette > 6:
        palette = 2 * (palette - 1).bit_length()
        steps += 1
    return steps


def nine_colors(node, steps, shorten=shorter_color):
    """Color paths and cycles with nine colors, as two forests with three colors each.

    A node's parent in forest i is the i-th of its neighbors with a higher id.
    """
    parents = sorted(u for u in node.neighbors if u > node.id)
    colors = [node.id, node.id]
    for _ in range(steps):
        heard = yield tell(node.neighbors, tuple(colors))
        for i in 0, 1:
            is_root = i >= len(parents)
            colors[i] = shorten(colors[i], colors[i] ^ 1 if is_root else heard[parents[i]][i])
    for removed in 5, 4, 3:
        heard = yield tell(node.neighbors, tuple(colors))
        for i in 0, 1:
            if colors[i] == removed:
                colors[i] = least_free([theirs[i] for theirs in heard.values()])
    return 3 * colors[0] + colors[1]


def cole_vishkin(graph, ids):
    """Color paths and cycles with three colors, in O(log* n) rounds."""

    def program(node):
        color = yield from nine_colors(node, steps_to_six_colors(node.id_bound))
        return (yield from remove_classes(node, color, 9))

    return run_program(graph, program, ids=ids)


# Linial


def field_for(palette, max_degree):
    """Return the least prime q, and a degree d with Δ·d < q, that give each color a polynomial."""
    for q in count(2):
        degree = (q - 1) // max(1, max_degree)
        is_prime = all(q % p for p in range(2, isqrt(q) + 1))
        if is_prime and q ** (degree + 1) >= palette:
            return q, degree


def value_at(x, color, q, degree):
    """Evaluate the polynomial modulo q whose coefficients are the digits of ``color``."""
    value = 0
    for _ in range(degree + 1):
        value = (value * x + color % q) % q
        color //= q
    return value


def linial_colors(node, evaluate=value_at):
    """Return a color and the palette's size, which is O(Δ²).

    Two polynomials agree in at most d points, so at some point a node differs from all neighbors.
    That point and the value there are its next color.
    """
    color, palette = node.id, node.id_bound
    while True:
        q, degree = field_for(palette, node.max_degree)
        if q * q >= palette:
            return color, palette
        heard = yield tell(node.neighbors, color)
        for x in range(q):
            value = evaluate(x, color, q, degree)
            if all(value != evaluate(x, theirs, q, degree) for theirs in heard.values()):
                break
        color, palette = x * q + value, q * q


def linial(graph, ids):
    """Color the vertices with Δ + 1 colors, in O(Δ² + log* n) rounds."""

    def program(node):
        color, palette = yield from linial_colors(node)
        return (yield from remove_classes(node, color, palette))

    return run_program(graph, program, ids=ids)


# Luby


def luby(graph, ids, seed):
    """A node that draws less than all its neighbors joins the independent set. Ids break ties."""

    def program(node):
        while True:
            mine = node.random.randrange(100), node.id
            heard = yield tell(node.neighbors, mine)
            joins = all(mine < theirs for theirs in heard.values())
            heard = yield tell(node.neighbors, joins)
            if joins or any(heard.values()):
                return joins

    return run_program(graph, program, ids=ids, seed=seed)


def luby_without_ids(graph, seed):
    """The same for anonymous nodes: after a tie neither joins, and both draw again."""

    def program(node):
        while True:
            mine = node.random.randrange(100)
            heard = yield tell(node.neighbors, mine)
            joins = all(mine < theirs for theirs in heard.values())
            heard = yield tell(node.neighbors, joins)
            if joins or any(heard.values()):
                return joins

    return run_program(graph, program, seed=seed)


# Greedy by id


def color_after(node, earlier):
    """Wait for the colors of the ``earlier`` neighbors, and take the least that they leave."""
    colors = {}
    while any(u not in colors for u in earlier):
        colors |= yield Sleep()
    color = least_free(colors.values())
    yield tell(node.neighbors, color)
    return color


def greedy_coloring(graph, ids):
    """Color the vertices in the order of their ids."""

    def program(node):
        return (yield from color_after(node, [u for u in node.neighbors if u < node.id]))

    return run_program(graph, program, ids=ids)


def greedy_independent_set(graph, ids):
    """The first color class of the greedy coloring is a maximal independent set."""

    def program(node):
        color = yield from color_after(node, [u for u in node.neighbors if u < node.id])
        return color == 0

    return run_program(graph, program, ids=ids)


# Matchings by proposals. A node outputs its partner's id, or None.


def mutual_proposals(graph, ids):
    """Each node proposes to its highest free neighbor, and mutual proposals are matched."""

    def program(node):
        free = set(node.neighbors)
        while free:
            wanted = max(free)
            proposals = yield {wanted: "propose"}
            if wanted in proposals:
                yield tell(free, "matched")
                return wanted
            free -= set((yield {}))
        return None

    return run_program(graph, program, ids=ids)


def propose_at_random(node, coins, phases):
    """In each phase, a coin makes a node propose to a free neighbor, or accept one proposal."""
    free = set(node.neighbors)
    for _ in phases:
        if not free:
            break
        if coins.random() < 0.5:
            yield {coins.choice(sorted(free)): "propose"}
            accepted = yield {}
            partner = min(accepted, default=None)
        else:
            proposals = yield {}
            partner = min(proposals, default=None)
            yield {} if partner is None else {partner: "accept"}
        if partner is not None:
            yield tell(free, "matched")
            return partner
        free -= set((yield {}))
    return None


def random_proposals(graph, ids, seed):
    """A maximal matching after Israeli and Itai."""

    def program(node):
        return (yield from propose_at_random(node, node.random, count()))

    return run_program(graph, program, ids=ids, seed=seed)


# Hypergraph sinkless orientation. An edge outputs its tail's id.


def gather(node, rounds):
    """Return the side and the neighbors of each node that is heard of within the ``rounds``."""
    known = {node.id: (node.side, tuple(node.neighbors))}
    for _ in rounds:
        is_complete = all(u in known for _, neighbors in known.values() for u in neighbors)
        heard = yield tell(node.neighbors, tuple(known.items()))
        if is_complete:
            break
        for theirs in heard.values():
            known.update(theirs)
    return known


def tail_in(known, node):
    """Compute a saturating matching of the known hypergraph, in an order that all agree on."""
    if node.side == "vertex":
        return None
    vertices = [u for u in sorted(known) if known[u][0] == "vertex"]
    edges = {}
    for v in vertices:
        for e in known[v][1]:
            edges.setdefault(e, []).append(v)
    owner = {e: v for v, e in saturate(Hypergraph(edges, vertices)).items()}
    return owner.get(node.id, min(node.neighbors))


def hso_by_gathering(graph, ids):
    """Each node learns its component, where δ > r gives every vertex an edge of its own."""

    def program(node):
        known = yield from gather(node, count())
        return tail_in(known, node)

    return run_program(graph, program, ids=ids)


GRAPHS = {"max_vertices": 6}
PATHS_AND_CYCLES = {"max_vertices": 8, "max_degree": 2, "colors": 3}
HYPERGRAPHS = {"max_vertices": 4, "max_edges": 8, "min_degree": 3, "max_rank": 2}

ZOO = [
    (cole_vishkin, "vertex-coloring", PATHS_AND_CYCLES),
    (linial, "vertex-coloring", GRAPHS),
    (luby, "maximal-independent-set", GRAPHS),
    (luby_without_ids, "maximal-independent-set", GRAPHS),
    (greedy_coloring, "vertex-coloring", GRAPHS),
    (greedy_independent_set, "maximal-independent-set", GRAPHS),
    (mutual_proposals, "maximal-matching", GRAPHS),
    (random_proposals, "maximal-matching", GRAPHS),
    (hso_by_gathering, "hso", HYPERGRAPHS),
]
