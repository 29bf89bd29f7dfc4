"""Says in plain words what a recheck established."""

from checkers.engine.amounts import plural
from checkers.runs.directories.rechecking import Recheck
from checkers.runs.directories.stored_plan import Lack
from checkers.runs.presentation import summary, wording
from checkers.runs.presentation.terminal import STYLES, Page
from checkers.runs.results import Results

HEADINGS = {
    "certificate": "Certified: each formula was rebuilt from its claim, and its proof replayed",
    "counterexample": "Refuted: each counterexample was replayed",
    "record": "Not certified: the records cover the scope, but these can only be run again",
    "none": "Inconclusive: nothing is established",
}


def print_recheck(recheck: Recheck) -> None:
    page = Page()
    if recheck.results:
        _established(page, recheck.results, recheck.lacking)
    for file, fault in recheck.faults:
        page.say(f"{file}: {fault}")
    if recheck.other_code:
        page.say("Another version of verified-hall, or of the claims file, wrote this directory.")
    if recheck.results is None:
        files = plural(len(recheck.faults), "file")
        page.say(f"Rejected: faults in {files}. Nothing is established.", style=STYLES["refuted"])
    elif recheck.status == "intact":
        page.say("The directory is intact.", style=STYLES["holds"])
    else:
        page.say(
            "The directory is intact, but the run is unfinished.", style=STYLES["inconclusive"]
        )


def _established(page: Page, results: Results, lacks: list[Lack]) -> None:
    checks = [(c.id, check) for c in results.claims for check in wording.folded(results, c)[0]]
    for evidence, heading in HEADINGS.items():
        if group := [(claim, check) for claim, check in checks if check.evidence == evidence]:
            page.say(heading, style="bold")
            for claim, check in group:
                count = "" if check.instances is None else f"instances: {wording.instances(check)}"
                kind = ", ".join(filter(None, [check.method, wording.reach(check), count]))
                page.say(f"{claim}, {check.name} ({kind})", indent=2)
                page.say(wording.scope(check), indent=6, style="dim")
                if check.reason:
                    page.say(check.reason, indent=6)
            page.say()
    if guards := sum(len(claim.checks) for claim in results.claims) - len(checks):
        page.say(f"On record as holding, and not certified: {plural(guards, 'guard')}.")
    for part in results.claims:
        if part.omitted_checks:
            page.say(f"PARTIAL: {part.id} was run without {', '.join(part.omitted_checks)}.")
        if lacked := [_lacked(lack) for lack in lacks if lack.claim == part.id]:
            page.say(f"{part.id} lacks these of today's checks: {', '.join(lacked)}.")
    for line in summary.caveats(results):
        page.say(line)
    page.say(f"{wording.summary(results)} ({wording.request(results)}).")


def _lacked(lack: Lack) -> str:
    if lack.stored_revision is None:
        return lack.check
    return f"{lack.check} in revision {lack.revision} (it ran {lack.stored_revision})"
