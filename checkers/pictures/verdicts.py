"""The scene of what a check has found: a counterexample, a witness, or a core of instances.

The results come from packages that pictures may not import, so they are told by their fields.
"""

from __future__ import annotations

import textwrap
from collections.abc import Mapping, Sequence
from typing import Any

import networkx as nx

from checkers.families.records import to_json
from checkers.pictures import graphs, hypergraphs, palette
from checkers.pictures.counterexamples import counterexample_scene, holds_graph
from checkers.pictures.scene import READABLE_VERTICES, PictureError, Scene
from verified_hall.coloring.cluster import Cluster
from verified_hall.formats.source import counted
from verified_hall.hypergraph import Hypergraph

LONGEST_REASON = 280  # characters, which are three lines under the title


def is_verdict(result: object) -> bool:
    return isinstance(getattr(result, "verdict", None), str)


def verdict_scene(result: Any) -> Scene:
    """Show the instance in a result of a search, of a question to the solver, or of ``verify``."""
    if result.verdict == "refuted" and hasattr(result, "claims"):
        return _refuted_claim(result.claims)
    counterexample = getattr(result, "counterexample", None)
    if isinstance(counterexample, Mapping):
        return _refuted_claim([result])
    if counterexample is not None:
        return _counterexample(result)
    if getattr(result, "witness", None) is not None:
        return _witness(result)
    if getattr(result, "core", None):
        return _core(list(result.core))
    raise PictureError(
        f"there is nothing to draw: the verdict is {result.verdict!r}, "
        "and the result holds no instance"
    )


def _refuted_claim(results: Sequence[Any]) -> Scene:
    """Take the first claim, or check of a claim, whose stored counterexample has a graph."""
    for result in results:
        if holds_graph(result.counterexample):
            scene = counterexample_scene(result.counterexample)
            name = result.id if hasattr(result, "id") else result.name
            scene.title = f"Counterexample to {name}"
            return scene
    raise PictureError("there is nothing to draw: the counterexample is no graph or hypergraph")


def _counterexample(result: Any) -> Scene:
    scene = _plain(result.counterexample)
    scene.title = "Counterexample"
    if reason := getattr(result, "reason", ""):
        scene.remarks.append(textwrap.shorten(reason, LONGEST_REASON, placeholder=" ..."))
    ids = getattr(result, "ids", None)
    if isinstance(ids, Mapping):
        _write_ids(scene, ids)
    leaking = getattr(result, "vertex", None)  # of a refutation by ``check_locality``
    if leaking is not None:
        scene.witness = scene.mark({leaking}, palette.marked("vertex whose output changes"))
    return scene


def _write_ids(scene: Scene, ids: Mapping[Any, int]) -> None:
    """The ids of a hypergraph are those of its vertices, or those of its incidence graph."""
    for node in scene.nodes:
        side = "edge" if node.shape.square else "vertex"
        if (side, node.label) in ids:
            node.tag = str(ids[side, node.label])
        elif side == "vertex" and node.label in ids:
            node.tag = str(ids[node.label])
    scene.remarks.append("The number after a colon is the id")


def _witness(result: Any) -> Scene:
    if result.violator:
        return hypergraphs.violator(result.witness, result.violator)
    scene = hypergraphs.plain(result.witness)
    scene.title = "Witness"
    return scene


def _core(instances: list[Any]) -> Scene:
    """Put the instances side by side, as many as can be read, and at least one."""
    parts = [_plain(instances[0])]
    for instance in instances[1:]:
        part = _plain(instance)
        if sum(len(shown.vertex_index()) for shown in [*parts, part]) > READABLE_VERTICES:
            break
        parts.append(part)
    scene = _side_by_side(parts)
    scene.title = f"A core of {counted(len(instances), 'instance')}"
    scene.remarks.append("No algorithm with the given rounds is right on the whole core")
    if len(parts) < len(instances):
        scene.remarks.append(f"The picture has room for the first {len(parts)}")
    return scene


def _side_by_side(parts: list[Scene]) -> Scene:
    """Join scenes. If components would not tell them apart, each node names its instance."""
    if len(parts) == 1:
        return parts[0]
    union = Scene("", [], [], is_hypergraph=any(part.is_hypergraph for part in parts))
    are_connected = all(nx.number_connected_components(part.skeleton()) == 1 for part in parts)
    for number, part in enumerate(parts, 1):
        first = len(union.nodes)
        union.lines += [(first + u, first + v, stroke) for u, v, stroke in part.lines]
        union.nodes += part.nodes
        if not are_connected:
            for node in part.nodes:
                node.tag = f"#{number}"
    if are_connected:
        union.remarks.append("Each component is an instance")
    else:
        union.remarks.append("The number after # tells the instance")
    return union


def _plain(instance: object) -> Scene:
    if isinstance(instance, Hypergraph):
        return hypergraphs.plain(instance)
    if isinstance(instance, Cluster):
        return counterexample_scene(to_json(instance))
    if not isinstance(instance, nx.Graph):
        kind = type(instance).__name__
        raise PictureError(
            f"the result holds an object of type {kind}, which is no graph or hypergraph"
        )
    if nx.number_of_selfloops(instance):
        if instance.is_directed():
            raise PictureError("a directed graph with a loop cannot be drawn")
        return hypergraphs.plain(Hypergraph(instance))
    if instance.is_directed():
        return graphs.scene("Directed graph", instance, dict.fromkeys(instance.edges, graphs.ARC))
    return graphs.plain(instance)
