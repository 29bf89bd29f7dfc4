"""The guard of the simulator: it must agree with a literal one, and a view with its definition."""

from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from random import Random
from typing import Any

import networkx as nx

from checkers.families.graphs import graphs
from checkers.families.ids import ALL_ORDERS, ID_ORDERS, numbering
from checkers.framework.check import Check, Settings
from checkers.framework.phases import afresh
from checkers.framework.sweep import Refuted, Sweep, require
from checkers.guards.control import ACCEPTED, named
from checkers.oracles.lockstep import lockstep
from verified_hall import Rounds
from verified_hall.local import Network, Node, Sleep, run_program, view
from verified_hall.local.ids import Ids
from verified_hall.local.network import Program
from verified_hall.local.unison import Broadcast, Relay

CASES = ("all nodes stop", "deadlock", "woken by a message", "woken by the alarm")
IMMUTABLE, CHANGED = "an immutable message", "a message changed after sending"
PATIENCE = 60  # rounds, more than a chatter's alarms can add up to

RULES = [partial(lambda turn, mine, parents: (turn, mine, parents), turn) for turn in range(3)]


def of_simulator(settings: Settings) -> list[Check]:
    n = settings.few_vertices(5, 6, 7)
    check = Sweep(
        name="simulator",
        role="guard",
        discredits=False,
        method="sampling",
        scope=f"random node programs and views on all graphs with ≤ {n} vertices; {ALL_ORDERS}",
        families=[graphs(vertices, settings.nauty) for vertices in range(n + 1)],
        judge=judge,
        cases=CASES,
        cost=0.02,
        seed=0,
    )
    isolation = Sweep(
        name="isolation",
        role="guard",
        discredits=False,
        method="sampling",
        scope=(
            "random node programs that change what they have sent and received, on all graphs "
            "with 3 or 4 vertices, each listed in 4 orders"
        ),
        families=[graphs(vertices, settings.nauty) for vertices in (3, 4)],
        judge=judge_isolation,
        cases=(IMMUTABLE, CHANGED),
        cost=0.03,
        seed=0,
    )
    return [check, isolation]


def judge(graph: "nx.Graph[Any]") -> set[str]:
    reached: set[str] = set()
    graph = nx.relabel_nodes(graph, lambda v: f"v{v}")  # so that no name passes for an id
    for seed, order in enumerate(ID_ORDERS):
        ids = numbering(graph, order)
        given = None if order == "sorted" else ids
        network = Network.of(graph, given)
        neighbors = {ids[v]: {ids[u] for u in graph[v]} for v in graph}
        found = {v: set(around) for v, around in network.neighbors.items()}
        require(found == neighbors, "the network is not the graph under its ids")
        _views(graph, ids, given)
        for trial in range(4):
            reached.update(_programs(network, 4 * seed + trial))
        _in_unison(network, seed)
    return reached


