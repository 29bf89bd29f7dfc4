"""Key lemma 3. The gadget joins a vertex a to an edge b by δ chains of k blocks each.

A block is K_{δ,δ} less one edge, whose two ends are joined to the blocks before and after it.

1. ``gadget`` builds this graph. It is δ-regular and bipartite, and a and b are 4k + 1 apart.
2. Every perfect matching matches a and b into the same chain.
3. Each chain is possible.
"""

from collections.abc import Iterator
from functools import partial
from itertools import product
from math import factorial

import networkx as nx

from checkers import guards
from checkers.families.family import listed
from checkers.framework.check import Check, Claim, Json, Settings
from checkers.framework.refutation import Obligation, Refutation
from checkers.framework.scopes import parameters
from checkers.framework.sweep import Refuted, Sweep, require, valid
from checkers.framework.validity import Validity, arithmetic_step
from checkers.oracles import validators
from checkers.oracles.arithmetic import GADGET_COUNTING
from checkers.oracles.brute_force import count_perfect_matchings
from checkers.oracles.cnf import Formula
from checkers.oracles.perfect_matchings import (
    Pair,
    matched,
    perfect_matching,
    unequal_use,
    weight,
    weights,
)
from checkers.oracles.sat import solve
from checkers.oracles.smt import Implication, decide
from checkers.witnesses import gadgets
from verified_hall import Gadget, Violator, gadget, saturate

TWO_DIGITS = "chain or block numbers of two digits"
CHAIN_POSSIBLE = "chain possible"


def blueprint(delta: int, blocks: int) -> dict[str, set[str]]:
    """Describe the gadget independently of ``gadget``, as a hypergraph: the members of each edge.

    Node i of block k on chain c is "vc.k.i" on the side of a, and "ec.k.i" on the side of b.
    """
    members = {"b": {f"v{c}.{blocks}.0" for c in range(1, delta + 1)}}
    for c, k in product(range(1, delta + 1), range(1, blocks + 1)):
        for i in range(delta):
            members[f"e{c}.{k}.{i}"] = {f"v{c}.{k}.{j}" for j in range(delta)}
        # The two nodes 0 of a block are not joined. Instead, this one leads to the block before.
        members[f"e{c}.{k}.0"].remove(f"v{c}.{k}.0")
        members[f"e{c}.{k}.0"].add(f"v{c}.{k - 1}.0" if k > 1 else "a")
    return members


def judge_blueprint(given: Json) -> list[str]:
    """Lines 1 and 2, as far as they need no solver and no count, so that δ can be large."""
    delta, blocks = given["delta"], given["blocks"]
    made = gadget(delta, blocks)
    # 1: the gadget has exactly the nodes and edges of the blueprint.
    as_asked = (made.delta, made.blocks, made.a, made.b) == (delta, blocks, "a", "b")
    require(as_asked, "it is misnamed")
    for c, k, i in product(range(1, delta + 1), range(1, blocks + 1), range(delta)):
        for node in f"e{c}.{k}.{i}", f"v{c}.{k}.{i}":
            require(made.chain_of(node) == c, f"{node} is not on chain {c}")
    members = blueprint(delta, blocks)
    vertices = {v for ends in members.values() for v in ends}
    sides = dict.fromkeys(vertices, "vertex") | dict.fromkeys(members, "edge")
    require(nx.get_node_attributes(made.graph, "side") == sides, "a node is on the wrong side")
    incidences = {frozenset((v, e)) for e in members for v in members[e]}
    require(set(map(frozenset, made.graph.edges)) == incidences, "its edges are not as described")
    hypergraph = made.hypergraph
    same = {e: set(ends) for e, ends in hypergraph.members.items()} == members
    require(same and set(hypergraph.vertices) == vertices, "its hypergraph is not as described")
    # 2: the perfect matching that our matcher finds has a and b on one chain.
    ours = saturate(hypergraph)
    if isinstance(ours, Violator):
        raise Refuted("our matcher finds no perfect matching")
    valid(validators.matching(hypergraph, ours.items(), vertices))
    together = any(ours[a] == u and ours[v] == b for (a, u), (b, v) in chain_ends(made))
    require(together, "our matcher puts a and b on different chains")
    return [TWO_DIGITS] if max(delta, blocks) >= 10 else []


