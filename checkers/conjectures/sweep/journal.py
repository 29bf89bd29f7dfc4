"""The pieces that a search has finished, kept in a directory so that it can be resumed."""

import json
import os
from collections.abc import Iterator
from contextlib import contextmanager
from fnmatch import fnmatchcase
from pathlib import Path
from time import monotonic
from typing import Any

import networkx as nx

from checkers.conjectures.result import SearchError
from checkers.conjectures.sweep.identity import difference
from checkers.conjectures.sweep.pieces import Piece, Tally, kept
from checkers.conjectures.trials.scope import Size
from checkers.conjectures.trials.trial import Finding
from checkers.engine import ledger
from checkers.engine.ledger import LEDGER, TEMPORARY, Record
from checkers.engine.lock import is_incidental, locked
from checkers.families.family import Family
from verified_hall.coloring.cluster import Cluster
from verified_hall.formats.atomic import write_atomically
from verified_hall.hypergraph import Hypergraph

HEADER = "search.json"
FORMAT, VERSION = "verified-hall search", 1
SYNC_SECONDS = 1.0  # a loss of power costs the pieces of so long


@contextmanager
def journal_in(root: Path, identity: dict[str, str]) -> Iterator["Journal"]:
    """Start or resume the search in ``root``, and keep other runs out meanwhile."""
    if root.exists() and not root.is_dir():
        raise SearchError(f"{root} is no directory")
    root.mkdir(parents=True, exist_ok=True)
    _stored_header(root)  # a directory of other content does not even get a lock file
    with locked(root):
        if not (header := _stored_header(root)):
            header = ledger.with_checksum({"format": FORMAT, "schema": VERSION, "search": identity})
            write_atomically(root / HEADER, json.dumps(header, indent=1) + "\n")
        if differs := difference(header["search"], identity):
            raise SearchError(f"{root} holds a search with {differs}; choose a new directory")
        yield Journal(root / LEDGER, header["checksum"])


def _stored_header(root: Path) -> Record | None:
    """Return the header of the search in ``root``, or None if none got as far as writing one."""
    names = set()
    for entry in os.scandir(root):
        if entry.name in (HEADER, LEDGER) and not entry.is_file(follow_symlinks=False):
            raise SearchError(f"{entry.path} is not a regular file; choose a new directory")
        size = entry.stat(follow_symlinks=False).st_size
        if not is_incidental(entry.name, size) and not fnmatchcase(entry.name, TEMPORARY):
            names.add(entry.name)
    if not names:
        return None
    header = ledger.parse((root / HEADER).read_bytes()) if HEADER in names else None
    if header is None or header.get("format") != FORMAT:
        cause = "is neither empty nor the directory of a search"
        raise SearchError(f"{root} {cause}; choose a new directory")
    if header.get("schema") != VERSION:
        raise SearchError(f"{root} has a format that needs another version of verified-hall")
    if not ledger.checksum_matches(header):
        raise SearchError(f"{root / HEADER} was edited; choose a new directory")
    return header


class Journal:
    """A ledger with a line for each piece, in the order in which they were finished.

    A piece may leave classes untested because of a counterexample in an earlier line. So the
    ledger counts up to its first line that is cut, damaged or out of place, and is cut off there.
    """

    def __init__(self, path: Path, search: str) -> None:
        self._path, self._search = path, search
        self._pieces: dict[tuple[Size | None, int, int], Piece] = {}
        self._lines, self._synced = 0, monotonic()
        lines = ledger.whole_lines(path.read_bytes()) if path.exists() else []
        for line in lines:
            record = ledger.parse(line)
            if record is None or not ledger.checksum_matches(record):
                break
            if (record.get("search"), record.get("line")) != (search, self._lines + 1):
                break
            piece = _piece_of(record)
            self._pieces[piece.size, piece.shard, piece.start] = piece
            self._lines += 1
        self.is_damaged = self._lines < len(lines)
        with path.open("ab") as file:
            file.truncate(sum(len(line) + 1 for line in lines[: self._lines]))

    @property
    def is_empty(self) -> bool:
        return not self._pieces

    def pieces(self, size: Size | None, family: Family[Any], shard: int) -> list[Piece]:
        """Hand over the recorded pieces of a shard, as far as they leave no gap."""
        pieces: list[Piece] = []
        start = 0
        while piece := self._pieces.pop((size, shard, start), None):
            pieces.append(piece)
            start = piece.end
        if size is None:
            _look_up_counterexamples(pieces, family)
        return pieces

    def record(self, piece: Piece) -> None:
        if not piece.tallies and not piece.is_last:
            return
        self._lines += 1
        line = ledger.line_of({"search": self._search, "line": self._lines, **_record_of(piece)})
        is_due = monotonic() > self._synced + SYNC_SECONDS
        ledger.append(self._path, line, sync=is_due)
        if is_due:
            self._synced = monotonic()


def _look_up_counterexamples(pieces: list[Piece], family: Family[Any]) -> None:
    """A given instance may hold anything, so only its position was stored. Read it again."""
    instances = enumerate(family)
    for piece in pieces:
        for number, position in piece.failures():
            instance = next(instance for at, instance in instances if at == position)
            piece.tallies[number] = piece.tallies[number]._replace(representative=kept(instance))


def _record_of(piece: Piece) -> Record:
    tallies = []
    for weight, finding, classes, representative in piece.tallies:
        stored = _stored(representative) if piece.size and finding.fault else None
        tallies.append([weight, finding, classes, stored])
    place = {"size": piece.size, "shard": piece.shard, "start": piece.start}
    return {**place, "tallies": tallies, "is_last": piece.is_last}


def _piece_of(record: Record) -> Piece:
    tallies = [
        Tally(tuple(weight), Finding(*finding), classes, stored and _representative(*stored))
        for weight, finding, classes, stored in record["tallies"]
    ]
    size = Size(*record["size"]) if record["size"] else None
    return Piece(size, record["shard"], record["start"], tallies, record["is_last"])


def _stored(representative: Any) -> list[Any]:
    """Return a class from one of our generators as JSON."""
    if isinstance(representative, bytes):
        return ["graph6", representative.decode()]
    if isinstance(representative, Cluster):
        return ["cluster", representative.center, representative.edges, representative.boundary]
    if isinstance(representative, Hypergraph):
        return ["hypergraph", len(representative.vertices), list(representative.members.values())]
    return ["multigraph", len(representative), list(representative.edges())]


def _representative(kind: str, first: Any, *lists: list[list[int]]) -> Any:
    if kind == "graph6":
        return first.encode()
    edges: list[Any] = [tuple(map(tuple, listed)) for listed in lists]
    if kind == "cluster":
        return Cluster(first, *edges)
    if kind == "hypergraph":
        return Hypergraph(edges[0], range(first))
    graph: nx.MultiGraph[int] = nx.empty_graph(first, nx.MultiGraph)
    graph.add_edges_from(edges[0])
    return graph
