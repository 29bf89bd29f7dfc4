"""Waiting for other processes."""

import time

import psutil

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
    """Return those that still run, leaving out the dead that nobody has reaped."""
    return [pid for pid in pids if _runs(int(pid))]


def _runs(pid):
    try:
        return psutil.Process(pid).status() != psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return False
