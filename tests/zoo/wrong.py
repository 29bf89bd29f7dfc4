"""Twelve wrong variants of the algorithms in ``correct``, with mistakes that students make.

Each passes some casual tests, and fails on some instance within its bounds. They were written
without a look at ``check_algorithm``, and their bounds are those of the correct algorithms.
"""

from itertools import count
from random import Random

from tests.zoo.correct import (
    GRAPHS,
    HYPERGRAPHS,
    PATHS_AND_CYCLES,
    color_after,
    gather,
    linial_colors,
    nine_colors,
    propose_at_random,
    remove_classes,
    steps_to_six_colors,
    tail_in,
    tell,
)
from verified_hall.local import run_program

# Ids


def cole_vishkin_counts_steps_from_n(graph, ids):
    """Takes log* n steps, as if the ids were below n."""

    def program(node):
        color = yield from nine_colors(node, steps_to_six_colors(node.n))
        return (yield from remove_classes(node, color, 9))

    return run_program(graph, program, ids=ids)


def cole_vishkin_on_machine_words(graph, ids):
    """Looks for the differing bit among the lowest 64."""

    def shorten(color, parents_color):
        for position in range(64):
            if color >> position & 1 != parents_color >> position & 1:
                break
        return 2 * position + (color >> position & 1)

    def program(node):
        color = yield from nine_colors(node, steps_to_six_colors(node.id_bound), shorten)
        return (yield from remove_classes(node, color, 9))

    return run_program(graph, program, ids=ids)


def linial_divides_in_floating_point(graph, ids):
    """Gets the digits of an id with ``int(color / q)``, which rounds beyond 53 bits."""

    def evaluate(x, color, q, degree):
        value = 0
        for _ in range(degree + 1):
            value = (value * x + color % q) % q
            color = int(color / q)
        return value

    def program(node):
        color, palette = yield from linial_colors(node, evaluate)
        return (yield from remove_classes(node, color, palette))

    return run_program(graph, program, ids=ids)


def proposals_take_id_zero_for_nobody(graph, ids):
    """Asks ``if not wanted`` for ``if wanted is None``."""

    def program(node):
        free = set(node.neighbors)
        while True:
            wanted = max(free, default=None)
            proposals = yield {wanted: "propose"} if wanted else {}
            if not wanted or wanted in proposals:
                yield tell(free, "done")
                return wanted or None
            free -= set((yield {}))

    return run_program(graph, program, ids=ids)


# Coins


def luby_draws_only_once(graph, seed):
    """Draws before the loop, so two neighbors with the same number wait for each other forever."""

    def program(node):
        mine = node.random.randint(1, 1000)
        while True:
            heard = yield tell(node.neighbors, mine)
            joins = all(mine < theirs for theirs in heard.values())
            heard = yield tell(node.neighbors, joins)
            if joins or any(heard.values()):
                return joins

    return run_program(graph, program, seed=seed)


def proposals_multiply_seed_and_id(graph, ids, seed):
    """Makes its own coins from ``seed * id``. Under the seed 0, all nodes toss alike."""

    def program(node):
        return (yield from propose_at_random(node, Random(seed * node.id), count()))

    return run_program(graph, program, ids=ids)


# Rounds


def proposals_stop_after_log_n_phases(graph, ids, seed):
    """Reads "O(log n) phases with high probability" as "always"."""

    def program(node):
        phases = range(5 * node.n.bit_length())
        return (yield from propose_at_random(node, node.random, phases))

    return run_program(graph, program, ids=ids, seed=seed)


def cole_vishkin_skips_the_last_class(graph, ids):
    """Is one round short: it passes the largest color, 8, for the number of colors."""

    def program(node):
        color = yield from nine_colors(node, steps_to_six_colors(node.id_bound))
        return (yield from remove_classes(node, color, 8))

    return run_program(graph, program, ids=ids)


def hso_gathers_for_n_rounds(graph, ids):
    """Forgets that a hop from vertex to vertex takes two rounds."""

    def program(node):
        known = yield from gather(node, range(node.n))
        return tail_in(known, node)

    return run_program(graph, program, ids=ids)


# Ties


def luby_lets_both_win_a_tie(graph, ids, seed):
    """Joins unless a neighbor has drawn less."""

    def program(node):
        while True:
            mine = node.random.randint(1, node.n**4)
            heard = yield tell(node.neighbors, mine)
            joins = not any(theirs < mine for theirs in heard.values())
            heard = yield tell(node.neighbors, joins)
            if joins or any(heard.values()):
                return joins

    return run_program(graph, program, ids=ids, seed=seed)


def greedy_packs_degree_and_id_into_one_number(graph, ids):
    """Colors high degrees first, by ``degree * n + id``. With ids from n on, that can tie."""

    def program(node):
        mine = len(node.neighbors) * node.n + node.id
        heard = yield tell(node.neighbors, mine)
        return (yield from color_after(node, [u for u in heard if heard[u] > mine]))

    return run_program(graph, program, ids=ids)


def hso_gives_a_contested_edge_to_the_lowest_id(graph, ids):
    """A vertex asks its edges in turn. Trusts that with δ > r the loser of a tie finds another."""

    def vertex(node):
        for e in node.neighbors:
            yield {e: "ask"}
            if (yield {}):
                break

    def edge(node):
        tail = None
        for _ in range(node.max_degree):
            asking = yield {}
            if tail is None and asking:
                tail = min(asking)
                yield {tail: "yours"}
            else:
                yield {}
        return min(node.neighbors) if tail is None else tail

    def program(node):
        return (yield from vertex(node) if node.side == "vertex" else edge(node))

    return run_program(graph, program, ids=ids)


ZOO = [
    (cole_vishkin_counts_steps_from_n, "vertex-coloring", PATHS_AND_CYCLES),
    (cole_vishkin_on_machine_words, "vertex-coloring", PATHS_AND_CYCLES),
    (linial_divides_in_floating_point, "vertex-coloring", GRAPHS),
    (proposals_take_id_zero_for_nobody, "maximal-matching", GRAPHS),
    (luby_draws_only_once, "maximal-independent-set", GRAPHS),
    (proposals_multiply_seed_and_id, "maximal-matching", GRAPHS),
    (proposals_stop_after_log_n_phases, "maximal-matching", GRAPHS),
    (cole_vishkin_skips_the_last_class, "vertex-coloring", PATHS_AND_CYCLES),
    (hso_gathers_for_n_rounds, "hso", HYPERGRAPHS),
    (luby_lets_both_win_a_tie, "maximal-independent-set", GRAPHS),
    (greedy_packs_degree_and_id_into_one_number, "vertex-coloring", GRAPHS),
    (hso_gives_a_contested_edge_to_the_lowest_id, "hso", HYPERGRAPHS),
]
