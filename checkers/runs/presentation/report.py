"""The report of a run: one page that needs no other file, script or network."""

from collections.abc import Sequence
from functools import cache
from importlib.resources import files

from jinja2 import Environment, StrictUndefined, Template

from checkers.engine.amounts import duration, plural
from checkers.framework.check import Json
from checkers.runs.directories.ledger import Entry
from checkers.runs.presentation import summary, wording
from checkers.runs.results import Results


def report(results: Results, header: Json, entries: Sequence[Entry]) -> str:
    evidence: dict[tuple[str, str], list[str]] = {}
    for entry in entries:
        evidence.setdefault((entry.step.claim, entry.step.check.name), []).extend(entry.hashes())
    return _template().render(
        results=results, header=header, evidence=evidence, wording=wording, summary=summary
    )


@cache
def _template() -> Template:
    environment = Environment(
        autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True
    )
    environment.filters.update(duration=duration, plural=plural, picture=_picture)
    source = files("checkers.runs.presentation").joinpath("report.html.jinja")
    return environment.from_string(source.read_text(encoding="utf-8"))


def _picture(counterexample: Json) -> str | None:
    from checkers.pictures import counterexample_svg  # slow to import, and seldom needed

    return counterexample_svg(counterexample)
