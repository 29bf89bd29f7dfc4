"""``verified-hall verify``"""

import json
import logging
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

import click

from checkers.cli.claims import claims_option
from checkers.cli.instances import generator_option
from checkers.cli.root import VERDICT_CODES, BadInput
from checkers.engine.progress import reporting
from checkers.families.family import GeneratorError
from checkers.families.nauty import use_nauty
from checkers.framework.check import PROFILES
from checkers.runs import RunError, Settings, verify
from checkers.runs.planning.steps import RANGES

F = TypeVar("F", bound=Callable[..., None])


def _number(name: str, metavar: str, help: str) -> Callable[[F], F]:
    kind, default = click.IntRange(*RANGES[name]), getattr(Settings, name)
    flag = "--" + name.replace("_", "-")
    return click.option(flag, type=kind, default=default, metavar=metavar, help=help)


@click.command("verify")
@click.argument("claim_ids", nargs=-1, metavar="[CLAIM]...")
@click.option(
    "--profile",
    type=click.Choice(PROFILES),
    default=Settings.profile,
    show_default=True,
    help="How far the bounds reach.",
)
@_number("max_vertices", "N", "Override the vertex bound of the sweeps.")
@_number("max_edges", "M", "Override the edge bound of the sweeps.")
@click.option("--as-published", is_flag=True, help="Check the statements as printed, unrepaired.")
@_number("power", "K", "Cluster around an independent set of G^K (10; as published 9).")
@_number("threshold", "T", "Boundary edges that make a cluster expanding (9).")
@click.option(
    "--check",
    "only",
    multiple=True,
    metavar="NAME",
    help="Run only the checks of this name, in any role; takes * and ?, and may be repeated.",
)
@claims_option
@generator_option
@click.option(
    "--out",
    type=click.Path(file_okay=False, path_type=Path),
    metavar="DIR",
    help="Keep a ledger, certificates and a report here; the same command resumes.",
)
@click.option(
    "--jobs", type=click.IntRange(1, 4096), metavar="N", help="Local processes (one a core)."
)
@click.option("--scheduler", metavar="ADDRESS", help="Run on this Dask cluster instead.")
@click.option("--timeout", type=float, metavar="S", help="Stop the whole run after S seconds.")
@click.option("-v", "--verbose", is_flag=True, help="Show every check, as for named claims.")
@click.option("--json", "as_json", is_flag=True, help="Print one JSON document.")
def command(
    claim_ids: tuple[str, ...], generator: str, verbose: bool, as_json: bool, **options: Any
) -> None:
    """Machine-check the named claims, or all of them.

    Exits 0 if all hold, 1 if one is refuted, and otherwise 3.
    """
    how = {
        name: options.pop(name)
        for name in ("only", "claims", "out", "jobs", "scheduler", "timeout")
    }
    if how["scheduler"]:
        logging.disable()  # Dask logs a lost connection as a traceback; the results name it
    try:
        settings = Settings(**options, nauty=use_nauty(generator))
        with reporting():
            results = verify(claim_ids, settings, **how)
    except (RunError, GeneratorError) as error:
        raise BadInput(str(error)) from error
    if as_json:
        click.echo(json.dumps(results.to_json(), indent=2))
    else:
        from checkers.runs.presentation.table import print_results

        print_results(results, verbose or bool(claim_ids or how["claims"] or how["only"]))
    click.get_current_context().exit(VERDICT_CODES[results.verdict])