def judge(given: Json) -> Iterator[str]:
    delta, blocks = given["delta"], given["blocks"]
    made = gadget(delta, blocks)
    graph = made.graph
    # 1: the gadget is δ-regular and bipartite, and a is far from b.
    require(all(len(graph[v]) == delta for v in graph), "it is not δ-regular")
    require(nx.is_bipartite(graph), "it is not bipartite")
    require(nx.shortest_path_length(graph, made.a, made.b) == 4 * blocks + 1, "a is not far from b")
    judge_blueprint(given)
    # 2: there are only as many perfect matchings as have a and b on one chain. A block on that
    # chain has (δ-1)! matchings, and a block on another has δ! - (δ-1)!.
    used, unused = factorial(delta - 1), factorial(delta) - factorial(delta - 1)
    found = count_perfect_matchings(graph, made.hypergraph.vertices)
    expected = delta * used**blocks * unused ** (blocks * (delta - 1))
    require(found == expected, f"it has {found} perfect matchings")
    # 3: for each chain, both SAT and Z3 find a perfect matching that uses its two ends.
    f = perfect_matching(graph)
    for first, last in chain_ends(made):
        by_sat = solve([*f.clauses(), [matched(f, *first)], [matched(f, *last)]]).model
        never_both = weights(graph, f"(< (+ {weight(*first)} {weight(*last)}) 2)")
        by_z3, _ = decide(never_both.query())  # "sat" if some weights do use both
        if by_z3 == "unknown":
            raise RuntimeError("Z3 answered unknown")
        require(by_sat and by_z3 == "sat", f"no perfect matching has {first} and {last}")
        yield CHAIN_POSSIBLE


def chain_ends(made: Gadget) -> list[tuple[Pair, Pair]]:
    """Return the edge at a and the edge at b of each chain."""
    first, last = (sorted(made.graph[end], key=made.chain_of) for end in (made.a, made.b))
    return [((made.a, u), (made.b, v)) for u, v in zip(first, last, strict=True)]


def different_chains(delta: int, blocks: int) -> Formula:
    """Line 2 for SAT: satisfiable exactly if a perfect matching puts a and b on two chains."""
    made = gadget(delta, blocks)
    return unequal_use(made.graph, chain_ends(made))


def same_chain(delta: int, blocks: int) -> Implication:
    """Line 2 for Z3: if weights add up to 1 at every node, both ends of a chain weigh the same."""
    made = gadget(delta, blocks)
    equal = [f"(= {weight(*first)} {weight(*last)})" for first, last in chain_ends(made)]
    return weights(made.graph, f"(and {' '.join(equal)})")


def block_step(delta: int) -> Formula:
    """Line 2 by induction: a block uses both or neither of the edges that enter and leave it."""
    made = gadget(delta, blocks=1)
    # Keep the block of chain 1, and a and b, which may now stay unmatched.
    block = made.graph.copy()
    ends = (made.a, made.b)
    block.remove_nodes_from(v for v in made.graph if v not in ends and made.chain_of(v) > 1)
    return unequal_use(block, chain_ends(made)[:1], optional=ends)


def checks(settings: Settings) -> list[Check]:
    max_delta = settings.by_profile(5, 7, 7)
    longest = settings.by_profile(4, 8, 8)
    pairs = product(range(2, max_delta + 1), range(1, longest + 1))
    sizes = {f"{d}-{k}": {"delta": d, "blocks": k} for d, k in pairs}
    scope = f"δ = 2..{max_delta}, ≤ {longest} blocks a chain"
    by_sat = Refutation(
        name="different-chains",
        scope=scope,
        obligations=[
            Obligation(name, partial(different_chains, **size), partial(gadgets.read, size))
            for name, size in sizes.items()
        ],
        confirm=gadgets.confirm,
        reason="a perfect matching puts a and b on different chains",
    )
    by_z3 = Validity(
        name="weights",
        scope=f"{scope}, as integer weights",
        implications={name: partial(same_chain, **size) for name, size in sizes.items()},
    )
    block = Refutation(
        name="block",
        scope=f"every chain length for δ = 2..{max_delta}, with one block as the induction step",
        all_sizes=True,
        step=True,
        obligations=[
            Obligation(f"{d}", partial(block_step, d), partial(gadgets.read_block, d))
            for d in range(2, max_delta + 1)
        ],
        confirm=gadgets.confirm_block,
        reason="a matching of a block uses just one of the edges that enter and leave it",
    )
    step = arithmetic_step(
        "counting", "every δ and chain length, by counting a block", GADGET_COUNTING
    )
    return [
        by_sat,
        by_z3,
        Sweep(
            name="construction",
            scope=f"{scope}: shape, number of matchings, each chain possible, our matcher",
            families=[listed(name, [size]) for name, size in sizes.items()],
            judge=judge,
            cases=[CHAIN_POSSIBLE],
            cost=0.2,
        ),
        Sweep(
            name="blueprint",
            scope="δ = 2..13 and 1, 2 or 11 blocks a chain: every node and edge, and our matcher",
            families=parameters(
                {"delta": d, "blocks": k} for d in range(2, 14) for k in (1, 2, 11)
            ),
            judge=judge_blueprint,
            cases=[TWO_DIGITS],
            cost=0.01,
        ),
        block,
        step,
        *guards.of_gadget_formulas(by_sat, block, by_z3),
        *guards.of_arithmetic(step),
        *guards.controls("hypergraph", "matching", "matching-count", *guards.SAT, "smt"),
    ]


CLAIM = Claim(
    "gadget-matching",
    "Theorem: HSO linear lower bound (its gadget)",
    "Every perfect matching of the δ = r gadget matches a and b into the same chain.",
    checks,
    strongest="different-chains",
    coq="gadget_matching",
)
