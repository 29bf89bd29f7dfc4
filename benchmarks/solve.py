"""``solve hso --method local`` beside central matchers, whole process, at 10^5 vertices."""

from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.measure import Measured, module, table


def solve(n: int, delta: int, rank: int, path: Path) -> Measured:
    sizes = ["--vertices", n, "--delta", delta, "--rank", rank]
    module("checkers", "generate", "regular-hypergraph", *sizes, "-o", path)
    return module("checkers", "solve", "hso", path, "--method", "local", "--json", repeats=3)


def row(delta: int, rank: int, path: Path) -> list[object]:
    small, ours = (solve(n, delta, rank, path) for n in (10**4, 10**5))
    peers = [
        module("benchmarks.peers.matching", lib, path, repeats=3) for lib in ("networkx", "scipy")
    ]
    ratios = [f"{ours.seconds / peer.seconds:.2f}×" for peer in [*peers, small]]
    return [f"({delta}, {rank})", f"{ours.seconds:.1f} s", f"{ours.megabytes:.0f} MB", *ratios]


def main() -> None:
    with TemporaryDirectory() as folder:
        rows = (row(d, r, Path(folder, f"{d}-{r}.hgr")) for d, r in [(3, 2), (4, 3), (8, 4)])
        table(
            ["(δ, r)", "time", "memory", "against networkx", "against SciPy", "against 10^4"], rows
        )


if __name__ == "__main__":
    main()
