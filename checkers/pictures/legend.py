"""The title above a drawing and the legend below it."""

import textwrap

import numpy as np

from checkers.pictures.canvas import TEXT, Canvas
from checkers.pictures.lettering import width
from checkers.pictures.matrix import draw_cell
from checkers.pictures.palette import HYPEREDGE, TINTS, VERTEX
from checkers.pictures.scene import Scene, Shape, Stroke

SAMPLE, ROW = 38.0, 25.0
MOST_STROKES = 28  # further colors look like earlier ones, and only their tags tell them apart
CLUSTER = Shape("cluster", fill=TINTS[0], rim=0)


def draw_title(canvas: Canvas, title: str, remarks: list[str]) -> None:
    left, y = canvas.low[0], canvas.high[1] + 18
    spelled = (canvas.lettering.spell(remark, 300) for remark in remarks)
    for line in reversed([line for remark in spelled for line in textwrap.wrap(remark, 100)]):
        canvas.text((left, y), line, TEXT, "right", color="#444444")
        y += 13
    canvas.text((left, y + 3), title, 12, "right", weight="bold")


def draw_legend(canvas: Canvas, scene: Scene, *, as_matrix: bool) -> None:
    """Explain every shape and stroke that the drawing uses, and no other."""
    shapes = sorted({node.shape for node in scene.nodes}, key=_shape_order)
    strokes = sorted({line[2] for line in scene.lines}, key=lambda s: (s.rank, s.meaning))
    if as_matrix:
        shapes = [shape for shape in shapes if shape not in (VERTEX, HYPEREDGE)]
    if any(node.cluster is not None for node in scene.nodes):
        shapes.append(CLUSTER)
    shapes += [
        Shape(name, fill=tint, rim=0) for name, tint in zip(scene.regions, TINTS, strict=False)
    ]
    left, right = canvas.low[0], max(canvas.high[0], canvas.low[0] + 440)
    x, y = left, canvas.low[1] - 26
    entries: list[Shape | Stroke] = [*shapes, *strokes[:MOST_STROKES]]
    for entry in entries:
        text = canvas.lettering.spell(entry.meaning, 60)
        sample = SAMPLE if isinstance(entry, Stroke) and not as_matrix else 24
        if isinstance(entry, Stroke):
            sample += max(0, width(canvas.lettering.spell(entry.tag), TEXT) - 12)
        if x > left and x + sample + 6 + width(text, TEXT) > right:
            x, y = left, y - ROW
        middle = x + sample / 2, y
        if isinstance(entry, Shape) and not entry.rim:
            canvas.box(middle, (12, 9), 9, facecolor=entry.fill)
        elif isinstance(entry, Shape):
            canvas.node(middle, entry)
        elif as_matrix:
            draw_cell(canvas, middle, entry)
        else:
            canvas.line(np.array([x, y]), np.array([x + sample, y]), entry)
            if entry.tag:
                canvas.tag(middle, entry)
        canvas.text((x + sample + 6, y), text, TEXT, "right")
        x += sample + 6 + width(text, TEXT) + 16
    if len(strokes) > MOST_STROKES:
        rest = f"and {len(strokes) - MOST_STROKES:,} more, told apart by their numbers"
        canvas.text((left, y - ROW), rest, TEXT, "right")


def _shape_order(shape: Shape) -> tuple[bool, bool, str]:
    return shape not in (VERTEX, HYPEREDGE), shape.square, shape.meaning
