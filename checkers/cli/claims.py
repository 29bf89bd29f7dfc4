"""``verified-hall claims``"""

import json
from pathlib import Path

import click

from checkers.cli.root import BadInput
from checkers.runs import Settings
from checkers.runs.catalog import ClaimsFile
from checkers.runs.errors import RunError
from checkers.runs.plan import make_plan
from checkers.runs.results import SCHEMA

claims_option = click.option(
    "--claims",
    type=click.Path(exists=True, dir_okay=False, path_type=Path),
    metavar="FILE",
    help="Take the claims from this Python file, which is run.",
)


@click.command("claims")
@claims_option
@click.option("--json", "as_json", is_flag=True, help="Print one JSON document.")
def command(claims: Path | None, as_json: bool) -> None:
    """List the claims that `verify` checks, with the names of their checks."""
    from checkers.runs.terminal import Page

    try:
        parts = make_plan((), Settings(), (), ClaimsFile.read(claims)).parts
    except RunError as error:
        raise BadInput(str(error)) from error
    if as_json:
        records = [
            {
                "id": part.claim.id,
                "result": part.claim.result,
                "statement": part.claim.statement,
                "checks": [
                    {
                        key: getattr(step.check, key)
                        for key in ("name", "method", "scope", "revision")
                    }
                    for step in part.steps
                ],
            }
            for part in parts
        ]
        click.echo(json.dumps({"schema": SCHEMA, "claims": records}, indent=2))
        return
    page = Page()
    for part in parts:
        page.say(f"{part.claim.id}  ({part.claim.result})", style="bold")
        page.say(part.claim.statement, indent=4)
        page.say(f"Checks: {', '.join(s.check.name for s in part.steps)}", indent=4, style="dim")
