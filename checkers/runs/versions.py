"""The folder that holds both of our packages."""

from checkers.engine.versions import ROOT

__all__ = ["ROOT"]
