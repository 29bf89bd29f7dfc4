"""Pictures of instances, solutions and counterexamples."""

from checkers.pictures.counterexamples import counterexample_svg
from checkers.pictures.drawing import Drawing, draw
from checkers.pictures.scene import PictureError

__all__ = ["Drawing", "PictureError", "counterexample_svg", "draw"]
