"""Turn a scene into the bytes of an SVG or PNG file."""

from collections.abc import Callable
from pathlib import Path

import numpy as np

from checkers.pictures.canvas import Canvas, half_size
from checkers.pictures.columns import facing_layout, gadget_chains, gadget_layout
from checkers.pictures.geometry import collides, crossings
from checkers.pictures.layout import free_layout, spread
from checkers.pictures.legend import draw_legend, draw_title
from checkers.pictures.lettering import Lettering
from checkers.pictures.matrix import draw_matrix
from checkers.pictures.network import draw_network
from checkers.pictures.scene import Node, PictureError, Points, Scene
from verified_hall.formats.source import counted

MOST_CROSSINGS = 2  # for each line of a readable network
MOST_LINES = 5  # for each node; no layout of a denser scene is tried


def format_of(path: str | Path) -> str:
    """Tell the format from the extension, in either case."""
    if (suffix := Path(path).suffix.lower()) not in (".svg", ".png"):
        raise PictureError("the name of a picture must end in .svg or .png")
    return suffix[1:]


def render(scene: Scene, format: str, layout: str, warn: Callable[[str], object]) -> bytes:
    """Draw a network or a matrix. "auto" takes the matrix where a network would be a tangle."""
    canvas, remarks = Canvas(format), list(scene.remarks)
    names = [_name(node, canvas.lettering) for node in scene.nodes]
    half = np.array([half_size(v.shape, name) for v, name in zip(scene.nodes, names, strict=True)])
    if chains := gadget_chains(scene):
        blocks = counted(len(chains[0]) // 4, "block")
        remarks.insert(1, f"The δ = r gadget: {len(chains)} chains of {blocks}")
    at: Points | None = None
    if scene.positions is not None and layout != "matrix":
        at = spread(scene.positions, half)
    elif scene.nodes and layout != "matrix":
        at = gadget_layout(chains, half) if chains else _positions(scene, half, layout)
    if at is not None:
        room = max([2, *map(len, scene.bundles())]) / 2  # for parallel lines to bow out
        draw_network(canvas, scene, names, (room * at).round(1), half)
    else:
        draw_matrix(canvas, scene, names)
        if scene.nodes:
            remarks.append(_axes(scene))
    draw_title(canvas, scene.title, remarks)
    draw_legend(canvas, scene, as_matrix=at is None)
    for warning in [*scene.crowding(), *canvas.lettering.warnings]:
        warn(warning)
    return canvas.save()


def _name(node: Node, lettering: Lettering) -> str:
    name = lettering.spell(node.label)
    if node.tag:
        name += f": {lettering.spell(node.tag)}"
    if node.hidden:
        name += f" +{node.hidden}"
    return name


def _positions(scene: Scene, half: Points, layout: str) -> Points | None:
    """Place the nodes, or return None for a tangle unless the user insists on a network."""
    lines = np.array([scene.lines[i][:2] for i, *_ in scene.bundles()], dtype=int).reshape(-1, 2)
    at = facing_layout(scene, half)
    if at is not None and not collides(at, half, lines):
        return at
    if layout == "network":
        return free_layout(scene, half)
    if len(lines) > MOST_LINES * len(scene.nodes):
        return None
    at = free_layout(scene, half)
    tangled = crossings(at, lines) > MOST_CROSSINGS * len(lines) or collides(at, half, lines)
    return None if tangled else at


def _axes(scene: Scene) -> str:
    if scene.is_hypergraph:
        return "Rows are vertices, columns are hyperedges"
    if any(stroke.arrow for _, _, stroke in scene.lines):
        return "Rows are tails, columns are heads"
    return "Rows and columns are vertices"
