"""``verified-hall claims``"""

import json
from collections.abc import Sequence
from pathlib import Path
from typing import get_args

import click

from checkers.cli.root import BadInput
from checkers.engine.errors import RunError
from checkers.framework.check import Json, Role
from checkers.runs import Settings
from checkers.runs.planning.catalog import ClaimsFile
from checkers.runs.planning.plan import Part, make_plan
from checkers.runs.presentation.wording import coq_sentence
from checkers.runs.results import SCHEMA

FIELDS = "name", "role", "method", "scope", "revision"
claims_option = click.option(
    "--claims",
    type=click.Path(exists=True, dir_okay=False, path_type=Path),
    metavar="FILE",
    help="Take the claims from this Python file, which is run.",
)


@click.command("claims")
@click.argument("claim_ids", nargs=-1, metavar="[CLAIM]...")
@claims_option
@click.option("--json", "as_json", is_flag=True, help="Print one JSON document.")
def command(claim_ids: tuple[str, ...], claims: Path | None, as_json: bool) -> None:
    """List the claims with their checks by role. For named claims, give each check's scope."""
    try:
        parts = make_plan(claim_ids, Settings(), ["*"], ClaimsFile.read(claims)).parts
    except RunError as error:
        raise BadInput(str(error)) from error
    if as_json:
        click.echo(json.dumps({"schema": SCHEMA, "claims": list(map(_record, parts))}, indent=2))
    else:
        _print(parts, with_scopes=bool(claim_ids))


def _record(part: Part) -> Json:
    claim = part.claim
    return {
        "id": claim.id,
        "result": claim.result,
        "statement": claim.statement,
        "coq": claim.coq or None,
        "coq_proves": claim.coq_proves if claim.coq else None,
        "checks": [{key: getattr(step.check, key) for key in FIELDS} for step in part.steps],
    }


def _print(parts: Sequence[Part], with_scopes: bool) -> None:
    from checkers.runs.presentation.terminal import Page  # slow to import

    page = Page()
    for part in parts:
        page.say(f"{part.claim.id}  ({part.claim.result})", style="bold")
        page.say(part.claim.statement, indent=4)
        if part.claim.coq:
            page.say(coq_sentence(part.claim), indent=4, style="dim")
        for role in get_args(Role):
            checks = [step.check for step in part.steps if step.check.role == role]
            if not checks:
                continue
            if with_scopes:
                page.say(f"{role.capitalize()}:", indent=4, style="dim")
                for check in checks:
                    page.say(f"{check.name} ({check.method}): {check.scope}", indent=8)
            else:
                names = ", ".join(check.name for check in checks)
                page.say(f"{role.capitalize()}: {names}", indent=4, style="dim")
