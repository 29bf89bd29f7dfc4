"""Random solutions to every problem, right and spoiled, with a verdict that we do not compute.

The verdict is that of networkx's own test where it has one, and else of the definition as it is
written here. A solution is a dictionary from keys to labels; what is merely chosen has True.
"""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import combinations

import networkx as nx

import verified_hall as hall
from checkers import Problem

OWN_PROBLEMS = """
from checkers import Problem

def undominated(graph, chosen):
    if isinstance(chosen, dict):
        chosen = [v for v in chosen if chosen[v]]
    return [f"{v} is not dominated" for v in graph if not {v, *graph[v]} & set(chosen)]

def even(graph, label):
    found = {frozenset(e): x for e, x in dict(label).items()}
    return [f"{e} is not odd" for e in graph.edges if found.get(frozenset(e)) not in (1, 3)]

domination = Problem("domination", "vertices", undominated)
odd_edges = Problem("odd-edges", "edges", even)
"""
exec(OWN_PROBLEMS, _own := {})


@dataclass
class Kind:
    problem: str | Problem
    columns: tuple[str, ...]
    instance: Callable  # from a Random and a list of names for the vertices
    solve: Callable  # from the instance
    is_valid: Callable  # from the instance and the solution
    labels: Callable  # those that a spoiled solution may have

    @property
    def name(self):
        return getattr(self.problem, "name", self.problem)


def graph(random, names):
    found = nx.path_graph(names)
    found.add_edges_from(e for e in combinations(names, 2) if random.random() < 0.3)
    return found


def cycle(random, names):
    return nx.cycle_graph(random.sample(names, len(names)))


def cyclic(random, names):
    return nx.compose(graph(random, names), nx.cycle_graph(names))


def hypergraph(random, names):
    edges = [(v, random.choice(names)) for v in names for _ in range(2)]
    random.shuffle(edges)
    if isinstance(names[0], str):
        edges = {f"e{i}": ends for i, ends in enumerate(edges)}
    return hall.Hypergraph(edges, names)


def tails(instance):
    edges = instance if isinstance(instance, hall.Hypergraph) else hall.Hypergraph(instance)
    return hall.orient(edges, hall.saturate(edges))


def is_sinkless(instance, tail):
    edges = instance if isinstance(instance, hall.Hypergraph) else hall.Hypergraph(instance)
    fits = all(tail.get(e) in ends for e, ends in edges.members.items())
    return fits and set(tail.values()) == set(edges.vertices)


def is_matching(edges, edge_of):
    incidences = nx.Graph((("v", v), ("e", e)) for v in edges.vertices for e in edges.incident[v])
    pairs = {(("v", v), ("e", e)) for v, e in edge_of.items()}
    return nx.is_matching(incidences, pairs)


def saturates(edges, edge_of):
    return is_matching(edges, edge_of) and len(edge_of) == len(edges.vertices)


def is_hall_graph(edges, edge_of):
    is_closed = all(v in edge_of for e in edge_of.values() for v in edges.members[e])
    return bool(edge_of) and is_closed and is_matching(edges, edge_of)


def split(edges):
    """Each vertex is the first member of two edges, which get the two colors."""
    seen, color = set(), {}
    for e, ends in edges.members.items():
        color[e] = 2 if ends[0] in seen else 1
        seen.add(ends[0])
    return color


def is_split(edges, color):
    if color.keys() != edges.edges or len(set(color.values())) > 2:
        return False
    return all(len({color[e] for e in at}) == 2 for at in edges.incident.values())


def colored(function):
    return lambda g: {(u, v): c for u, v, c in function(g).output.edges(data="color")}


def delta(g):
    return max(d for _, d in g.degree)


def is_proper(limit):
    def is_valid(g, color):
        if len(color) < g.size() or len(set(color.values())) > limit(g):
            return False
        classes = [{e for e in color if color[e] == c} for c in color.values()]
        return all(nx.is_matching(g, edges) for edges in classes)

    return is_valid


