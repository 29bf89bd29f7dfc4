"""The LOCAL model taken literally: every node is looked at in every round."""

from collections.abc import Callable, Mapping, Sequence
from types import SimpleNamespace
from typing import Any


def lockstep(
    neighbors: Mapping[int, Sequence[int]],
    program: Callable[[Any], Any],
    inputs: Mapping[int, Any],
    patience: int,
) -> tuple[dict[int, Any], int] | None:
    """Return the outputs and the round in which the last node stops; None after ``patience``.

    A program yields a dictionary of messages, or sleeps until a message comes or, if it names one
    as ``until``, a round.
    """
    nodes = {
        v: SimpleNamespace(id=v, neighbors=at, input=inputs.get(v), round=0)
        for v, at in neighbors.items()
    }
    programs = {v: program(node) for v, node in nodes.items()}
    last: dict[int, Any] = {}  # what each node yielded last
    outputs: dict[int, Any] = {}
    post: list[tuple[int, int, Any]] = []
    for now in range(patience):
        delivered, post = post, []
        for v in nodes.keys() - outputs.keys():
            inbox = {sender: message for sender, receiver, message in delivered if receiver == v}
            until = getattr(last.get(v), "until", now)
            if inbox or (until is not None and until <= now):
                nodes[v].round = now
                try:
                    last[v] = programs[v].send(inbox if now else None)
                except StopIteration as stop:
                    outputs[v] = stop.value
                    continue
                if isinstance(last[v], dict):
                    post += [(v, receiver, message) for receiver, message in last[v].items()]
        if len(outputs) == len(nodes):
            return outputs, now
    return None
