"""Waiting for other processes."""

import subprocess
import time

PATIENCE = 120  # seconds; only a failing test waits this long


def until(condition):
    deadline = time.monotonic() + PATIENCE
    while not (result := condition()):
        assert time.monotonic() < deadline, "it never happened"
        time.sleep(0.02)
    return result


def hanging(stage):
    """Wait until a shard hangs, and return the ids of its worker, generator and guard."""
    until((stage / "hanging").exists)
    return (stage / "hanging").read_text().split()


def living(pids):
    """Return the states of the processes, leaving out the dead that nobody has reaped."""
    command = ["ps", "-o", "stat=", "-p", ",".join(pids)]
    states = subprocess.run(command, capture_output=True, text=True).stdout.split()
    return [state for state in states if not state.startswith("Z")]
