"""nauty's generators, an optional second source of instances."""

import re
import shutil
import subprocess
import tempfile
from base64 import b64decode
from collections.abc import Iterator, Sequence
from string import ascii_lowercase, ascii_uppercase, digits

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
    return bool(_find("geng") and _find("genbg"))


def generate(program: str, arguments: Sequence[str], n: int, skip: int = 0) -> Iterator[Node]:
    """Yield the graphs on ``n`` vertices that a program writes, without the first ``skip``.

    Each vertex is given as the bit mask of its earlier neighbors, with vertex 0 highest.
    If the first ``skip`` vertices are set apart, the masks hold only those.
    """
    pairs = n * (n - 1) // 2
    size = -(-pairs // 6)
    padding = b"A" * (-size % 4)
    length = 6 * (size + len(padding))
    fields = [
        (length - v * (v - 1) // 2 - (skip or v), (1 << (skip or v)) - 1) for v in range(skip, n)
    ]
    well_formed = re.compile(re.escape(bytes([63 + n])) + rb"([?-~]{%d})\r?\n" % size).fullmatch
    for line in _lines(program, arguments):
        if not (match := well_formed(line)):
            raise GeneratorError(f"{program} wrote {line[:80]!r}, not a graph on {n} vertices")
        bits = int.from_bytes(b64decode(match[1].translate(_BASE64) + padding))
        yield tuple([bits >> shift & mask for shift, mask in fields])


def _find(program: str) -> str | None:
    return shutil.which(f"nauty-{program}") or shutil.which(program)


def _lines(program: str, arguments: Sequence[str]) -> Iterator[bytes]:
    """Yield the output of a generator, and insist that its closing count agrees with it."""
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
                    read += 1
                    yield line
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
