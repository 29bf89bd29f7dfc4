"""nauty's generators, an optional second source of instances."""

import re
import shutil
import subprocess
import tempfile
from binascii import a2b_base64
from collections.abc import Iterator, Sequence
from string import ascii_lowercase, ascii_uppercase, digits

from checkers.families.bounds import Bounds, Shape
from checkers.families.family import GeneratorError
from checkers.families.tree import Node

GENERATORS = ("auto", "nauty", "built-in")
MAX_VERTICES = 32  # of a graph, in the standard builds of geng and genbg
MAX_FIRST_SIDE = 24  # of the vertices of a bipartite graph, in genbg

# graph6 is base 64 in another alphabet.
_BASE64 = bytes.maketrans(
    bytes(range(63, 127)), f"{ascii_uppercase}{ascii_lowercase}{digits}+/".encode()
)


def available() -> bool:
    """Say whether both geng and genbg are installed."""
    return len(generators()) == 2


def generators() -> list[str]:
    """Return the paths of those of geng and genbg that are installed."""
    return [path for program in ("geng", "genbg") if (path := _find(program))]


def geng(bounds: Bounds, index: int, shards: int) -> Iterator[bytes]:
    """Yield one shard of the simple graphs within the bounds, as graph6."""
    edges = bounds.edge_counts()
    flags = ["-c"] if bounds.connected else []
    if bounds.bipartite:
        flags.append("-b")
    flags += [f"-d{bounds.min_degree}", f"-D{bounds.max_degree}"]
    sizes = [str(bounds.n), f"{edges[0]}:{edges[-1]}"]
    return _codes("geng", [*flags, *sizes, f"{index}/{shards}"], bounds.n)


def genbg(shape: Shape, connected: bool, index: int, shards: int) -> Iterator[Node]:
    """Yield one shard of the matrices of a shape, each row as a bit mask with column 0 highest."""
    width, height, ones, sums = shape
    n = width + height
    flags = ["-c"] if connected else []
    flags += [f"-d{sums[0]}:{ones[0]}", f"-D{sums[-1]}:{ones[-1]}"]
    size = _length(n)
    padding = b"A" * (-size % 4)
    length, mask = 6 * (size + len(padding)), (1 << width) - 1
    shifts = [length - v * (v - 1) // 2 - width for v in range(width, n)]
    for code in _codes("genbg", [*flags, str(width), str(height), f"{index}/{shards}"], n):
        bits = int.from_bytes(a2b_base64(code[1:].translate(_BASE64) + padding))
        yield tuple([bits >> shift & mask for shift in shifts])


def _length(n: int) -> int:
    """Return the number of bytes that hold the edges in graph6."""
    return -(-n * (n - 1) // 12)


def _find(program: str) -> str | None:
    return shutil.which(f"nauty-{program}") or shutil.which(program)


def _codes(program: str, arguments: Sequence[str], n: int) -> Iterator[bytes]:
    """Yield the graphs that a generator writes, and insist that its closing count agrees."""
    well_formed = re.compile(rb"(\x%02x[?-~]{%d})\r?\n" % (63 + n, _length(n))).fullmatch
    path = _find(program)
    if path is None:
        raise GeneratorError(f"neither {program} nor nauty-{program} is on the PATH; install nauty")
    with tempfile.TemporaryFile() as log:
        try:
            process = subprocess.Popen(
                [path, *arguments], stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=log
            )
        except OSError as error:
            raise GeneratorError(f"{path} does not start: {error.strerror}") from error
        read = 0
        with process:
            try:
                for line in process.stdout or ():
                    if not (match := well_formed(line)):
                        wrong = f"{line[:80]!r}, not a graph on {n} vertices"
                        raise GeneratorError(f"{program} wrote {wrong}")
                    read += 1
                    yield match[1]
                status = process.wait()
            finally:
                process.kill()
        log.seek(0)
        report = log.read().decode(errors="replace").strip()
    closing = re.search(r"^>Z (\d+) graphs generated", report, re.MULTILINE)
    if status or not closing or int(closing[1]) != read:
        raise GeneratorError(
            f"{program} {' '.join(arguments)} was cut short after {read} graphs, "
            f"with exit status {status}: {' '.join(report.split()) or 'no message'}"
        )


def use_nauty(generator: str) -> bool:
    """Say whether a choice of generator means nauty: "auto" does where it is installed."""
    if generator not in GENERATORS:
        raise ValueError(f"unknown generator {generator!r}; choose from {', '.join(GENERATORS)}")
    if generator == "nauty" and not available():
        raise GeneratorError(
            "nauty's geng and genbg are not on the PATH; try the built-in generator"
        )
    return generator != "built-in" and available()
