"""The ``verified-hall`` command."""

from checkers.cli.root import main

__all__ = ["main"]
