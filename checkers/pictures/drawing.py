"""``draw``: a picture of an instance with a result of the library, for a file or a notebook."""

from __future__ import annotations

import os
import warnings
from collections.abc import Hashable, Iterator, Mapping, Sequence
from functools import cached_property, partial
from typing import Any, Protocol

import networkx as nx
import numpy as np

from checkers.pictures import graphs
from checkers.pictures.excerpt import fitted
from checkers.pictures.palette import TINTS
from checkers.pictures.render import format_of, render
from checkers.pictures.results import result_scene
from checkers.pictures.scene import PictureError, Points, Scene, require_known
from checkers.pictures.verdicts import is_verdict, verdict_scene
from checkers.problems.own import Problem
from verified_hall import Gadget, Hypergraph, Run
from verified_hall.formats.atomic import write_atomically

LAYOUTS = ("auto", "network", "matrix")
_warn = partial(warnings.warn, stacklevel=3)


class HasVerdict(Protocol):
    """What a search, a question to the solver or ``verify`` returns."""

    @property
    def verdict(self) -> str: ...


class Drawing:
    """A picture that a notebook displays, and that can be saved."""

    def __init__(self, scene: Scene, layout: str) -> None:
        self._scene, self._layout = scene, layout

    @cached_property
    def svg(self) -> str:
        """One ``<svg>`` element."""
        return render(self._scene, "svg", self._layout, _warn).decode()

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write an SVG or a PNG, by the extension of ``path``, whole or not at all."""
        path = os.fspath(path)
        if format_of(path) == "svg":
            data = self.svg.encode()
        else:
            data = render(self._scene, "png", self._layout, _warn)
        write_atomically(path, data)

    def _repr_svg_(self) -> str:
        return self.svg

    def __repr__(self) -> str:
        return f"<Drawing: {self._scene.title}>"


def draw(
    instance: Hypergraph | nx.Graph[Any] | Gadget | HasVerdict,
    result: Any = None,
    path: str | os.PathLike[str] | None = None,
    *,
    problem: str | Problem | None = None,
    title: str | None = None,
    around: Hashable | None = None,
    clusters: Run[Any] | Mapping[Any, Any] | None = None,
    shade: Mapping[Any, str] | None = None,
    layout: str | Mapping[Any, Sequence[float]] = "auto",
) -> Drawing:
    """Draw ``instance`` with what a function of ``verified_hall`` returned for it.

    The result of a check, such as ``search`` or ``verify``, can take the place of both. The picture
    then shows the instance that the check has found, and the path may come second.

    The picture is saved if there is a ``path``. Of a large instance it shows the neighborhood of
    the witness, such as a violator or a Hall graph, or else that of the vertex ``around``.

    ``problem`` says what the result solves, where its content leaves that open. ``clusters`` is
    the result of ``clustering``, and ``shade`` maps vertices to at most five names for the legend.
    ``layout`` is "auto", "network" or "matrix", or gives each vertex of a graph its (x, y).

    >>> from verified_hall import saturate
    >>> graph = Hypergraph(["ab", "bc"])
    >>> draw(graph, saturate(graph))
    <Drawing: Hall violator: 3 vertices touch 2 hyperedges>
    """
    if is_verdict(instance):
        if path is None and isinstance(result, str | os.PathLike):
            path = result
        elif result is not None:
            raise PictureError("a solution is drawn on an instance, such as result.counterexample")
        scene = verdict_scene(instance)
    else:
        result = _output(result)
        scene = result_scene(_graph_of(instance, result), result, problem)
    if title is not None:
        scene.title = title
    if clusters is not None and shade is not None:
        raise PictureError("clusters and shade use the same tints; pass only one of them")
    if clusters is not None:
        graphs.add_clusters(scene, _output(clusters))
    if shade is not None:
        scene.regions = _regions(scene, shade)
    if not isinstance(layout, str):
        scene.positions, layout = _positions(scene, layout), "auto"
    elif layout not in LAYOUTS:
        raise PictureError(f"layout must be {', '.join(LAYOUTS)} or positions, not {layout!r}")
    drawing = Drawing(fitted(scene, around, whole=layout != "auto"), layout)
    if path is not None:
        drawing.save(path)
    return drawing


def _output(result: Any) -> Any:
    result = result.output if isinstance(result, Run) else result
    return list(result) if isinstance(result, Iterator) else result


def _graph_of(instance: object, result: object) -> Hypergraph | nx.Graph[Any]:
    if isinstance(instance, Gadget):
        return instance.graph if isinstance(result, nx.Graph) else instance.hypergraph
    if not isinstance(instance, Hypergraph | nx.Graph):
        kind = type(instance).__name__
        raise TypeError(
            f"expected a check's result, a Hypergraph, a networkx graph or a Gadget, not {kind}"
        )
    if isinstance(instance, nx.DiGraph):
        raise PictureError("the graph is directed; call draw(graph.to_undirected(), graph)")
    return instance


def _regions(scene: Scene, shade: Mapping[Any, str]) -> dict[str, list[int]]:
    """The legend lists the vertices of each region, so that a tint is not the only cue."""
    index = scene.vertex_index()
    require_known("vertex", shade, index)
    members: dict[str, list[Any]] = {}
    for v, name in shade.items():
        members.setdefault(name, []).append(v)
    if len(members) > len(TINTS):
        raise PictureError(f"shade has {len(members)} names, and there are {len(TINTS)} tints")
    return {
        f"{name}: {{{', '.join(map(str, of))}}}": [index[v] for v in of]
        for name, of in members.items()
    }


def _positions(scene: Scene, position_of: Mapping[Any, Sequence[float]]) -> Points | None:
    if scene.is_hypergraph:
        raise PictureError("positions are for graphs; a hypergraph is laid out automatically")
    for node in scene.nodes:
        at = position_of.get(node.label, ())
        if len(at) != 2 or not np.isfinite(at).all():
            raise PictureError(f"the layout has no (x, y) for vertex {node.label!r}")
    return np.array([position_of[v.label] for v in scene.nodes], float) if scene.nodes else None
