"""The largest exhaustive checks of the profile ``deep``, each with its processor time.

Arguments such as ``hso/rank-3`` choose other checks than those below.
"""

import json
import sys

from benchmarks.measure import module, table

CHECKS = (
    "hall-theorem/sweep",
    "hall-subgraph/sweep",
    "hall-subgraph/symbolic",
    "local-hall/regular",
    "hso/rank-3",
    "weak-splitting/regular",
    "randomized-hso/sweep",
    "cluster-extension/sweep",
    "three-coloring/sweep",
    "degree-splitting/sweep",
    "edge-coloring/sweep",
    "shannon/sweep",
)


def row(name: str) -> list[object]:
    """Run one check. A verdict other than `holds` ends the benchmark, by its exit code."""
    claim, check = name.split("/")
    options = ["--profile", "deep", "--check", check, "--jobs", 1, "--json"]
    run = module("checkers", "verify", claim, *options)
    (result,) = json.loads(run.output)["claims"][0]["checks"]
    instances = "all" if result["relevant"] is None else f"{result['relevant']:,}"
    return [f"`{claim}`", f"`{check}`", result["scope"], instances, f"{run.cpu:.0f}"]


def main() -> None:
    rows = (row(name) for name in sys.argv[1:] or CHECKS)
    table(["claim", "check", "scope", "instances", "core-seconds"], rows)


if __name__ == "__main__":
    main()
