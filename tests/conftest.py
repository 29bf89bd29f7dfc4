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


def pytest_report_header():
    return "nauty: " + (
        "installed" if nauty.available() else "NOT installed; its tests are left out"
    )


def pytest_collection_modifyitems(items):
    if not nauty.available():
        items[:] = [item for item in items if not item.get_closest_marker("nauty")]
