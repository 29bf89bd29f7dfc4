"""Small claims whose checks misbehave on request, in place of the real ones.

Run as a script, this is the command with these claims. The directory named by $TOY_STAGE holds
a log of the shards that ran, and cues: a file "hang-S" makes shard S spin inside a solver.
"""

import math
import os
import signal
import subprocess
import time
from dataclasses import dataclass
from itertools import count
from pathlib import Path

from checkers import claims
from checkers.engine import progress, worker
from checkers.framework.check import Check, Claim, Outcome, Shard


def cue(name):
    return Path(os.environ["TOY_STAGE"], name)


def hang():
    """Start a generator, and enter a solver call that neither ends nor can be interrupted."""
    from pysat.examples.genhard import PHP
    from pysat.solvers import Cadical195

    generator = subprocess.Popen(["sleep", "600"])
    with Cadical195(bootstrap_with=PHP(20).clauses) as solver:
        cue("pids").write_text(f"{os.getpid()} {generator.pid} {os.getpgid(0)}")
        cue("pids").rename(cue("hanging"))
        solver.solve()


@dataclass(kw_only=True)
class Numbers(Check):
    """Shard i looks at the numbers from 10i to 10i + 9, and refutes with the first bad one."""

    method: str = "enumeration"
    cases: tuple = ("even", "odd")
    tens: int = 6
    bad: tuple = ()

    def shards(self):
        return (Shard(f"{self.name}-{i}", 10, 1.0) for i in range(self.tens))

    def size(self):
        return 10 * self.tens, float(self.tens)

    def run(self, shard, certify):
        with cue("log").open("a") as log:
            print(shard, file=log)
        if cue(f"hang-{shard}").exists():
            hang()
        if cue(f"die-{shard}").exists():
            os.kill(os.getpid(), signal.SIGKILL)
        if cue(f"raise-{shard}").exists():
            raise ZeroDivisionError("on cue")
        if cue(f"chatter-{shard}").exists():
            os.write(1, b"c a solver's banner\n")
        while cue(f"wait-{shard}").exists() and cue(f"wait-{shard}").read_text() not in ran():
            time.sleep(0.01)
        first = 10 * int(shard.rpartition("-")[2])
        for number in range(first, first + 10):
            if number in self.bad:
                example = {"number": number, "edges": [["<b>x</b>", "[red]y"]]}
                return Outcome("refuted", number - first + 1, {}, example, f"{number} is bad")
        return Outcome("holds", 10, {"even": 5, "odd": 5}, findings={"largest": first + 9})

    def replay(self, shard, counterexample):
        return counterexample.get("number") in self.bad


def ran():
    return cue("log").read_text().split() if cue("log").exists() else []


@dataclass(kw_only=True)
class Endless(Numbers):
    def shards(self):
        return (Shard(f"{self.name}-{i}", 10, 1.0) for i in count())

    def size(self):
        return 10**30, 1e25


@dataclass(kw_only=True)
class Contradiction(Check):
    """Shard i proves that variable i is not both true and false."""

    certified = True
    method: str = "sat"

    def shards(self):
        return (Shard(f"{self.name}-{i}", 1, 0.1) for i in (1, 2))

    def evidence(self, shard):
        return f"{shard}.cnf", f"{shard}.drat"

    def _texts(self, shard):
        i = shard[-1]
        texts = f"p cnf {i} 2\n{i} 0\n-{i} 0\n", f"d {i} {i} 0\n0\n"
        return dict(zip(self.evidence(shard), texts, strict=True))

    def run(self, shard, certify):
        return Outcome("holds", files=self._texts(shard) if certify else {})

    def audit(self, shard, read):
        for name, text in self._texts(shard).items():
            if read(name) != text:
                yield name, "is not what the claim gives"


def _true(settings):
    tens = settings.vertices(6, 60, 600)
    return [
        Numbers(name="sweep", scope=f"all numbers below {10 * tens} [bold]", tens=tens),
        Contradiction(name="proof", scope="any <i>variable</i>", all_sizes=True),
    ]


def _false(settings):
    return [
        Numbers(name="late", scope="numbers below 400", tens=40, bad=(17, 23), erratum=4),
        Numbers(name="early", scope="numbers below 10", tens=1, bad=(3,)),
    ]


CLAIMS = {
    "true": Claim("true", "Lemma 1", "No number is bad.", _true),
    "false": Claim("false", "Lemma 2", "Really, none is.", _false),
    "huge": Claim("huge", "Lemma 3", "Not one.", lambda _: [Endless(name="all", scope="all")]),
    "void": Claim("void", "Lemma 4", "Nil.", lambda _: [Numbers(name="no", scope="", tens=0)]),
}
# The program of a worker process that knows these claims.
PROGRAM = f"{worker.PROGRAM}import runpy; runpy.run_path({__file__!r})['install']()\n"


def install(setattr=setattr):
    setattr(claims, "CLAIMS", CLAIMS)
    setattr(worker, "PROGRAM", PROGRAM)
    setattr(progress, "LOG_INTERVAL", math.inf)  # or standard error would depend on the load


def dask_setup(dask_worker):
    install()


if __name__ == "__main__":
    from checkers.cli import main

    install()
    main()
