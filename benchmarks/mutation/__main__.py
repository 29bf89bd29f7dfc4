"""Print the fate of each mutant of a sample, and the share that each stage catches."""

import os
import sys
import tomllib
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from itertools import accumulate
from pathlib import Path

import click

from benchmarks.mutation.mutants import sample
from benchmarks.mutation.reach import STAGES, survey
from benchmarks.mutation.trial import trial
from checkers.engine.versions import ROOT

EQUIVALENT = Path(__file__).with_name("equivalent.toml")
TARGET = 0.95
TITLES = "`verify` alone", "With the regression checks", "With the regression tests too"


@click.command()
@click.option("--seed", default=3, show_default=True)
@click.option("--size", default=200, type=click.IntRange(1, 1000), show_default=True)
@click.option("--jobs", default=os.cpu_count(), type=click.IntRange(1))
def main(seed: int, size: int, jobs: int) -> None:
    """Exit 1 if all stages together catch under 95% of the mutants not listed as equivalent."""
    listed = tomllib.loads(EQUIVALENT.read_text(encoding="utf-8")).get("mutant", [])
    equivalent = {(entry["file"], entry["change"]) for entry in listed}
    mutants, places = sample(ROOT, size, seed)
    endings, stages = Counter[str](), Counter[str]()
    judge = partial(trial, reaches=survey(jobs))
    with ThreadPoolExecutor(jobs) as threads:
        for mutant, (ending, where) in zip(mutants, threads.map(judge, mutants), strict=True):
            if ending == "survived" and (mutant.file, mutant.change) in equivalent:
                ending = "equivalent"
            endings[ending] += 1
            stages[where.split()[0]] += 1  # for a survivor, a number of checks
            print(f"{ending} ({where}) {mutant.file}:{mutant.line}: {mutant.change}", flush=True)
    counted = size - endings["equivalent"]
    caught = counted - endings["survived"]
    print(f"\n{size} of {places} places, seed {seed}: {dict(endings.most_common())}")
    for title, number in zip(TITLES, accumulate(stages[stage] for stage in STAGES), strict=True):
        print(f"{title}: {number} of {counted} non-equivalent mutants are caught.")
    sys.exit(caught < TARGET * counted or not counted)


if __name__ == "__main__":
    main()