def _views(graph: "nx.Graph[Any]", ids: Ids, given: Ids | None) -> None:
    graph = graph.copy()
    graph.add_nodes_from((v, {"input": v}) for v in ids)
    for v in list(graph)[:: max(1, len(graph) // 2)]:
        near = {v}
        for radius in range(3):
            edges = sorted({tuple(sorted((ids[u], ids[w]))) for u in near for w in graph[u]})
            visible = near.union(*(graph[u] for u in near))
            nodes = sorted((ids[u], {"input": u} if u in near else {}) for u in visible)
            seen = view(graph, v, radius, given and {u: given[u] for u in visible})
            found = seen.center, seen.n, [*seen.graph.nodes.items()], [*seen.graph.edges]
            reason = f"the view of radius {radius} from {v} is wrong"
            require(found == (ids[v], len(graph), nodes, edges), reason)
            near = visible


def _chatter(seed: int, node: Node) -> Program[list[Any]]:
    """Send, sleep and stop at random, and return all that happened."""
    random = Random(f"{seed} {node.id}")
    diary: list[Any] = [node.input, list(node.neighbors), node.round]
    for _ in range(random.randrange(6)):
        mail = {u: random.random() for u in node.neighbors if random.random() < 0.6}
        alarm = Sleep(until=node.round + random.randrange(-1, 8))
        step: Any = random.choice([mail, mail, mail, alarm, alarm, Sleep() if seed % 2 else {}])
        diary.append((step, sorted((yield step).items()), node.round))
    return diary


def _programs(host: Network, seed: int) -> Iterator[str]:
    network = Network(host.neighbors, host.n, host.id_bound, Rounds({"chat": 1}))
    program, inputs = partial(_chatter, seed), {v: -v for v in list(host.neighbors)[: seed % 3]}
    run = partial(network.run, "chat", program, inputs or None)
    if (literal := lockstep(host.neighbors, program, inputs, PATIENCE)) is None:
        with suppress(RuntimeError):
            raise Refuted(f"a deadlock goes unnoticed, and the outputs are {run()}")
        yield "deadlock"
        return
    outputs, rounds = literal
    require(run() == outputs, f"random program {seed} runs differently in lockstep")
    charged = network.rounds.phases
    require(charged == {"chat": 1 + rounds}, f"1 + {rounds} rounds are charged as {charged}")
    yield "all nodes stop"
    for step, heard, _ in (entry for diary in outputs.values() for entry in diary[3:]):
        if isinstance(step, Sleep):
            yield "woken by a message" if heard else "woken by the alarm"


def _in_unison(host: Network, seed: int) -> None:
    """The rules forget nothing, so any message that goes astray shows in an output."""
    network = afresh(host)
    outputs = network.run("", partial(_unison_program, seed, False))
    by_mail = lockstep(host.neighbors, partial(_unison_program, seed, True), {}, patience=20)
    require((outputs, network.rounds.total) == by_mail, "steps in unison differ from mail")


def _unison_program(seed: int, by_mail: bool, node: Node) -> Program[Any]:
    random = Random(f"{seed} {node.id}")
    parents = random.sample(node.neighbors, random.randint(0, len(node.neighbors)))
    if by_mail:
        inbox = yield dict.fromkeys(node.neighbors, -node.id)
        heard = [inbox[u] for u in node.neighbors]
        states: list[Any] = [node.id] * (len(parents) + 1)  # the last is that as a root
        for rule in RULES:
            inbox = yield dict.fromkeys(node.neighbors, states)
            above = [inbox[u][min(f, len(inbox[u]) - 1)] for f, u in enumerate(parents)]
            states = [*map(rule, states, [*above, None])]
    else:
        heard = yield Broadcast(-node.id)
        states = yield Relay(node.id, parents, RULES)
    resumed = node.round
    yield Sleep(until=resumed + random.randrange(4))
    return heard, states, resumed, node.round


def judge_isolation(graph: "nx.Graph[int]") -> set[str]:
    """A node learns what was sent to it, as it was when it was sent, and nothing else.

    It cannot tell what happened to a message later, nor in which order the nodes were simulated.
    """
    reached: set[str] = set()
    for seed in range(4):
        listed: nx.Graph[int] = nx.empty_graph(Random(seed).sample(list(graph), len(graph)))
        listed.add_edges_from(graph.edges)
        program = partial(_scribbler, seed)
        by_user = run_program(listed, program).output
        by_library = Network.of(listed, {v: v for v in listed}).run("", program)
        for diaries in by_user, by_library:
            for v in graph:
                for now, (_, heard) in enumerate(diaries[v]):
                    sent = {u: diaries[u][now][0] for u in graph[v]}
                    reason = f"in round {now + 1}, node {v} reads {heard}, but {sent} was sent"
                    require(heard == sent, reason)
                    reached.update(CHANGED if "[" in text else IMMUTABLE for text in sent.values())
        for v in graph:
            in_order = all(list(heard) == sorted(heard) for _, heard in by_user[v])
            require(in_order, f"the inbox of node {v} shows in which order its neighbors ran")
    return reached


def _scribbler(seed: int, node: Node) -> Program[list[tuple[str, dict[int, str]]]]:
    """Return, for each round, the text of the message sent and those of the messages received.

    Messages are short-lived and of few sizes, so that new ones take the addresses of dead ones.
    """
    random = Random(f"{seed} {node.id}")
    diary = []
    for _ in range(25):
        message = _message(random, depth=2)
        text = repr(message)
        inbox = yield dict.fromkeys(node.neighbors, message)
        diary.append((text, {u: repr(heard) for u, heard in inbox.items()}))
        for part in message, *inbox.values():
            _scribble_on(part)
    return diary


def _message(random: Random, depth: int) -> Any:
    if depth == 0:
        return random.randrange(100)
    parts = [_message(random, random.randrange(depth)) for _ in range(2)]
    kind = random.choice([tuple, tuple, tuple, list, dict])
    return {"parts": parts} if kind is dict else kind(parts)


def _scribble_on(message: Any) -> None:
    if isinstance(message, dict):
        _scribble_on(message["parts"])
        message["scribbled"] = True
    elif isinstance(message, tuple | list):
        for part in message:
            _scribble_on(part)
        if isinstance(message, list):
            message.append("scribbled")


@named("views", "the views of radius ≤ 2, on graphs with 5 vertices", [graphs(5)], cases=[ACCEPTED])
def judge_views(graph: "nx.Graph[Any]") -> list[str]:
    ids = numbering(graph, "sparse")
    _views(graph, ids, ids)
    return [ACCEPTED]
