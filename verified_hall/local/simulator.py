"""What a node program knows and may do, and the loop that delivers its messages."""

from collections import defaultdict
from collections.abc import Callable, Generator, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, TypeAlias, TypeVar

from verified_hall.local.unison import Broadcast, Relay, in_unison
from verified_hall.progress import report

T = TypeVar("T")
Mail: TypeAlias = dict[int, Any]  # messages, by the neighbor that they go to or come from


@dataclass(slots=True)
class Node:
    """All that a node knows without communicating."""

    id: int
    neighbors: Sequence[int]
    input: Any = None
    round: int = 0


@dataclass(frozen=True, slots=True)
class Sleep:
    """Send nothing, and wake at the first message or in round ``until``."""

    until: int | None = None


Program: TypeAlias = Generator[Mail | Sleep | Broadcast | Relay, Any, T]


def execute(
    phase: str,
    neighbors: Mapping[int, Sequence[int]],
    program: Callable[[Node], Program[T]],
    inputs: Mapping[int, Any],
) -> tuple[dict[int, T], int]:
    """Return the output of every node, and the round in which the last one stops."""
    nodes = (Node(v, around, inputs.get(v)) for v, around in neighbors.items())
    running = {node.id: (node, program(node)) for node in nodes}
    outputs: dict[int, T] = {}
    alarms: defaultdict[int, set[int]] = defaultdict(set)  # round -> sleepers
    alarm_of: dict[int, int] = {}
    inboxes: dict[int, Any] = dict.fromkeys(running)  # None starts a generator
    now = 0
    while True:
        report(phase, len(outputs), len(neighbors))
        sent: defaultdict[int, Mail] = defaultdict(dict)
        together: dict[int, Broadcast | Relay] = {}
        for v, inbox in inboxes.items():
            if v not in running:
                continue
            node, steps = running[v]
            node.round = now
            if v in alarm_of:
                alarms[alarm_of.pop(v)].discard(v)
            try:
                step = steps.send(inbox)
            except StopIteration as done:
                outputs[v] = done.value
                del running[v]
                continue
            if isinstance(step, Sleep):
                if step.until is not None:
                    alarm_of[v] = max(step.until, now + 1)
                    alarms[alarm_of[v]].add(v)
            elif isinstance(step, Broadcast):
                together[v] = step
            elif isinstance(step, Relay):
                _require_neighbors(node, step.parents, "listened to")
                together[v] = step
            else:
                _require_neighbors(node, step, "wrote to")
                sent.setdefault(v, {})
                for u, message in step.items():
                    sent[u][v] = message
        if not running:
            return outputs, now
        if together:
            if len(together) < len(running):
                raise RuntimeError(f"node {min(running.keys() - together)} is not in unison")
            inboxes, rounds = in_unison(together, neighbors)
            now += rounds
            alarms.clear()  # nobody sleeps, and their rounds may have passed
            continue
        if not sent and not alarm_of:
            raise RuntimeError(f"node {min(running)} waits for a message that nobody sends")
        now = now + 1 if sent else min(alarms)
        for v in alarms.pop(now, ()):
            del alarm_of[v]
            sent.setdefault(v, {})
        inboxes = sent


def _require_neighbors(node: Node, others: Iterable[int], verb: str) -> None:
    if others and (strangers := set(others).difference(node.neighbors)):
        raise ValueError(f"node {node.id} {verb} {min(strangers)}, which is no neighbor")
