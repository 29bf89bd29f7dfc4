"""Saves what ``verified-hall search`` has found."""

import os
from itertools import count
from typing import Any

import click
import networkx as nx

from checkers.cli.inputs import bad_input, warn
from checkers.cli.root import BadInput
from checkers.conjectures import SearchResult
from checkers.families import graph6
from checkers.families.records import to_hypergraph
from verified_hall.formats import FormatError, write
from verified_hall.formats.atomic import write_atomically
from verified_hall.formats.detect import format_by_name
from verified_hall.formats.text import PACKINGS
from verified_hall.formats.writing import WRITERS

_SUFFIXES = {"hmetis": "hgr", "graph6": "g6"}


def save(result: SearchResult, path: str) -> None:
    with bad_input():
        write(to_hypergraph(result.counterexample), path)


def save_input(result: SearchResult, format: str, path: str | None) -> None:
    """Save the very bytes that the program failed on, unless the name asks for something else."""
    assert result.input is not None
    if path is None:
        path = _free_name(_SUFFIXES.get(format, format))
        try:
            write_atomically(path, result.input)
        except OSError as error:
            return warn(f"the counterexample is not saved: {path}: {error.strerror}")
    elif path == "-":
        return click.echo(result.input, nl=False)
    elif format_by_name(path) in (None, format) and not path.lower().endswith(tuple(PACKINGS)):
        write_atomically(path, result.input)
    else:
        save(result, path)
    click.echo(f"Saved the counterexample as {path}", err=True)


def _free_name(suffix: str) -> str:
    name, numbers = f"counterexample.{suffix}", count(2)
    while os.path.lexists(name):
        name = f"counterexample-{next(numbers)}.{suffix}"
    return name


class Collection:
    """All counterexamples, one a line: graph6 for simple graphs, or else HIF.

    They are held as that text, which for graph6 is a few bytes each, and written at the end.
    """

    def __init__(self, path: str, family: str | None) -> None:
        self._path, self._lines = path, bytearray()
        self._format = None if path == "-" else format_by_name(path)
        self._fault = ""
        if path != "-" and self._format not in ("graph6", "hif"):
            cause = "only graph6 and HIF hold several instances"
            raise BadInput(f"{path}: {cause}, so for --all name it .g6 or .hif")
        if self._format == "graph6" and family in ("hypergraphs", "multigraphs"):
            raise BadInput(f"{path}: graph6 cannot hold {family}, so name it .hif")
        if path != "-" and not os.path.isdir(os.path.dirname(path) or "."):
            raise BadInput(f"{path}: there is no such directory")

    def add(self, instance: Any) -> None:
        is_simple = isinstance(instance, nx.Graph) and not instance.is_multigraph()
        self._format = self._format or ("graph6" if is_simple else "hif")
        if self._format == "graph6" and is_simple and (code := graph6.code_of(instance)):
            self._lines += code + b"\n"
            return
        try:
            self._lines += WRITERS[self._format](to_hypergraph(instance)).encode()
        except FormatError as error:  # which must not cost the result of the search
            self._fault = str(error)

    def save(self) -> None:
        if self._fault:
            raise BadInput(f"{self._path}: {self._fault}; name it .hif")
        if self._path == "-":
            click.echo(self._lines, nl=False)
        elif packing := PACKINGS.get(os.path.splitext(self._path.lower())[1]):
            write_atomically(self._path, packing[-1](bytes(self._lines)))
        else:
            write_atomically(self._path, bytes(self._lines))
