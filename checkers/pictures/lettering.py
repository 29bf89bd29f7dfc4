"""Labels as literal text that a picture can hold."""

from collections.abc import Hashable
from functools import cache
from pathlib import Path

import matplotlib
from matplotlib.font_manager import get_font

FONT = "DejaVu Sans"  # matplotlib ships it
LONGEST_LABEL = 32
JOINERS = "\u200c\u200d"  # invisible, but part of the spelling in several scripts


class Lettering:
    """Spells the labels of one picture, and keeps a warning for each kind of loss."""

    def __init__(self, *, any_script: bool) -> None:
        self.any_script = any_script  # the viewer of an SVG brings fonts of its own
        self.warnings: dict[str, None] = {}

    def spell(self, label: Hashable, longest: int = LONGEST_LABEL) -> str:
        r"""Shorten a long label in the middle, and write what cannot be shown as an escape.

        >>> print(Lettering(any_script=True).spell("$a$\t<東>"))
        $a$\t<東>
        """
        text = str(label)
        if len(text) > longest:
            text = f"{text[: longest // 2]}…{text[1 - longest // 2 :]}"
            self.warnings[f"labels of over {LONGEST_LABEL} characters are shortened"] = None
        return "".join(map(self._character, text))

    def _character(self, character: str) -> str:
        if character.isprintable() or character in JOINERS:
            if self.any_script or _advance(character) is not None:
                return character
            warning = "characters that the font lacks are written as escapes; an SVG keeps them"
            self.warnings[warning] = None
        return character.encode("unicode_escape").decode()


def width(text: str, size: float) -> float:
    """Measure ``text`` in points. A character that the font lacks counts as a full square."""
    advances = map(_advance, text)
    return size * sum(1.05 if ems is None else ems for ems in advances)


@cache
def _advance(character: str) -> float | None:
    """Return the width of a character in ems, or None if the font lacks it."""
    font = get_font(Path(matplotlib.get_data_path(), "fonts", "ttf", "DejaVuSans.ttf"))
    if not font.get_char_index(ord(character)):
        return None
    font.set_size(100, 72)
    return font.load_char(ord(character)).linearHoriAdvance / 65536 / 100
