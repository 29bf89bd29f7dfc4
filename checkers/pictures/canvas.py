"""A sheet of any size, measured in points, on top of matplotlib's object interface."""

import io
import re
import warnings
from collections.abc import Sequence
from typing import Any

import matplotlib.style
import numpy as np
from matplotlib.artist import Artist
from matplotlib.figure import Figure
from matplotlib.patches import FancyBboxPatch, PathPatch
from matplotlib.path import Path
from matplotlib.text import Text
from matplotlib.transforms import Affine2D
from numpy.typing import ArrayLike

from checkers.pictures.lettering import FONT, Lettering, width
from checkers.pictures.palette import INK, PAPER
from checkers.pictures.scene import Points, Shape, Stroke

TEXT, SMALL = 9.0, 7.5  # font sizes
RADIUS = 9.5  # half the height of a vertex
MARGIN = 14.0
DPI, MOST_PIXELS = 144, 40_000_000
STYLE = {
    "font.family": "sans-serif",
    "font.sans-serif": [FONT, "Verdana"],  # equally wide, for viewers that lack the first
    "svg.fonttype": "none",
    "text.hinting": "no_hinting",
    "path.snap": False,
}


class Canvas:
    """Later strokes cover earlier ones. The sheet grows to hold what is drawn."""

    def __init__(self, format: str) -> None:
        self.format = format
        self.lettering = Lettering(any_script=format == "svg")
        self.low: Points = np.full(2, np.inf)
        self.high: Points = np.full(2, -np.inf)
        self._artists: list[tuple[type[Artist], tuple[Any, ...], dict[str, Any]]] = []

    def text(self, at: ArrayLike, text: str, size: float, start: str = "", **look: Any) -> None:
        """Write ``text`` around ``at``, or from there on if ``start`` is "right" or "up"."""
        x, y = np.asarray(at)
        long = width(text, size)
        if "weight" in look:  # bold letters are wider
            long *= 1.15
        drop = 0.35 * size  # from the middle of the letters to their baseline
        if start == "up":
            self._cover([(x - size, y), (x + size, y + long)])
            x += drop
            look |= {"rotation": 90, "rotation_mode": "anchor"}
        else:
            left = x if start else x - long / 2
            self._cover([(left, y - size / 2), (left + long, y + size / 2)])
            y -= drop
        look = {"color": INK, "ha": "left" if start else "center", "parse_math": False} | look
        self._artists.append((Text, (x, y, text), look | {"size": size}))

    def box(self, at: ArrayLike, half: ArrayLike, corner: float, **look: Any) -> None:
        low, size = np.subtract(at, half), np.multiply(half, 2)
        self._cover([low, low + size])
        look = {"linewidth": 0} | look
        if np.all(size == 2 * corner):  # matplotlib's rounded corners are parabolas
            self._artists.append((PathPatch, (Path.circle(tuple(low + corner), corner),), look))
        else:
            look["boxstyle"] = f"round,pad=0,rounding_size={corner}"
            self._artists.append((FancyBboxPatch, (tuple(low), *size), look))

    def segments(self, pairs: ArrayLike, color: str, thickness: float, **look: Any) -> None:
        """Draw straight segments, given as pairs of points, as one path."""
        ends = np.reshape(pairs, (-1, 2))
        self._cover([*(ends - thickness / 2), *(ends + thickness / 2)])
        path = Path(ends, [Path.MOVETO, Path.LINETO] * (len(ends) // 2))
        look |= {"edgecolor": color, "linewidth": thickness, "fill": False}
        self._artists.append((PathPatch, (path,), look))

    def line(self, start: Points, end: Points, stroke: Stroke, bow: ArrayLike = 0) -> None:
        """Draw a stroke. The tip of an arrow lies at ``end``; ``bow`` shifts the middle."""
        if stroke.arrow:
            along = (end - start) / max(float(np.hypot(*(end - start))), 1e-9)
            across, base = 3.8 * np.array([-along[1], along[0]]), end - 9 * along
            head = Path(np.array([end, base + across, base - across, end]), closed=True)
            self._artists.append((PathPatch, (head,), {"color": stroke.color, "linewidth": 0}))
            end = base + along
        style = (0, stroke.dashes) if stroke.dashes else "solid"
        if not np.any(bow):
            self.segments([start, end], stroke.color, stroke.width, linestyle=style)
            return
        control = (start + end) / 2 + np.multiply(bow, 2)
        curve = Path([start, control, end], [Path.MOVETO, Path.CURVE3, Path.CURVE3])
        look = {"edgecolor": stroke.color, "linewidth": stroke.width, "linestyle": style}
        self._cover([np.subtract(control, bow)])
        self._artists.append((PathPatch, (curve,), look | {"fill": False}))

    def tag(self, at: ArrayLike, stroke: Stroke) -> None:
        """Write the name of a stroke's color in a small frame of that color."""
        text = self.lettering.spell(stroke.tag)
        half = max(5.5, width(text, SMALL) / 2 + 1.5), 5.5
        self.box(at, half, 2.5, facecolor=stroke.color)
        light = np.dot(list(bytes.fromhex(stroke.color[1:])), (0.3, 0.59, 0.11)) > 100
        self.text(at, text, SMALL, color="#000000" if light else PAPER)

    def node(self, at: ArrayLike, shape: Shape, text: str = "") -> None:
        half = half_size(shape, text)
        for inset in (0, 3) if shape.ring else (0,):
            corner = 1.0 if shape.square else half[1] - inset
            look = {"facecolor": shape.fill, "edgecolor": INK, "linewidth": shape.rim}
            self.box(at, half - inset, corner, **look)
        if text:
            self.text(at, text, SMALL if shape.square else TEXT)

    def save(self) -> bytes:
        """Return the file. It holds no date, and a user's matplotlibrc has no effect on it."""
        inches = (self.high - self.low + 2 * MARGIN) / 72
        out = io.BytesIO()
        with matplotlib.style.context(["default", STYLE]), warnings.catch_warnings():
            warnings.filterwarnings("ignore", "Glyph .* missing|Matplotlib currently does not")
            figure = Figure(figsize=tuple(inches))
            onto = Affine2D().translate(*(MARGIN - self.low)).scale(1 / 72) + figure.dpi_scale_trans
            for kind, arguments, look in self._artists:
                figure.add_artist(kind(*arguments, **look | {"transform": onto, "zorder": 1}))
            keys = ("Creator", "Date", "Format", "Type") if self.format == "svg" else ("Software",)
            dpi = min(DPI, int((MOST_PIXELS / inches.prod()) ** 0.5), int(30_000 / inches.max()))
            figure.savefig(out, format=self.format, dpi=dpi, metadata=dict.fromkeys(keys))
        return _embeddable(out.getvalue()) if self.format == "svg" else out.getvalue()

    def _cover(self, points: Sequence[Any]) -> None:
        self.low = np.minimum(self.low, np.min(points, axis=0))
        self.high = np.maximum(self.high, np.max(points, axis=0))


def half_size(shape: Shape, text: str) -> Points:
    """Return half the width and half the height of a node."""
    size, height = (SMALL, 7.0) if shape.square else (TEXT, RADIUS)
    half = np.array([max(height, width(text, size) / 2 + (2.0 if shape.square else 3.6)), height])
    return half + 3.0 if shape.ring else half


def _embeddable(svg: bytes) -> bytes:
    """Leave one element with no ids and no style sheet, so that several can share a page.

    Labels are escaped by now, so only matplotlib's own markup matches a pattern with "<".
    """
    text = svg.decode()
    text = re.sub(r"(?s)\s*<defs>.*?</defs>|\s*</?g\b[^>]*>", "", text[text.index("<svg") :])
    text = re.sub(r"<[^>]*>", lambda tag: _compact(tag[0]), text)
    return re.sub(r">\n +<", ">\n<", text).encode()


def _compact(tag: str) -> str:
    return re.sub(r"(\.\d\d)\d+", r"\1", " ".join(tag.split()))
