"""The verdicts on a terminal: the details of checks, and the summary."""

from collections.abc import Callable, Iterator
from itertools import chain

from checkers.engine.amounts import duration, plural
from checkers.runs.presentation import summary, wording
from checkers.runs.presentation.terminal import GAP, STYLES, Column, Page, literal
from checkers.runs.results import CheckResult, Results

HEADER = ("claim and check", "verdict", "method", "scope", "instances", "time")
VERDICT, SCOPE = HEADER.index("verdict"), HEADER.index("scope")
NARROWEST_SCOPE = 44  # with less room, each scope goes below its row
MARKS = {
    "all sizes": ("*", "covers all sizes"),
    "proof step": ("+", "is one step of a proof for all sizes, and not the whole statement"),
}


def print_results(results: Results, verbose: bool) -> None:
    """Print what does not hold, then any details, and last the summary."""
    page = Page()
    _section(page, results, "Refuted", _refutation)
    _section(page, results, "Inconclusive", _doubts)
    if verbose:
        page.gap()
        _table(page, results)
        _section(page, results, "Proof cases reached", _cases)
        _section(page, results, "Findings", _findings)
        _theorems(page, results)
    _summary(page, results)
    if not verbose:
        page.say("Name a claim, or add --verbose, to see each check and its scope.", style="dim")
    request = wording.request(results)
    page.say(f"{wording.summary(results)} ({request}).", style=STYLES[results.verdict])


def _theorems(page: Page, results: Results) -> None:
    proved = [claim for claim in results.claims if summary.coq_sentence(results, claim)]
    if proved:
        page.gap()
        page.say("Theorems", style="bold")
    for claim in proved:
        page.say(claim.id, indent=2)
        page.say(summary.coq_sentence(results, claim), indent=6)


def _summary(page: Page, results: Results) -> None:
    _claims(page, results)
    if note := summary.coq_note(results):
        page.say(note, style="dim")
    _errata(page, results)
    page.gap()
    for line in summary.caveats(results):
        page.say(line)


def _claims(page: Page, results: Results) -> None:
    """Print a row for each claim. Empty columns are left out, and the evidence may wrap."""
    sections = summary.sections(results)
    widths = {}
    for field in summary.Row._fields:
        cells = [getattr(row, field) for row in chain(*sections.values())]
        if any(cells):
            widths[field] = max(map(len, [getattr(summary.HEADER, field), *cells]))
    excess = sum(widths.values()) + GAP * (len(widths) - 1) - page.width
    if excess > 0:
        widths["evidence"] = max(widths["evidence"] - excess, 1)
    columns = [Column(width) for width in widths.values()]

    page.gap()
    page.row(columns, [literal(getattr(summary.HEADER, field), "bold") for field in widths])
    for heading, rows in sections.items():
        if heading:
            page.say(heading, style="bold")
        for row in rows:
            style = {"verdict": STYLES[row.verdict]}
            page.row(columns, [literal(getattr(row, f), style.get(f, "")) for f in widths])


def _errata(page: Page, results: Results) -> None:
    errata = summary.errata(results)
    if not errata:
        return
    page.gap()
    page.say(summary.errata_heading(results))
    width = max(len(erratum.severity) for erratum in errata.values())
    columns = [Column(2, "right"), Column(width), Column(page.width - width - 2 - 2 * GAP)]
    for number, erratum in errata.items():
        page.row(columns, list(map(literal, (str(number), erratum.severity, erratum.summary))))


def _rows(results: Results) -> Iterator[tuple[tuple[str, ...], str]]:
    """Yield the cells of each row and its style."""
    yield HEADER, "bold"
    for claim in results.claims:
        count = len(claim.checks)
        partial = f"PARTIAL: {count} of {count + len(claim.omitted_checks)} checks selected"
        time = duration(sum(check.seconds for check in claim.checks))
        yield (
            (claim.id, claim.verdict, "", partial if claim.omitted_checks else "", "", time),
            "bold",
        )
        checks, guards = wording.folded(results, claim)
        for check in checks:
            mark, _ = MARKS.get(wording.reach(check), (" ", ""))
            name = f"{mark} {check.name}"
            cells = check.verdict, check.method, wording.scope(check), wording.instances(check)
            yield (name, *cells, duration(check.seconds)), ""
        if guards:
            time = duration(sum(check.seconds for check in guards))
            yield (f"  {plural(len(guards), 'guard')}", "holds", "", "", "", time), ""


def _table(page: Page, results: Results) -> None:
    rows = list(_rows(results))
    widths = [max(len(cells[i]) for cells, _ in rows) for i in range(len(HEADER))]
    room = page.width - (sum(widths) - widths[SCOPE]) - GAP * (len(HEADER) - 1)
    wide = room >= min(widths[SCOPE], NARROWEST_SCOPE)
    widths[SCOPE] = min(widths[SCOPE], room)
    if not wide:  # the names take up the slack, so that the numbers stand clear of the scopes
        widths[0] = max(widths[0] + room + GAP, 12)
    shown = [i for i in range(len(HEADER)) if wide or i != SCOPE]
    columns = [Column(widths[i], "right" if i > SCOPE else "left") for i in shown]
    for cells, style in rows:
        if style and cells is not HEADER:
            page.say()
        styles = [style for _ in HEADER]
        styles[VERDICT] = f"{style} {STYLES.get(cells[VERDICT], '')}".strip()
        page.row(columns, [literal(cells[i], styles[i]) for i in shown])
        if not wide and cells[SCOPE] and cells is not HEADER:
            page.say(cells[SCOPE], indent=6, style=style or "dim")
    checks = [check for claim in results.claims for check in claim.checks]
    page.gap()
    for reach, (mark, meaning) in MARKS.items():
        if reach in map(wording.reach, checks):
            page.say(f"{mark} {meaning}")
    if any(check.relevant != check.instances for check in checks):
        page.say('"a of b": a of the b instances meet the hypothesis')


def _section(
    page: Page, results: Results, title: str, lines: Callable[[CheckResult], list[str]]
) -> None:
    """Print the lines of every check that has some, under a title."""
    blocks = []
    for claim in results.claims:
        shown, _ = wording.folded(results, claim)
        for check in shown:
            if texts := lines(check):
                blocks.append((f"{claim.id}, {check.name}", texts))
    if blocks:
        page.gap()
        page.say(title, style="bold")
    for heading, texts in blocks:
        page.say(heading, indent=2)
        for text in texts:
            page.say(text, indent=6)


def _cases(check: CheckResult) -> list[str]:
    return [wording.cases(check)] if check.cases else []


def _findings(check: CheckResult) -> list[str]:
    return [f"{name}: {wording.value(found)}" for name, found in check.findings.items()]


def _doubts(check: CheckResult) -> list[str]:
    return [check.reason] if check.verdict == "inconclusive" else []


def _refutation(check: CheckResult) -> list[str]:
    if check.verdict != "refuted":
        return []
    lines = [check.reason] if check.reason else []
    if check.erratum is not None:
        lines.append(f"see proofs_notes/errata.md, section {check.erratum}")
    parts = (check.counterexample or {}).items()
    return [*lines, "counterexample:", *(f"{key}: {wording.value(part)}" for key, part in parts)]
