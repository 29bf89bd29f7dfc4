"""``verified-hall claims``"""

import json

import click

from checkers.runs import Settings
from checkers.runs.plan import Plan
from checkers.runs.results import SCHEMA


@click.command("claims")
@click.option("--json", "as_json", is_flag=True, help="Print one JSON document.")
def command(as_json: bool) -> None:
    """List the claims that `verify` checks, with the names of their checks."""
    from checkers.runs.terminal import Page

    parts = Plan((), Settings(), ()).parts
    if as_json:
        claims = [
            {
                "id": part.claim.id,
                "result": part.claim.result,
                "statement": part.claim.statement,
                "checks": [
                    {key: getattr(step.check, key) for key in ("name", "method", "scope")}
                    for step in part.steps
                ],
            }
            for part in parts
        ]
        click.echo(json.dumps({"schema": SCHEMA, "claims": claims}, indent=2))
        return
    page = Page()
    for part in parts:
        page.say(f"{part.claim.id}  ({part.claim.result})", style="bold")
        page.say(part.claim.statement, indent=4)
        page.say(f"Checks: {', '.join(s.check.name for s in part.steps)}", indent=4, style="dim")
