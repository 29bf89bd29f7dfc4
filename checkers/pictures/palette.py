"""Colors from Okabe and Ito's palette for color-blind readers. None is ever the only cue."""

from collections.abc import Hashable, Iterable

import numpy as np

from checkers.pictures.scene import Shape, Stroke

INK, PAPER = "#1a1a1a", "#ffffff"
BLUE, ORANGE = "#0072b2", "#e69f00"
COLORS = (BLUE, ORANGE, INK, "#56b4e9", "#d55e00", "#009e73", "#cc79a7")
DASHES = ((), (3.0, 1.5), (1.0, 1.2), (5.0, 1.2, 1.0, 1.2))
TINTS = ("#dcebf7", "#fbefcf", "#e2e2e2", "#d9f0e6", "#f5e2ec")

VERTEX = Shape("vertex")
HYPEREDGE = Shape("hyperedge", square=True, fill="#eeeeee")


def pale(color: str) -> str:
    """Mix a color with white, so that black text can stand on it."""
    return "#" + bytes(255 - (255 - part) * 2 // 5 for part in bytes.fromhex(color[1:])).hex()


def marked(meaning: str, color: str = ORANGE, *, square: bool = False) -> Shape:
    """Return a node that stands out by its fill and by its heavy rim."""
    return Shape(meaning, square, pale(color), rim=2.2)


def color_strokes(colors: Iterable[Hashable], noun: str = "color") -> dict[Hashable, Stroke]:
    """Give each color a stroke that carries its name. Hues repeat with another dash pattern.

    Small positive integers keep their hue from picture to picture.

    >>> [(stroke.tag, bool(stroke.dashes)) for stroke in color_strokes([8, 1]).values()]
    [('1', False), ('8', True)]
    """
    distinct = {c.item() if isinstance(c, np.generic) else c for c in colors}
    used = sorted(distinct, key=lambda c: (0, c) if isinstance(c, int) else (1, repr(c)))
    numbered = all(isinstance(c, int) and 1 <= c <= len(COLORS) * len(DASHES) for c in used)
    strokes = {}
    for place, color in enumerate(used):
        number = color - 1 if numbered and isinstance(color, int) else place
        lap, hue = divmod(number, len(COLORS))
        dashes = DASHES[lap % len(DASHES)]
        strokes[color] = Stroke(
            f"{noun} {color}", COLORS[hue], 2.4, dashes, tag=str(color), rank=place + 1
        )
    return strokes