def is_balanced(g, color):
    if len(color) < g.size() or len(set(color.values())) > 2:
        return False
    for v, degree in g.degree:
        first = [e for e in color if v in e and color[e] == min(color.values())]
        if abs(2 * len(first) - degree) > degree / 10 + 4:
            return False
    return True


def is_vertex_coloring(g, color):
    if len(color) < len(g) or len(set(color.values())) > delta(g) + 1:
        return False
    return all(color[u] != color[v] for u, v in g.edges)


def is_maximal_independent(g, chosen):
    return nx.is_dominating_set(g, chosen) and nx.is_empty(g.subgraph(chosen))


def chosen(function):
    return lambda g: dict.fromkeys(sorted(function(g)), True)


def vertices(instance):
    return list(getattr(instance, "vertices", instance))


def edge_names(instance):
    return list(instance.edges)


def colors(instance):
    return [1, 2, 3, 4]


def only_true(instance):
    return [True]


TAILS, PAIRS, COLORED = ("edge", "tail"), ("vertex", "edge"), ("u", "v", "color")
KINDS = [
    Kind("hso", TAILS, hypergraph, tails, is_sinkless, vertices),
    Kind("sinkless-orientation", TAILS, cyclic, tails, is_sinkless, vertices),
    Kind("matching", PAIRS, hypergraph, hall.saturate, saturates, edge_names),
    Kind("hall-graph", PAIRS, hypergraph, hall.saturate, is_hall_graph, edge_names),
    Kind("weak-splitting", ("edge", "color"), hypergraph, split, is_split, colors),
    Kind(
        "edge-coloring",
        COLORED,
        graph,
        colored(hall.edge_coloring),
        is_proper(lambda g: 3 * delta(g) // 2),
        colors,
    ),
    Kind(
        "three-coloring",
        COLORED,
        cycle,
        colored(hall.three_coloring),
        is_proper(lambda g: 3),
        colors,
    ),
    Kind(
        "degree-splitting",
        COLORED,
        graph,
        colored(lambda g: hall.degree_splitting(g, 0.1)),
        is_balanced,
        colors,
    ),
    Kind(
        "vertex-coloring", ("vertex", "color"), graph, nx.greedy_color, is_vertex_coloring, colors
    ),
    Kind(
        "maximal-independent-set",
        ("vertex",),
        graph,
        chosen(lambda g: nx.maximal_independent_set(g, seed=0)),
        is_maximal_independent,
        only_true,
    ),
    Kind(
        "maximal-matching",
        ("u", "v"),
        graph,
        lambda g: {e: True for e in g.edges if e in nx.maximal_matching(g)},
        lambda g, edges: nx.is_maximal_matching(g, set(edges)),
        only_true,
    ),
    Kind(
        _own["domination"],
        ("vertex",),
        graph,
        chosen(lambda g: nx.maximal_independent_set(g, seed=0)),
        nx.is_dominating_set,
        only_true,
    ),
    Kind(
        _own["odd_edges"],
        ("u", "v", "label"),
        graph,
        lambda g: dict.fromkeys(g.edges, 3),
        lambda g, label: all(label.get(e) in (1, 3) for e in g.edges),
        colors,
    ),
]


def spoiled(kind, instance, solution, random):
    """Return a copy in which one key has lost its label or has another, which may do no harm.

    A lost label is left out, or else is None, for a form to spell in its own way.
    """
    solution = dict(solution)
    keys = list(instance.edges) if kind.columns[0] == "u" else list(solution)
    if kind.columns == ("vertex",):
        keys = list(instance)
    key, how = random.choice(keys), random.choice(["left out", "missing", "changed"])
    if how == "changed":
        solution[key] = random.choice(kind.labels(instance))
    elif how == "missing" and kind.labels is not only_true:
        solution[key] = None
    elif len(solution) > 1:
        solution.pop(key, None)
    return solution
