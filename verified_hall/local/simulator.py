"""What a node program may do, and the loop that delivers its messages."""

from collections import defaultdict
from collections.abc import Callable, Generator, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from operator import index
from typing import Any, TypeAlias, TypeVar

from verified_hall.local.messages import ATOMS, Copier
from verified_hall.local.node import Node as Node
from verified_hall.local.unison import Broadcast, Relay, in_unison

T = TypeVar("T")
Mail: TypeAlias = dict[int, Any]  # messages, by the neighbor that they go to or come from


@dataclass(frozen=True, slots=True)
class Sleep:
    """Send nothing, and wake at the first message or in round ``until``."""

    until: int | None = None


Program: TypeAlias = Generator[Mail | Sleep | Broadcast | Relay, Any, T]


def execute(
    neighbors: Mapping[int, Sequence[int]],
    nodes: Iterable[Node],
    program: Callable[[Node], Program[T]],
    name: Callable[[int], str] = "node {}".format,
) -> Iterator[tuple[int, dict[int, Mail], dict[int, T]]]:
    """Yield each round in which a node acts: its number, the mail by receiver, the new outputs."""

    def require_neighbors(v: int, others: Iterable[int], verb: str) -> None:
        if others and (strangers := set(others).difference(neighbors[v])):
            why = f"is no neighbor; the ids of its neighbors are {list(neighbors[v])!r:.80}"
            raise ValueError(f"{name(v)} {verb} {min(strangers, key=repr)!r}, which {why}")

    copy = Copier(memory=4 * len(neighbors))
    running = {node.id: (node, program(node)) for node in nodes}
    alarms: defaultdict[int, set[int]] = defaultdict(set)  # round -> sleepers
    alarm_of: dict[int, int] = {}
    inboxes: dict[int, Any] = dict.fromkeys(running)  # None starts a generator
    now = 0
    while True:
        sent: defaultdict[int, Mail] = defaultdict(dict)
        together: dict[int, Broadcast | Relay] = {}
        outputs: dict[int, T] = {}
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
            except Exception as error:
                if not isinstance(steps, Generator):
                    raise TypeError("a node program must be a generator, with yield") from None
                error.add_note(f"at {name(v)} in round {now}")
                raise
            if isinstance(step, Sleep):
                if step.until is not None:
                    alarm_of[v] = max(step.until, now + 1)
                    alarms[alarm_of[v]].add(v)
            elif isinstance(step, Broadcast):
                together[v] = step
            elif isinstance(step, Relay):
                require_neighbors(v, step.parents, "listened to")
                together[v] = step
            elif type(step) is dict or isinstance(step, Mapping):
                require_neighbors(v, step, "wrote to")
                sent.setdefault(v, {})
                for u, message in step.items():
                    sent[u][v] = message if type(message) in ATOMS else copy(message)
            else:
                wanted = "yield {neighbor: message}, {} to send nothing, or Sleep()"
                raise TypeError(f"{name(v)} yielded {step!r:.80} in round {now}; {wanted}")
        yield now, sent, outputs
        if not running:
            return
        if together:
            if len(together) < len(running):
                raise RuntimeError(f"{name(min(running.keys() - together))} is not in unison")
            inboxes, rounds = in_unison(together, neighbors, copy)
            now += rounds
            alarms.clear()  # nobody sleeps, and their rounds may have passed
            continue
        if not sent and not alarm_of:
            raise RuntimeError(f"{name(min(running))} waits for a message that nobody sends")
        now = now + 1 if sent else index(min(alarms))
        for v in alarms.pop(now, ()):
            del alarm_of[v]
            sent.setdefault(v, {})
        inboxes = sent
