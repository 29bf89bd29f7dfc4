import gc
import os

from hypothesis import HealthCheck, settings

from checkers.families import nauty

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    max_examples=60,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")

# The tests keep every core busy, and NumPy's threads would spin while they wait for one.
# This is set before any test imports NumPy, and the processes that a test starts inherit it.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")


def pytest_report_header():
    return "nauty: " + (
        "installed" if nauty.available() else "NOT installed; its tests are left out"
    )


def pytest_collection_modifyitems(items):
    if not nauty.available():
        items[:] = [item for item in items if not item.get_closest_marker("nauty")]


def pytest_sessionstart():
    gc.set_threshold(10_000)  # allocations between two passes of the garbage collector


def pytest_collection_finish():
    gc.freeze()  # no pass needs to walk over the thousands of tests and their parameters
