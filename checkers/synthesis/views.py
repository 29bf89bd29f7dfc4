"""The views that occur in a family of instances, numbered so that equal views share a number."""

from collections import Counter
from collections.abc import Iterable, Mapping
from typing import Any

from checkers.synthesis.knowledge import Knowledge, NodeView, Unfit, knowledge_of
from verified_hall.local import Node

MAX_SEEN = 10_000_000  # the sizes of the views of all nodes together


class Views:
    """Numbers the views of radius ``rounds``, instance by instance.

    Two nodes are of one *kind* if they know the same at the start. The view of a node consists
    of its own kind and those of all nodes within the radius, as in ``same_view`` of Model.v.
    """

    def __init__(self, rounds: int) -> None:
        self.rounds = rounds
        self.instances: list[dict[int, int]] = []  # for each, the view of the node with each id
        self.kind_of_view: list[int] = []
        self.node_of_kind: list[Node] = []
        self._kinds: dict[Knowledge, int] = {}
        self._views: dict[tuple[int, tuple[int, ...]], int] = {}
        self._known_instances: set[tuple[int, ...]] = set()
        self._seen = 0

    def add(self, nodes: Iterable[Node]) -> bool:
        """Add an instance, unless an earlier one has the very same nodes. Tell if it is new."""
        by_id = {node.id: node for node in nodes}
        kind = {v: self._kind(node) for v, node in by_id.items()}
        whole = tuple(sorted(kind.values()))
        if whole in self._known_instances:
            return False
        self._known_instances.add(whole)
        view_of = {}
        for v in by_id:
            near = tuple([kind[u] for u in sorted(self._ball(by_id, v))])
            view_of[v] = self._views.setdefault((kind[v], near), len(self._views))
            if view_of[v] == len(self.kind_of_view):
                self.kind_of_view.append(kind[v])
        self.instances.append(view_of)
        return True

    def spelled_out(self) -> list[NodeView]:
        """Return the views in the order of their numbers."""
        known = list(self._kinds)
        return [
            NodeView(known[center].id, tuple(known[kind] for kind in near))
            for center, near in self._views
        ]

    def shared(self) -> int:
        """Count the views that occur in more than one instance."""
        occurrences = Counter(view for view_of in self.instances for view in view_of.values())
        return len([view for view, count in occurrences.items() if count > 1])

    def _kind(self, node: Node) -> int:
        kind = self._kinds.setdefault(knowledge_of(node), len(self._kinds))
        if kind == len(self.node_of_kind):
            self.node_of_kind.append(node)
        return kind

    def _ball(self, nodes: Mapping[int, Node], center: int) -> set[Any]:
        ball, layer = {center}, {center}
        for _ in range(self.rounds):
            layer = {u for v in layer for u in nodes[v].neighbors} - ball
            if not layer:
                break
            ball |= layer
        self._seen += len(ball)
        # Each node of this ball will see that many, which tells early how large it all gets.
        each_at_least = min(len(ball), self.rounds + 1)
        if max(self._seen, len(ball) * each_at_least) > MAX_SEEN:
            raise Unfit(
                f"the request is too large: after {self.rounds:,} rounds a node sees "
                f"{len(ball):,} nodes, and all views together hold more than {MAX_SEEN:,}"
            )
        return ball
