"""The Hall subgraph sweep, beside the obvious script and on one core against two.

All contenders take turns, so that each has the same chance of a quiet moment.
"""

import json
from collections import defaultdict
from itertools import product

from benchmarks.measure import module, table

COMMAND = ["verify", "hall-subgraph", "--max-vertices", 6, "--max-edges", 6, "--json"]
GENERATORS = ("nauty", "built-in")
PEERS = ("the script", "its inner loop")


def main() -> None:
    best: defaultdict[object, float] = defaultdict(float)  # instances a second
    for _ in range(5):
        for peer, rate in zip(
            PEERS, module("benchmarks.peers.peeling").output.split(), strict=True
        ):
            best[peer] = max(best[peer], float(rate))
        for generator, jobs in product(GENERATORS, (1, 2)):
            run = module("checkers", *COMMAND, "--generator", generator, "--jobs", jobs)
            instances = json.loads(run.output)["claims"][0]["checks"][0]["instances"]
            best[generator, jobs] = max(best[generator, jobs], instances / run.seconds)
    rows: list[list[object]] = [[peer, f"{best[peer]:,.0f}", "", "", ""] for peer in PEERS]
    for generator in GENERATORS:
        ours = best[generator, 1]
        ratios = [f"{ours / best[peer]:.1f}×" for peer in PEERS]
        rows.append(
            [f"`verify`, {generator}", f"{ours:,.0f}", *ratios, f"{best[generator, 2] / ours:.2f}×"]
        )
    table(
        ["", "instances a second", *(f"against {peer}" for peer in PEERS), "2 cores against 1"],
        rows,
    )


if __name__ == "__main__":
    main()
