"""Plot R, R* and the towers against n, into docs/pictures/radius.svg or a given file."""

import sys
from itertools import count

import matplotlib
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from benchmarks.rounds import BLUE, GREEN, ORANGE
from checkers.families.towers import tower
from checkers.oracles.hall import balls
from verified_hall import Hypergraph, hall_radius, hall_subgraph, sharp_hall_radius

MOST = 1000  # vertices


def plot(axes: Axes, delta: int, rank: int) -> None:
    sizes = range(2, MOST + 1)
    for radius, color, label in [
        (hall_radius, ORANGE, "R, the paper's radius"),
        (sharp_hall_radius, BLUE, "R*, the sharp radius"),
    ]:
        axes.step(
            sizes, [radius(n, delta, rank) for n in sizes], where="post", c=color, label=label
        )
    needed = {}
    for height in count(1):
        if len((graph := tower(delta, rank, height)).vertices) > MOST:
            break
        needed[len(graph.vertices)] = root_radius(graph)
    label = "what the root of a tower needs"
    axes.plot(list(needed), list(needed.values()), "o", color=GREEN, markersize=4, label=label)
    axes.set(title=f"δ = {delta}, r = {rank}", xscale="log", xlabel="n", ylim=(0, None))
    axes.yaxis.get_major_locator().set_params(integer=True)  # type: ignore[call-arg]


def root_radius(graph: Hypergraph) -> int:
    """Return the least radius at which the largest Hall subgraph around the root contains it."""
    parts = (hall_subgraph(graph.induced(near)) for near in balls(graph, 0))
    return next(radius for radius, part in enumerate(parts) if 0 in part.matching)


def main(path: str = "docs/pictures/radius.svg") -> None:
    figure = Figure(figsize=(11, 3.8), layout="constrained")
    for index, (delta, rank) in enumerate([(3, 2), (5, 4), (9, 8)], 1):
        plot(figure.add_subplot(1, 3, index), delta, rank)
    figure.axes[0].set(ylabel="radius")
    figure.axes[0].legend(loc="upper left", fontsize=8, frameon=False)
    with matplotlib.rc_context({"svg.fonttype": "none", "svg.hashsalt": "radius"}):
        figure.savefig(path, metadata={"Date": None})


if __name__ == "__main__":
    main(*sys.argv[1:])
