"""Says in plain words what a recheck established."""

from checkers.runs import wording
from checkers.runs.rechecking import Recheck
from checkers.runs.results import Results
from checkers.runs.terminal import STYLES, Page

HEADINGS = {
    "certificate": "Certified: each formula was rebuilt from its claim, and its proof replayed",
    "counterexample": "Refuted: each counterexample was replayed",
    "record": "Not certified: the records cover the scope, but these can only be run again",
    "none": "Inconclusive: nothing is established",
}


def print_recheck(recheck: Recheck) -> None:
    page = Page()
    if recheck.results:
        _established(page, recheck.results)
    for file, fault in recheck.faults:
        page.say(f"{file}: {fault}")
    if recheck.other_code:
        page.say("Another version of verified-hall wrote this directory.")
        if recheck.faults:
            page.say("If its claims or encodings differ from ours, recheck with that version.")
    if recheck.results is None:
        files = wording.plural(len(recheck.faults), "file")
        page.say(f"Rejected: faults in {files}. Nothing is established.", style=STYLES["refuted"])
    elif recheck.status == "intact":
        page.say("The directory is intact.", style=STYLES["holds"])
    else:
        page.say(
            "The directory is intact, but the run is unfinished.", style=STYLES["inconclusive"]
        )


def _established(page: Page, results: Results) -> None:
    checks = [(claim.id, check) for claim in results.claims for check in claim.checks]
    for evidence, heading in HEADINGS.items():
        if group := [(claim, check) for claim, check in checks if check.evidence == evidence]:
            page.say(heading, style="bold")
            for claim, check in group:
                kind = f"{check.method}, all sizes" if check.all_sizes else check.method
                page.say(f"{claim}, {check.name} ({kind})", indent=2)
                page.say(wording.scope(check), indent=6, style="dim")
                if check.reason:
                    page.say(check.reason, indent=6)
            page.say()
    for part in results.claims:
        if part.omitted_checks:
            page.say(f"PARTIAL: {part.id} was run without {', '.join(part.omitted_checks)}.")
    page.say(f"{wording.summary(results)} ({wording.request(results.settings, results.only)}).")
