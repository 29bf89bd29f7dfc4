"""The Hall subgraph sweep, beside the obvious script and on one core against two."""

import json

from benchmarks.measure import module, table


def main() -> None:
    command = ["verify", "hall-subgraph", "--max-vertices", 6, "--max-edges", 6, "--json"]
    names = ["the script", "its peeling and solver alone"]
    peers = max([*map(float, module("benchmarks.peers.peeling").output.split())] for _ in range(3))
    rows: list[list[object]] = [
        [name, f"{peer:,.0f}", "", "", ""] for name, peer in zip(names, peers, strict=True)
    ]
    for generator in "nauty", "built-in":
        one, two = (
            module("checkers", *command, "--generator", generator, "--jobs", jobs, repeats=3)
            for jobs in (1, 2)
        )
        rate = json.loads(one.output)["claims"][0]["checks"][0]["instances"] / one.seconds
        ratios = [f"{rate / peer:.1f}×" for peer in peers]
        speedup = f"{one.seconds / two.seconds:.2f}×"
        rows.append([f"`verify`, {generator}", f"{rate:,.0f}", *ratios, speedup])
    table(
        ["", "instances a second", *(f"against {name}" for name in names), "2 cores against 1"],
        rows,
    )


if __name__ == "__main__":
    main()
