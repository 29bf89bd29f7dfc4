"""Panconesi and Rizzi's maximal matching."""

from verified_hall.local.cole_vishkin import color_forests
from verified_hall.local.network import Link, Mail, Network, Node, Program, Sleep


def maximal_matching(network: Network, phase: str = "maximal matching") -> list[Link]:
    """Return a maximal matching in O(Δ + log* n) rounds.

    A node's edge to its f-th higher neighbor belongs to forest f. The forests are 3-colored,
    and each color of each forest gets two rounds: to propose to the parent, and to accept.
    """

    def partner(node: Node) -> Program[int | None]:
        if not node.neighbors:
            return None
        parents = [u for u in node.neighbors if u > node.id]
        children = yield {parent: f for f, parent in enumerate(parents)}
        color = yield from color_forests(node, parents, children, network.id_bound)
        turns = [(node.round + 6 * f + 2 * color[f], parent) for f, parent in enumerate(parents)]
        end = node.round + 6 * (max(color) + 1)
        for turn, parent in [*turns, (end, None)]:
            while node.round < turn:
                proposals: Mail = yield Sleep(until=turn)
                if proposals:
                    yield {min(proposals): "accept"}
                    return min(proposals)
            if parent is not None:
                yield {parent: "propose"}
                if parent in (yield {}):
                    return parent
        return None

    partners = network.run(phase, partner)
    return sorted((u, v) for u, v in partners.items() if v is not None and u < v)
