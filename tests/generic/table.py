"""How to call each public function, and how to judge what it returns.

Every test in this folder runs over these rows, so a new function needs only a row.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from fractions import Fraction
from inspect import signature
from random import Random

import pytest

import checkers
import verified_hall as vh
from checkers import claims, instances, pictures, runs, strategies
from checkers.oracles import hall as oracles
from tests.generic import adapters, judges
from tests.generic.instances import (
    AMPLE,
    AMPLE_BIPARTITE,
    BIPARTITE,
    FOR_A_SOLVER,
    GRAPHS,
    HYPERGRAPHS,
    LONG_TRAILS,
    MULTIGRAPHS,
    PATHS,
    SURPLUS,
    THREE_GRAPHS,
    Kind,
    fullest,
    max_degree,
    short,
    vertices,
)
from verified_hall import formats, local


@dataclass(frozen=True)
class Row:
    function: Callable
    kind: Kind | None  # of the argument `graph`, if there is one
    judge: Callable
    more: Callable = lambda _: {}  # the other arguments, given the graph
    adapter: Callable | None = None  # is given the function and the arguments, and calls it
    variant: str = ""
    distributed: bool = True  # if it takes ids: its output at a vertex depends only on a view
    compares_ids: bool = False  # and does nothing else with them
    computes_with_n: bool = False  # and not only a radius from it

    def __str__(self):
        return "-".join(filter(None, [self.function.__name__, self.variant]))

    @property
    def takes_ids(self):
        return "ids" in signature(self.adapter or self.function).parameters

    @property
    def has_default_ids(self):
        return self.takes_ids and not self.adapter

    def arguments(self, graph=None, ids=None):
        """Return fresh arguments, by default with the small instance and shuffled ids."""
        if self.kind is None:
            return self.more(None)
        graph = self.kind.small() if graph is None else graph
        given = {"graph": graph} | self.more(graph)
        return given | {"ids": ids or shuffled_ids(graph)} if self.takes_ids else given

    def call(self, arguments):
        if self.adapter:
            return self.adapter(self.function, **arguments)
        return self.function(**arguments)

    def judged(self, arguments):
        """Call the function, and return its result if that is valid."""
        result = self.call(arguments)
        faults = list(
            self.judge(result.output if isinstance(result, vh.Run) else result, **arguments)
        )
        assert not faults, faults[:3]
        return result


def shuffled_ids(graph, seed=0):
    labels = vertices(graph)
    return dict(zip(labels, Random(seed).sample(range(25 * len(labels)), len(labels)), strict=True))


def given(**arguments):
    return lambda _: dict(arguments)


def at_a_vertex(**arguments):
    return lambda graph: {"v": next(reversed(vertices(graph)), None), **arguments}


def left(**arguments):
    return lambda graph: {"left": fullest(graph), **arguments}


def degree(name, least=0):
    return lambda graph: {name: max(least, max_degree(graph))}


def sharp_radius(graph):
    n, delta, rank = len(graph.vertices), graph.min_degree, graph.rank
    return {"radius": vh.sharp_hall_radius(n, delta, rank) if n else 1}


def some_matching(graph):
    return {"matching": vh.hall_subgraph(graph).matching}


def hall_radius(graph):
    return at_a_vertex(radius=judges.proven_radius(graph))(graph)


HALF = Fraction(1, 2)
BY_ORDER = {"compares_ids": True}
ON_NETWORK = {"adapter": adapters.on_network}

ALGORITHMS = [
    Row(vh.saturate, HYPERGRAPHS, judges.matching_or_violator),
    Row(vh.saturate, SURPLUS, judges.matching, variant="surplus"),
    Row(vh.orient, HYPERGRAPHS, judges.tails_of, some_matching),
    Row(vh.hall_subgraph, HYPERGRAPHS, judges.largest_hall_graph),
    Row(vh.dense_ball, SURPLUS, judges.dense_ball, at_a_vertex()),
    Row(vh.local_hall_graph, SURPLUS, judges.local_hall_graph, at_a_vertex()),
    Row(
        vh.hso_at,
        SURPLUS,
        judges.own_edge,
        hall_radius,
        adapters.on_view,
        distributed=False,
        **BY_ORDER,
    ),
    Row(vh.hso, SURPLUS, judges.orientation, **BY_ORDER),
    Row(vh.hso, short(SURPLUS), judges.orientation, sharp_radius, variant="radius", **BY_ORDER),
    Row(
        vh.hso,
        short(HYPERGRAPHS),
        judges.orientation,
        given(excuse=True),
        variant="excuse",
        **BY_ORDER,
    ),
    Row(vh.saturating_matching, SURPLUS, judges.matching, **BY_ORDER),
    Row(
        vh.saturating_matching,
        short(SURPLUS),
        judges.matching,
        sharp_radius,
        variant="radius",
        **BY_ORDER,
    ),
    Row(vh.randomized_hso, AMPLE, judges.orientation, given(seed=7)),
    Row(vh.randomized_matching, AMPLE, judges.matching, given(seed=8)),
    Row(vh.weak_splitting, AMPLE, judges.weak_splitting, **BY_ORDER),
    Row(vh.parity_splitting, SURPLUS, judges.weak_splitting, **BY_ORDER),
    Row(vh.sinkless_orientation, GRAPHS, judges.sinkless, given(excuse=True), **BY_ORDER),
    Row(vh.bipartite_matching, BIPARTITE, judges.bipartite_matching, left(), **BY_ORDER),
    Row(
        vh.bipartite_matching,
        short(AMPLE_BIPARTITE),
        judges.bipartite_matching,
        left(seed=0),
        variant="seed",
    ),
    Row(
        vh.bipartite_weak_splitting, AMPLE_BIPARTITE, judges.bipartite_splitting, left(), **BY_ORDER
    ),
    Row(vh.reduce_degree, GRAPHS, judges.reduction, degree("delta", 2)),
    Row(vh.extract_three_graph, GRAPHS, judges.extraction, degree("delta", 3)),
    Row(vh.clustering, THREE_GRAPHS, judges.clustering),
    Row(vh.three_coloring, THREE_GRAPHS, judges.three_coloring),
    Row(vh.edge_coloring, GRAPHS, judges.edge_coloring),
    Row(vh.halving_edge_coloring, LONG_TRAILS, judges.edge_coloring, computes_with_n=True),
    Row(vh.fast_edge_coloring, GRAPHS, judges.edge_coloring, given(epsilon=1)),
    Row(
        vh.degree_splitting,
        LONG_TRAILS,
        judges.degree_splitting,
        given(gamma=HALF),
        computes_with_n=True,
    ),
    Row(local.maximal_matching, GRAPHS, judges.maximal_matching, **ON_NETWORK),
    Row(
        local.maximal_independent_set,
        GRAPHS,
        judges.independent_set,
        degree("degree"),
        **ON_NETWORK,
    ),
    Row(local.vertex_coloring, GRAPHS, judges.vertex_coloring, degree("degree"), **ON_NETWORK),
    Row(local.color_paths, PATHS, judges.three_coloring, **ON_NETWORK),
    Row(local.ruling_set, PATHS, judges.ruling_set, given(spacing=3), **ON_NETWORK),
    Row(local.Network, GRAPHS, judges.largest_neighbor, degree("stretch", 1), adapters.by_hand),
    Row(
        local.run_program,
        GRAPHS,
        judges.largest_neighbor,
        given(program=adapters.largest_neighbor, seed=5, max_rounds=127),
    ),
    Row(local.view, GRAPHS, judges.view, at_a_vertex(radius=1), distributed=False),
]

# What takes multigraphs is tried on them too.
ALGORITHMS += [
    replace(row, kind=MULTIGRAPHS, variant="multigraph")
    for row in ALGORITHMS
    if row.kind in (GRAPHS, LONG_TRAILS) and row.function.__name__ in vh.__all__
]

TYPES_AND_FILES = [
    Row(vh.Hypergraph, GRAPHS, judges.same_edges, adapter=adapters.first_argument),
    Row(vh.Hypergraph.from_bipartite, BIPARTITE, judges.same_incidences, left()),
    Row(formats.write, GRAPHS, judges.something, adapter=adapters.written),
    Row(formats.read_graphs, GRAPHS, judges.same_edges, adapter=adapters.read_back),
    Row(formats.read_hypergraphs, HYPERGRAPHS, judges.same_edges, adapter=adapters.read_back),
    Row(oracles.has_saturating_matching, FOR_A_SOLVER, judges.whether_saturated),
    Row(oracles.largest_hall_vertices, FOR_A_SOLVER, judges.hall_vertices),
    Row(oracles.smallest_hall_radius, FOR_A_SOLVER, judges.least_hall_radius, at_a_vertex()),
    Row(pictures.draw, Kind(GRAPHS.small, None, {}), judges.something, adapter=adapters.drawn),
]

HOLDS, REFUTED = judges.verdict("holds"), judges.verdict("refuted")
BOUNDS = {"min_vertices": 1, "max_vertices": 3, "max_edges": 3, "min_degree": 1, "max_degree": 3}
BOUNDS |= {"max_rank": 2, "labelings": 2, "jobs": 1, "generator": "built-in", "timeout": 100_000}
AS_JSON = {"adapter": adapters.as_json}

WITHOUT_A_GRAPH = [
    Row(
        instances.hard_hypergraphs,
        None,
        judges.something,
        given(max_vertices=6, max_rank=2, factor=1, slack=1),
    ),
    Row(
        instances.hard_graphs,
        None,
        judges.something,
        given(max_vertices=6, min_degree=1, max_degree=3),
    ),
    Row(instances.hard_three_graphs, None, judges.something, given(max_vertices=6)),
    Row(vh.hall_radius, None, judges.equals(132), given(n=10**6, delta=11, rank=10)),
    Row(vh.sharp_hall_radius, None, judges.equals(15), given(n=1596, delta=4, rank=3)),
    Row(vh.gadget, None, judges.gadget, given(delta=3, blocks=2)),
    Row(
        vh.defeat, None, judges.defeat, given(algorithm=adapters.lowest_neighbor, rounds=3, delta=2)
    ),
    Row(
        checkers.search,
        None,
        REFUTED,
        given(predicate=oracles.has_saturating_matching, family="hypergraphs", **BOUNDS),
        **AS_JSON,
    ),
    Row(
        checkers.search,
        None,
        REFUTED,
        given(predicate=adapters.has_small_ids, family="graphs", max_vertices=2, max_id=100),
        variant="ids",
        **AS_JSON,
    ),
    Row(
        checkers.check_algorithm,
        None,
        HOLDS,
        given(algorithm=vh.saturate, problem="matching", **BOUNDS),
        **AS_JSON,
    ),
    Row(
        checkers.check_algorithm,
        None,
        REFUTED,
        given(
            algorithm=vh.edge_coloring,
            problem="edge-coloring",
            max_vertices=3,
            colors=2,
            max_id=100,
            generator="built-in",
        ),
        variant="colors",
        **AS_JSON,
    ),
    Row(
        checkers.check_solution,
        None,
        judges.something,
        lambda _: {
            "problem": "vertex-coloring",
            "instance": GRAPHS.small(),
            "solution": {},
            "colors": 3,
        },
        **AS_JSON,
    ),
    Row(
        checkers.check_locality,
        None,
        REFUTED,
        given(algorithm=adapters.central_matching, problem="matching", rounds=2, trials=24, seed=1),
        **AS_JSON,
    ),
    Row(
        checkers.Problem,
        None,
        REFUTED,
        given(name="cover", labels="vertices", validate=adapters.uncovered),
        adapters.posed,
    ),
    Row(
        checkers.find_hypergraph,
        None,
        judges.verdict("found"),
        given(vertices=4, edges=3, min_degree=1, max_degree=2, min_edge_size=2, max_rank=2),
        **AS_JSON,
    ),
    Row(
        checkers.find_algorithm,
        None,
        judges.equals("none"),
        given(rounds=0, colors=2),
        adapters.cycle_colored,
    ),
    Row(claims.Formula, None, judges.something, given(literals=5, up_to=3), adapters.counter),
    Row(claims.all_hypergraphs, None, HOLDS, given(n=2, m=2, nauty=False, rank=2), adapters.swept),
    Row(claims.all_graphs, None, HOLDS, given(settings=runs.Settings(), n=3), adapters.swept),
    Row(claims.sampled, None, HOLDS, given(scope="some", builders=[GRAPHS.small]), adapters.swept),
    Row(
        runs.Settings,
        None,
        HOLDS,
        given(max_vertices=2, max_edges=2, power=10, threshold=9),
        adapters.stored_run,
    ),
    Row(
        runs.verify,
        None,
        HOLDS,
        given(
            claim_ids=["hall-theorem"],
            settings=runs.Settings(max_vertices=2, max_edges=2),
            only=["sweep"],
            jobs=0,
        ),
        **AS_JSON,
    ),
    Row(runs.recheck, None, judges.equals("intact"), given(jobs=0), adapters.rechecked),
    Row(
        pictures.counterexample_svg,
        None,
        judges.something,
        given(counterexample={"edges": [[1, 2], [2, 3]]}),
    ),
]

STRATEGIES = [
    Row(strategy, None, judges.something, given(**sizes), adapters.examples)
    for strategy, sizes in {
        strategies.hypergraphs: {"max_vertices": 100, "max_edges": 9, "max_rank": 3},
        strategies.hso_hypergraphs: {"max_vertices": 9, "max_rank": 3, "factor": 2, "slack": 1},
        strategies.biregular_bipartite_graphs: {"max_left": 100, "max_degree": 4},
        strategies.graphs: {"max_vertices": 6},
        strategies.three_graphs: {"max_vertices": 100},
        strategies.subdivided_cubic_graphs: {"max_cubic": 10},
        strategies.clusters: {"max_vertices": 100},
        strategies.hard_clusters: {"power": 4},
        strategies.ids: {"vertices": list("abcde")},
    }.items()
]

ROWS = [*ALGORITHMS, *TYPES_AND_FILES, *WITHOUT_A_GRAPH, *STRATEGIES]

# The public names that need no row. Exceptions and constants need no reason.
EXCUSED = {
    "is returned by a function that has a row": """
        Defeat Gadget HallGraph Rounds Run Violator View Existence SearchResult Drawing Solvability
        CheckResult ClaimResult Recheck Results""",
    "is used by the node program of the rows for Network and run_program": "Node Sleep",
    "is used by the row for find_algorithm": "local_problem under_all_ids",
    "only holds what `verify` runs": "Claim Obligation Refutation",
    "only looks at the truth of one value": "require",
}


def each(rows):
    return pytest.mark.parametrize("row", rows, ids=str)
