"""A digest of what each algorithm returns on fixed instances. ``make pins`` renews the file."""

import hashlib
import json
from pathlib import Path

from tests.generic.instances import vertices
from tests.generic.table import ALGORITHMS, shuffled_ids
from tests.generic.values import plain

PINS = Path(__file__).with_name("outputs.json")


def digests():
    """Return {algorithm: digest}. An output that is not valid raises, and so is never pinned."""
    found = {}
    for row in ALGORITHMS:
        results = [_ordered(plain(row.judged(arguments))) for arguments in _calls(row)]
        found[str(row)] = hashlib.sha256(repr(results).encode()).hexdigest()[:12]
    return found


def _calls(row):
    """Yield the arguments for the small and the hard instances, under shuffled and sorted ids."""
    for build in row.kind.small, *row.kind.hard.values():
        graph = build()
        if not vertices(graph):
            continue
        yield row.arguments(graph, shuffled_ids(graph))
        if row.takes_ids:
            yield row.arguments(graph, {v: number for number, v in enumerate(vertices(graph))})


def _ordered(value):
    """Sort the sets in a plain value, whose order may differ from one process to the next."""
    if isinstance(value, set):
        return sorted(map(_ordered, value), key=repr)
    if isinstance(value, list | tuple):
        return [_ordered(part) for part in value]
    return value


if __name__ == "__main__":
    PINS.write_text(json.dumps(digests(), indent=1, sort_keys=True) + "\n")
