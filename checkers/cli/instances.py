"""What the commands that enumerate instances share."""

from collections.abc import Callable, Iterable
from typing import Any

import click

from checkers.engine.amounts import duration
from checkers.families.family import Family
from checkers.families.named import MAX_BOUND
from checkers.families.nauty import GENERATORS

LONG = 60  # seconds
ENDLESS = 10**15  # instances; there is no point in adding up more
MANY_SIZES = 200  # counting each takes a moment

# Seconds to generate an instance on one core, roughly.
_COST = {
    "hypergraphs": 1e-5,
    "multigraphs": 1e-4,
    "graphs": 1e-5,
    "three-graphs": 6e-4,
    "clusters": 1e-4,
}

generator_option = click.option(
    "--generator",
    type=click.Choice(GENERATORS),
    default="auto",
    help="Who generates the instances; by default nauty, if it is installed.",
)


def bound_option(flag: str, help: str, **more: Any) -> Callable[[Callable[..., Any]], Any]:
    return click.option(flag, type=click.IntRange(0, MAX_BOUND), metavar="N", help=help, **more)


def bound_options(command: Callable[..., Any]) -> Any:
    """Add the bounds besides those on the size."""
    command = click.option("--bipartite", is_flag=True, help="Only bipartite graphs.")(command)
    command = click.option("--connected", is_flag=True, help="Only connected instances.")(command)
    command = bound_option("--max-rank", "The most vertices in a hyperedge.")(command)
    command = bound_option("--max-degree", "The greatest degree.")(command)
    return bound_option("--min-degree", "The least degree.", default=0)(command)


def announce(name: str, sizes: Iterable[Family[Any]]) -> None:
    """Before long work, state its size on standard error, as far as a formula counts it."""
    total, guess, is_exact = 0, 0, True
    for index, family in enumerate(sizes):
        total += family.count or 0
        guess += family.estimate
        is_exact = is_exact and family.count is not None
        if guess > ENDLESS or index > MANY_SIZES:
            total, is_exact = min(total, ENDLESS), False
            break
    if (seconds := total * _COST[name]) > LONG:
        count = f"{total:,}" if is_exact else f"over {total:,}"
        time = f"{'about' if is_exact else 'over'} {duration(seconds)}"
        click.echo(f"There are {count} {name}; generating all takes {time}.", err=True)
    elif guess * _COST[name] > LONG:  # a guess may be far off, so it is not stated
        click.echo(f"These {name} cannot be counted in advance, and may be very many.", err=True)
