"""``verified-hall recheck``"""

import json
from pathlib import Path

import click

from checkers.cli.claims import claims_option
from checkers.cli.root import INCONCLUSIVE, SUCCESS, WITNESS, BadInput, Failed
from checkers.engine.errors import Failure
from checkers.engine.progress import reporting
from checkers.runs import RunError, recheck

EXIT_CODES = {"intact": SUCCESS, "tampered": WITNESS, "unfinished": INCONCLUSIVE}


@click.command("recheck")
@click.argument(
    "directory", type=click.Path(exists=True, file_okay=False, path_type=Path), metavar="DIR"
)
@click.option(
    "--jobs", type=click.IntRange(1, 4096), metavar="N", help="Local processes (one a core)."
)
@claims_option
@click.option("--json", "as_json", is_flag=True, help="Print one JSON document.")
def command(directory: Path, jobs: int | None, claims: Path | None, as_json: bool) -> None:
    """Replay the proofs and counterexamples that `verify --out DIR` left.

    Exits 0 if DIR is intact, whatever its verdicts; 1 if a file is cut, edited, missing or
    foreign; and 3 if the run is intact but unfinished, or if rechecking itself fails.
    """
    try:
        with reporting():
            result = recheck(directory, jobs=jobs, claims=claims)
    except Failure as error:
        raise Failed(str(error)) from error
    except RunError as error:
        raise BadInput(str(error)) from error
    if as_json:
        click.echo(json.dumps(result.to_json(), indent=2))
    else:
        from checkers.runs.presentation.receipt import print_recheck

        print_recheck(result)
    click.get_current_context().exit(EXIT_CODES[result.status])
