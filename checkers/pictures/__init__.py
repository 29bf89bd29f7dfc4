"""Pictures of instances, solutions and counterexamples."""

from checkers.pictures.counterexamples import counterexample_svg

__all__ = ["counterexample_svg"]
